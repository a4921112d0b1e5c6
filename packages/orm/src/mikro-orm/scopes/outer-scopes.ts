import type { EntityFactory } from '@mikro-inject/entity-factory';
import type { ScopeBinding } from './scope-binding.ts';

// Alice's request runs a step as Bob, which calls a service that holds her `em`. That must find her context, and
// MikroORM knows only the innermost. So each fork notes the contexts of other scopes around it.

/** An enclosing context, held only while its factory lives: a job must not keep the request that started it. */
export interface OuterScope {
  readonly factory: WeakRef<EntityFactory>;
  readonly bound: WeakMap<EntityFactory, ScopeBinding>;
}

/** For a fork that has `factory` and is made while `current` is current, innermost first. */
export function outerScopesFor(
  factory: EntityFactory,
  current?: ScopeBinding,
): readonly OuterScope[] | undefined {
  if (!current || current.factory === factory) return current?.outerScopes;
  const further = current.isScoped ? current.outerScopes?.filter((outer) => outer.factory.deref()) : [];
  const bound = new WeakMap([[current.factory, current]]);
  return [{ factory: new WeakRef(current.factory), bound }, ...(further ?? [])];
}

/** From `current` outwards, the first context that has `factory` or no scope, past its finished transactions. */
export function nearestBinding(
  factory: EntityFactory,
  current: ScopeBinding | undefined,
): ScopeBinding | undefined {
  if (!current?.isScoped) return current;
  if (current.factory === factory) {
    const { level } = current;
    return level?.host === current && level.call && level.isOver
      ? nearestBinding(factory, level.call.enclosing)
      : current;
  }
  const found = current.outerScopes?.map(({ bound }) => bound.get(factory) ?? bound.get(current.root));
  return nearestBinding(factory, found?.find(Boolean));
}
