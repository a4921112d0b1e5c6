import type { Creation } from '@mikro-inject/entity-factory';
import type { Fields } from '../../private-members.ts';

/** Runs `build`, and tells which keys of the creation's data it read, if any. */
export function watchReads<T>(
  creation: Creation,
  build: (creation: Creation) => T,
): { result: T; keys: ReadonlySet<string> | undefined } {
  const watched = new WatchedCreation(creation);
  try {
    return { result: build(watched), keys: WatchedCreation.keysRead(watched) };
  } finally {
    WatchedCreation.stop(watched);
  }
}

/** Records reads from the moment that a factory asks for `data`, which most never do. */
class WatchedCreation implements Creation {
  // An own property, so that a spread has it. A getter in an object literal is far slower to make.
  static readonly #dataProperty: PropertyDescriptor = {
    get(this: WatchedCreation) {
      if (this.#isBuilding) this.#reads ??= recordReads(this.#data);
      return this.#data;
    },
    enumerable: true,
    configurable: true,
  };

  declare readonly data: Creation['data'];
  declare readonly input?: Creation['input'];
  readonly reason: Creation['reason'];
  readonly #data: Creation['data'];
  #isBuilding = true;
  #reads: Reads | undefined;

  constructor({ reason, data, input }: Creation) {
    this.reason = reason;
    this.#data = data;
    Object.defineProperty(this, 'data', WatchedCreation.#dataProperty);
    if (input) this.input = input;
  }

  static keysRead(creation: WatchedCreation): ReadonlySet<string> | undefined {
    return creation.#reads?.keys;
  }

  static stop(creation: WatchedCreation): void {
    creation.#isBuilding = false;
    creation.#reads?.stop();
  }
}

interface Reads {
  readonly keys: ReadonlySet<string>;
  stop(): void;
}

/** With accessors, because a Proxy could not go through `structuredClone`. */
function recordReads(data: Fields): Reads {
  const keys = new Set<string>();
  const values = { ...data };
  for (const key of Object.keys(values)) {
    Object.defineProperty(data, key, {
      get() {
        keys.add(key);
        return values[key];
      },
      set(value) {
        values[key] = value;
      },
    });
  }
  return {
    keys,
    stop() {
      for (const key of Object.keys(values)) {
        if (Object.hasOwn(data, key))
          Reflect.defineProperty(data, key, { value: values[key], writable: true });
      }
    },
  };
}
