import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { type Link, links, type Pair, type Transform } from '../linking/link.ts';
import { isBookkeeping } from '../mikro-orm/entity-state.ts';
import { type Registration, unknownProperty } from '../registration.ts';
import type { Slot } from './slot.ts';

/** The link of a proxy in copy mode. */
export class Draft implements Link {
  readonly registration: Registration;
  readonly entity: object;
  readonly proxy: object;
  readonly transform: Transform;
  readonly #slots: ReadonlyMap<string, Slot>;

  constructor(pair: Pair, slots: ReadonlyMap<string, Slot>) {
    this.registration = pair.registration;
    this.entity = pair.entity;
    this.proxy = pair.proxy;
    this.transform = pair.transform;
    this.#slots = slots;
  }

  get(key: string | symbol): unknown {
    const slot = typeof key === 'string' && this.#slots.get(key);
    if (slot) return slot.read();
    // MikroORM's bookkeeping is the entity's, while the class's own members run on the copy.
    if (typeof key === 'string' && isBookkeeping(key)) return Reflect.get(this.entity, key);
    return Reflect.get(Object.getPrototypeOf(this.entity), key, this.proxy);
  }

  set(key: string | symbol, value: unknown): boolean {
    const slot = typeof key === 'string' && this.#slots.get(key);
    if (!slot) return Reflect.set(Object.getPrototypeOf(this.entity), key, value, this.proxy);
    slot.write(value);
    return true;
  }

  reset(): void {
    for (const slot of this.#slots.values()) slot.pull();
  }

  /** Checks every name before the caller acts on any. */
  select(properties: readonly string[] | 'all' = this.registration.syncProperties): [string, Slot][] {
    if (properties === 'all') return [...this.#slots];
    if (!Array.isArray(properties)) {
      throw new MikroInjectError(
        'INVALID_PROXY_OPTIONS',
        `The properties to sync must be a list of names or 'all', but are ${describeValue(properties)}.`,
      );
    }
    return properties.map((name) => {
      const slot = this.#slots.get(name);
      if (slot) return [name, slot];
      throw unknownProperty(this.entity.constructor.name, name, 'The list of properties to sync');
    });
  }
}

/** The selected properties of a copy. A live proxy has none that could be out of step. */
export function slotsOf(proxy: object, properties: readonly string[] | 'all' | undefined): [string, Slot][] {
  const link = links.get(proxy);
  if (link) return link instanceof Draft ? link.select(properties) : [];
  throw new MikroInjectError(
    'NOT_A_PROXY',
    `Expected a proxy, but got ${describeValue(proxy)}. Pass what ProxyManager.transform() returns for a registered class.`,
  );
}
