import type { EntityFactory } from '@mikro-inject/entity-factory';
import type { Context } from './context.ts';

/** An enclosing context, held only while its factory lives: a job must not keep the request that started it. */
export interface OuterScope {
  readonly factory: WeakRef<EntityFactory>;
  readonly context: WeakMap<EntityFactory, Context>;
}

/** For a fork that has `factory` and is made while `current` is current, innermost first. */
export function outerScopesFor(factory: EntityFactory, current?: Context): readonly OuterScope[] | undefined {
  if (!current || current.factory === factory) return current?.outerScopes;
  const further = current.isScoped ? current.outerScopes?.filter((outer) => outer.factory.deref()) : [];
  const context = new WeakMap([[current.factory, current]]);
  return [{ factory: new WeakRef(current.factory), context }, ...(further ?? [])];
}

/** From `current` outwards, the first context that has `factory` or no scope, past its finished transactions. */
export function nearestContext(factory: EntityFactory, current: Context | undefined): Context | undefined {
  if (!current?.isScoped) return current;
  if (current.factory === factory) {
    const { level } = current;
    return level?.host === current && level.call && level.isOver
      ? nearestContext(factory, level.call.enclosing)
      : current;
  }
  const found = current.outerScopes?.map(({ context }) => context.get(factory) ?? context.get(current.root));
  return nearestContext(factory, found?.find(Boolean));
}
