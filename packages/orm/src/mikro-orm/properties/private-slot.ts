export interface Slot<T> {
  get(holder: object): T | undefined;
  set(holder: object, value: T): void;
}

class Returning {
  constructor(holder: object) {
    // biome-ignore lint/correctness/noConstructorReturn: it makes a subclass put its fields on `holder`
    return holder;
  }
}

/**
 * A `WeakMap` that keeps its values in a `#private` field of each key. It is as invisible, and costs a loaded
 * entity one word, where a table would keep each finished request until the next full collection.
 */
export function privateSlot<T>(): Slot<T> {
  class Field extends Returning {
    #value: T | undefined;

    static get(holder: object): T | undefined {
      return #value in holder ? holder.#value : undefined;
    }

    static set(holder: object, value: T): void {
      (#value in holder ? holder : new Field(holder)).#value = value;
    }
  }
  return Field;
}
