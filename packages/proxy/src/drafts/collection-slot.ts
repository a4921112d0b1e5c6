import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { type Collection, type EntityProperty, Reference, Utils } from '@mikro-orm/core';
import { entityOf, type Pair } from '../linking/link.ts';
import { relationView } from '../linking/relation-view.ts';
import { appendDetached, detachedCollection } from '../mikro-orm/detached-collection.ts';
import { isIterable } from '../values/plain-data.ts';
import { ItemList } from './item-list.ts';
import { type Change, notLoaded, type Slot } from './slot.ts';

/** Keeps its items apart from any real collection, which would pass each change on to the other side. */
export class CollectionSlot implements Slot {
  readonly prop: EntityProperty;
  readonly #pair: Pair;
  /** Until the entity's collection is loaded, the items are only those added. */
  #list: ItemList;
  #isLoaded = false;
  #readable: Collection<object> | undefined;
  #view: object | undefined;

  constructor(pair: Pair, prop: EntityProperty) {
    this.#pair = pair;
    this.prop = prop;
    this.#list = listFor(prop, []);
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

  write(given: unknown): void {
    this.#loadedList().replace(entitiesIn([given]));
    this.#readable = undefined;
  }

  isLoaded(): boolean {
    const real = this.#isLoaded ? undefined : this.#real();
    if (real?.isInitialized()) this.#rebase();
    return this.#isLoaded;
  }

  change(): Change | undefined {
    return this.#isChanged() ? { from: this.#list.base, to: [...this.#list.items] } : undefined;
  }

  preparePush(): (() => void) | undefined {
    const real = this.#real();
    if (!real || !this.#isChanged()) return undefined;
    return () => {
      writeItems(real, this.prop, this.#list);
      if (this.#isLoaded) this.#list.settle();
      else this.#restart();
    };
  }

  pull(): void {
    this.#restart();
    this.isLoaded();
  }

  #real(): Collection<object> | undefined {
    const value: unknown = Reflect.get(this.#pair.entity, this.prop.name);
    return Utils.isCollection<object>(value) ? value : undefined;
  }

  #isChanged(): boolean {
    this.isLoaded();
    return this.#list.isChanged();
  }

  #restart(loaded?: readonly object[]): void {
    this.#list = listFor(this.prop, loaded ?? []);
    this.#isLoaded = loaded !== undefined;
    this.#readable = undefined;
  }

  /** Starts from the items that the entity has just loaded, and makes the draft's edits again. */
  #rebase(): void {
    const real = this.#real();
    if (!real?.isInitialized()) return;
    const { items, added, removed, mayBeReordered } = this.#list;
    this.#restart(real.getItems());
    for (const item of removed) this.#list.remove(item);
    for (const item of added) this.#list.add(item);
    const now = this.#list.items;
    if (mayBeReordered)
      this.#list.replace([...new Set([...[...items].filter((item) => now.has(item)), ...now])]);
  }

  #loadedList(): ItemList {
    if (!this.isLoaded()) throw notLoaded(this.#pair.entity, this.prop.name);
    return this.#list;
  }

  #add(items: readonly object[]): number {
    const readable = this.isLoaded() ? this.#readable : undefined;
    const added = items.filter((item) => this.#list.add(item));
    if (readable) for (const item of added) appendDetached(readable, item);
    return added.length;
  }

  #remove(items: readonly object[]): number {
    const removed = items.filter((item) => this.#list.remove(item));
    if (removed.length > 0) this.#readable = undefined;
    return removed.length;
  }

  /** So that the reading methods are MikroORM's own. It is built again only when one is called after a removal. */
  #asCollection(): Collection<object> {
    const items = this.isLoaded() ? this.#list.items : undefined;
    this.#readable ??= detachedCollection(this.#pair.entity, this.prop.name, items);
    return this.#readable;
  }

  #members(): Record<string, unknown> {
    const real = () => this.#real() ?? this.#asCollection();
    const loaded = async <T>(loading: Promise<T>, isAnew: boolean | undefined) => {
      const result = await loading;
      if (isAnew) this.#rebase();
      return result;
    };
    const load = async (options?: { refresh?: boolean }) => {
      await loaded(real().load(options), options?.refresh);
      return this.#asCollection();
    };
    const count = () => (this.isLoaded() ? this.#list.items.size : this.#asCollection().count());
    return {
      owner: this.#pair.entity,
      add: (...items: unknown[]) => this.#add(entitiesIn(items)),
      remove: (first: unknown, ...rest: unknown[]) => {
        const { items } = this.#loadedList();
        return this.#remove(
          typeof first === 'function'
            ? [...items].filter((item) => first(item))
            : entitiesIn([first, ...rest]),
        );
      },
      set: (items: unknown) => this.write(items),
      removeAll: () => this.write([]),
      // These are what a loop of removals asks, so they must not rebuild the collection.
      count,
      get length() {
        return count();
      },
      isEmpty: () => count() === 0,
      isInitialized: (fully = false) =>
        this.isLoaded() && (!fully || this.#asCollection().isInitialized(true)),
      contains: (item: object, check?: boolean) =>
        this.isLoaded()
          ? this.#list.items.has(Reference.unwrapReference(item))
          : this.#asCollection().contains(item, check),
      isDirty: () => this.#isChanged(),
      load,
      init: (options?: object) => loaded(real().init(options), true).then(() => this.#asCollection()),
      loadItems: async (options?: object) => (await load(options)).getItems(),
      loadCount: (options?: object) => real().loadCount(options),
      matching: (options: { store?: boolean }) => loaded(real().matching(options), options?.store),
    };
  }
}

export function listFor(prop: EntityProperty, items: readonly object[]): ItemList {
  return new ItemList(items, Boolean(prop.fixedOrder));
}

/** Applies only the difference, so that what others added or removed in the meantime stays. */
export function writeItems(collection: Collection<object>, prop: EntityProperty, list: ItemList): void {
  const { items } = list;
  const removed = [...list.removed].filter((item) => collection.contains(item, false));
  if (removed.length > 0) collection.remove(removed);
  collection.add([...list.added]);
  if (!prop.fixedOrder || !collection.isInitialized()) return;
  if (!list.mayBeReordered && collection.count() === items.size) return;
  const others = collection.getItems().filter((item) => !items.has(item));
  collection.set([...[...items].filter((item) => collection.contains(item)), ...others]);
}

/** Takes what a collection's methods take: entities, references, proxies and iterables of those. */
function entitiesIn(args: readonly unknown[]): object[] {
  const given = args.flatMap((arg) => (!Reference.isReference(arg) && isIterable(arg) ? [...arg] : [arg]));
  return given.map((each) => {
    const item = Reference.isReference<object>(each) ? entityOf(each) : each;
    if (Utils.isEntity<object>(item, true)) return Reference.unwrapReference(item);
    throw new MikroInjectError(
      'NOT_AN_ENTITY',
      `A draft's collection got ${describeValue(item)}. Pass an entity, a proxy or em.getReference(…).`,
    );
  });
}
