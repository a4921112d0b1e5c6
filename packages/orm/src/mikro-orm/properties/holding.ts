import type { EntityFactory } from '@mikro-inject/entity-factory';

/** An entity manager's binding. Its factory is looked up at each first read, since Nest gives it one late. */
export interface Owner {
  readonly factory: EntityFactory;
}

/** What an instance has for its service properties. It never changes, so those that have read nothing share one. */
export interface Holding {
  /** Not the instance's `__em`, which a commit or a merge changes, and an embeddable lacks. */
  readonly owner: Owner | undefined;
  readonly read: Read | undefined;
}

/** The services that it has read, latest first. */
export interface Read {
  readonly name: string;
  readonly value: unknown;
  readonly earlier: Read | undefined;
}

/** An engine may refuse a frozen object a new private field. */
const ofFrozen = new WeakMap<object, Holding>();

class Returning {
  constructor(instance: object) {
    // biome-ignore lint/correctness/noConstructorReturn: it makes a subclass put its fields on `instance`
    return instance;
  }
}

/**
 * A `WeakMap` that keeps each value in a `#private` field of its key. It is as invisible, and costs a loaded
 * entity one word, where a table would keep each finished request until the next full collection.
 */
export class Holdings extends Returning {
  #holding: Holding | undefined;

  static get(instance: object): Holding | undefined {
    return #holding in instance ? instance.#holding : ofFrozen.get(instance);
  }

  static set(instance: object, holding: Holding): void {
    if (#holding in instance) instance.#holding = holding;
    else if (Object.isExtensible(instance)) new Holdings(instance).#holding = holding;
    else ofFrozen.set(instance, holding);
  }
}

export function hasOwner(instance: object): boolean {
  return Holdings.get(instance)?.owner !== undefined;
}
