import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { Collection, type EntityProperty, Reference, Utils } from '@mikro-orm/core';
import { entityOf, type Pair } from '../linking/link.ts';
import { relationView } from '../linking/relation-view.ts';
import { isIterable } from '../plain-data.ts';
import type { Change, Slot } from './slot.ts';

type Items = readonly object[];

/** Keeps its items apart from any real collection, which would pass each change on to the other side. */
export class CollectionSlot implements Slot {
  readonly prop: EntityProperty;
  readonly #pair: Pair;
  /** Undefined until the entity's collection is loaded. Until then the items are only those added. */
  #base: Items | undefined;
  #items = new Set<object>();
  #readable: Collection<object> | undefined;
  #view: object | undefined;

  constructor(pair: Pair, prop: EntityProperty) {
    this.#pair = pair;
    this.prop = prop;
  }

  read(): unknown {
    const real = this.#real();
    this.#view ??=
      real &&
      relationView(real, this.#pair.transform, {
        current: () => this.#asCollection(),
        members: this.#members(),
      });
    return this.#view;
  }

  write(items: unknown): void {
    this.#requireLoaded();
    this.#replace(entitiesIn([items]));
  }

  isLoaded(): boolean {
    const real = this.#base ? undefined : this.#real();
    if (real?.isInitialized()) {
      this.#base = real.getItems();
      this.#replace([...this.#base, ...this.#items]);
    }
    return this.#base !== undefined;
  }

  change(): (Change & { from: Items; to: Items }) | undefined {
    this.isLoaded();
    const change = { from: [...(this.#base ?? [])], to: [...this.#items] };
    return sameItems(change.from, change.to, this.prop) ? undefined : change;
  }

  push(): void {
    const change = this.change();
    const real = this.#real();
    if (!change || !real) return;
    writeItems(real, this.prop, change.from, change.to);
    if (this.#base) this.#base = change.to;
    else this.#replace([]);
  }

  pull(): void {
    this.#base = undefined;
    this.#replace([]);
    this.isLoaded();
  }

  #real(): Collection<object> | undefined {
    const value: unknown = Reflect.get(this.#pair.entity, this.prop.name);
    return Utils.isCollection<object>(value) ? value : undefined;
  }

  #replace(items: Items): void {
    this.#items = new Set(items);
    this.#readable = undefined;
  }

  /** Returns how many more or fewer items there are afterwards. */
  #edit(action: 'add' | 'delete', items: Items): number {
    const { size } = this.#items;
    for (const item of items) this.#items[action](item);
    this.#readable = undefined;
    return Math.abs(this.#items.size - size);
  }

  /** A throwaway collection, so that every reading method is MikroORM's own. */
  #asCollection(): Collection<object> {
    const isLoaded = this.isLoaded();
    if (!this.#readable) {
      const owner: object = Object.create(this.#pair.entity);
      this.#readable = new Collection<object>(owner, isLoaded ? [...this.#items] : undefined, isLoaded);
      Object.defineProperty(owner, this.prop.name, { value: this.#readable });
    }
    return this.#readable;
  }

  #members(): Record<string, unknown> {
    const real = () => this.#real() ?? this.#asCollection();
    const load = async (method: 'load' | 'init', options?: object) => {
      await real()[method](options);
      return this.#asCollection();
    };
    return {
      owner: this.#pair.entity,
      add: (...items: unknown[]) => {
        this.isLoaded();
        return this.#edit('add', entitiesIn(items));
      },
      remove: (first: unknown, ...rest: unknown[]) => {
        this.#requireLoaded();
        const matches = typeof first === 'function' && [...this.#items].filter((item) => first(item));
        return this.#edit('delete', matches || entitiesIn([first, ...rest]));
      },
      set: (items: unknown) => this.write(items),
      removeAll: () => this.write([]),
      isDirty: () => this.change() !== undefined,
      load: (options?: object) => load('load', options),
      init: (options?: object) => load('init', options),
      loadItems: async (options?: object) => (await load('load', options)).getItems(),
      loadCount: (options?: object) => real().loadCount(options),
      matching: (options: object) => real().matching(options),
    };
  }

  #requireLoaded(): void {
    if (!this.isLoaded()) throw notLoaded(this.#pair.entity, this.prop.name);
  }
}

/** Applies only the difference, so that what others added or removed in the meantime stays. */
export function writeItems(
  collection: Collection<object>,
  prop: EntityProperty,
  from: Items,
  to: Items,
): void {
  const [before, after] = [new Set(from), new Set(to)];
  const removed = from.filter((item) => !after.has(item) && collection.contains(item, false));
  if (removed.length > 0) collection.remove(removed);
  collection.add(to.filter((item) => !before.has(item)));
  if (!prop.fixedOrder || !collection.isInitialized()) return;
  const present = collection.getItems();
  collection.set([
    ...to.filter((item) => collection.contains(item)),
    ...present.filter((item) => !after.has(item)),
  ]);
}

export function sameItems<T>(a: readonly T[], b: readonly T[], prop: EntityProperty): boolean {
  if (a.length !== b.length) return false;
  if (prop.fixedOrder) return a.every((item, index) => item === b[index]);
  const others = new Set(b);
  return a.every((item) => others.has(item));
}

export function notLoaded(entity: object, name: string): MikroInjectError {
  return new MikroInjectError(
    'PROPERTY_NOT_LOADED',
    `${entity.constructor.name}.${name} is not loaded, so a change to it cannot be told from its stored value. ` +
      `Load the entity with '${name}' populated first.`,
  );
}

/** Takes what a collection's methods take: entities, references, proxies and iterables of those. */
function entitiesIn(args: readonly unknown[]): object[] {
  return args.flatMap((given): object[] => {
    const arg = Reference.isReference<object>(given) ? entityOf(given) : given;
    if (Utils.isEntity<object>(arg, true)) return [Reference.unwrapReference(arg)];
    if (isIterable(arg)) return entitiesIn([...arg]);
    throw new MikroInjectError(
      'NOT_AN_ENTITY',
      `A draft's collection got ${describeValue(arg)}. Pass an entity, a proxy or em.getReference(…).`,
    );
  });
}
