import type { EntityFactory } from '@mikro-inject/entity-factory';

/**
 * A context that encloses another and has a different factory. It is held only for as long as its
 * factory lives, so work that a request starts does not keep that request in memory.
 */
export interface OuterScope<C> {
  readonly factory: WeakRef<EntityFactory>;
  readonly context: WeakMap<EntityFactory, C>;
  next: OuterScope<C> | undefined;
}

interface Nested<C> {
  readonly factory: EntityFactory;
  readonly isScoped: boolean;
  readonly outerScope: OuterScope<C> | undefined;
}

/** The list of outer scopes for a fork that has `factory` and is made while `current` is current. */
export function outerScopesFor<C extends Nested<C>>(
  factory: EntityFactory,
  current: C | undefined,
): OuterScope<C> | undefined {
  if (!current || current.factory === factory) return current?.outerScope;
  const first: OuterScope<C> = {
    factory: new WeakRef(current.factory),
    context: new WeakMap([[current.factory, current]]),
    next: current.isScoped ? current.outerScope : undefined,
  };
  // Jobs that each start the next would make the list grow for ever.
  for (let kept = first; kept.next; ) {
    if (kept.next.factory.deref()) kept = kept.next;
    else kept.next = kept.next.next;
  }
  return first;
}

/** From `current` outwards, the first context that has `factory` or belongs to no scope. */
export function nearestContext<C extends Nested<C>>(factory: EntityFactory, current: C): C | undefined {
  if (current.factory === factory || !current.isScoped) return current;
  for (let outer = current.outerScope; outer; outer = outer.next) {
    const found = outer.factory.deref();
    const context = found && outer.context.get(found);
    if (context && (found === factory || !context.isScoped)) return context;
  }
  return undefined;
}
