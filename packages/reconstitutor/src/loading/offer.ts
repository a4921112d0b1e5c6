import { pickValues, type Values } from '../tracking/values.ts';

/**
 * An upsert with `onConflictAction: 'ignore'` gives an existing row the outside state that it lacks. That is known
 * only of a field which a load hook has emptied: one that no hook sets may be the way to replace a stored file.
 */
export class Offer {
  readonly #entity: object;
  readonly #offered: Values;
  /** For each field that no hook has set yet, a function that stops watching it. */
  readonly #unset = new Map<string, () => void>();

  /** Before the load hooks. */
  constructor(entity: object, offered: Values) {
    this.#entity = entity;
    this.#offered = offered;
    for (const name of Object.keys(offered))
      this.#unset.set(
        name,
        untilSet(entity, name, () => this.#unset.delete(name)),
      );
  }

  /** After them, returns the values that the row lacks. */
  close(): Values {
    for (const stop of this.#unset.values()) stop();
    const lacking = Object.keys(this.#offered).filter(
      (name) => !this.#unset.has(name) && Reflect.get(this.#entity, name) == null,
    );
    return pickValues(this.#offered, lacking);
  }
}

function untilSet(entity: object, name: string, onSet: () => void): () => void {
  const own = Object.getOwnPropertyDescriptor(entity, name);
  const holder = own ? Object.defineProperty({}, name, own) : Object.getPrototypeOf(entity);
  const stop = () =>
    void (own ? Reflect.defineProperty(entity, name, own) : Reflect.deleteProperty(entity, name));
  Reflect.defineProperty(entity, name, {
    configurable: true,
    get: () => Reflect.get(holder, name, entity),
    set(value) {
      stop();
      onSet();
      Reflect.set(entity, name, value);
    },
  });
  return stop;
}
