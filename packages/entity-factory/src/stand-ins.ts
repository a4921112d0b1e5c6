const maxUses = 10_000;
const marker = Symbol('stand-in');
// A bound function can be called and constructed, and has no fixed `prototype` for a proxy to honour.
const callable = Object.bind(null);
let lastPrimitive = 0;

export function isStandIn(value: unknown): boolean {
  return typeof value === 'function' && Reflect.get(value, marker) === true;
}

/**
 * Makes values that take the place of services while a constructor is run only to be looked at. They
 * allow any read, call or conversion and do nothing, and whatever they give is another stand-in.
 */
export class StandIns {
  /** The paths, such as `0.clock.now`, that the constructor read from or called. */
  readonly #entered = new Set<string>();
  #outcome: { value: unknown; entered: ReadonlySet<string> } | undefined;
  #uses = 0;
  readonly #refusesUndefined: boolean;

  /** With `refusesUndefined`, a call whose first argument is undefined throws, as most real services would. */
  constructor({ refusesUndefined = false } = {}) {
    this.#refusesUndefined = refusesUndefined;
  }

  get wereGiven(): boolean {
    return this.#uses > 0;
  }

  get wereUsed(): boolean {
    return this.#entered.size > 0;
  }

  /** Stand-ins for a rerun in which everything that this run did not look into is `value`. */
  yielding(value: unknown): StandIns {
    const rerun = new StandIns();
    rerun.#outcome = { value, entered: this.#entered };
    return rerun;
  }

  at(path: string): unknown {
    // Ends a loop such as `while (names.isTaken(name))`, which a stand-in would never satisfy.
    if (++this.#uses > maxUses) throw new RangeError('The constructor loops until a service answers.');
    if (this.#outcome && !this.#outcome.entered.has(path)) return this.#outcome.value;
    const enter = (step: string): unknown => {
      this.#entered.add(path);
      return this.at(path + step);
    };
    return new Proxy(callable, {
      get: (_target, key) => {
        if (key === marker) return true;
        if (key === Symbol.toPrimitive) return () => ++lastPrimitive;
        if (key === Symbol.iterator) return () => [enter('[0]')].values();
        return enter(`.${String(key)}`);
      },
      set: () => true,
      apply: (_target, _self, args) => {
        if (this.#refusesUndefined && args.length > 0 && args[0] === undefined)
          throw new TypeError('The constructor gives a service no value to work on.');
        return enter('()');
      },
      construct: () => Object(enter('()')),
    });
  }
}
