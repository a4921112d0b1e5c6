/** Makes `new` act on an object that exists, so that a subclass adds its `#private` fields to that object. */
class Existing {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: returning the target is the purpose of this class
    return target;
  }
}

export interface Attachment<T> {
  get(target: unknown): T | undefined;
  /** At most once for each target. */
  set(target: object, value: T): void;
}

/**
 * Does what a `WeakMap` does, with a private field on each key. V8 moves the values of a large `WeakMap` in the
 * order of their hashes, which scatters a list of proxies over the heap and doubles the time that it takes to read.
 */
export function attachment<T>(): Attachment<T> {
  // An engine may refuse a private field to a frozen object.
  const ofFrozen = new WeakMap<object, T>();

  class Holder extends Existing {
    readonly #value: T;

    constructor(target: object, value: T) {
      super(target);
      this.#value = value;
    }

    static get(target: unknown): T | undefined {
      if (typeof target !== 'object' || target === null) return undefined;
      return #value in target ? target.#value : ofFrozen.get(target);
    }
  }

  return {
    get: Holder.get,
    set: (target, value) =>
      void (Object.isExtensible(target) ? new Holder(target, value) : ofFrozen.set(target, value)),
  };
}
