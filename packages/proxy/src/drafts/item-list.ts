/** The items of a draft's collection. It notes each edit, so that a sync need not compare the whole list. */
export class ItemList {
  #base: Set<object>;
  readonly items: Set<object>;
  readonly added = new Set<object>();
  readonly removed = new Set<object>();
  readonly #isOrdered: boolean;
  /** Whether an item of the base was taken out and put back, which moves it to the end. */
  #hasMoved = false;

  constructor(base: readonly object[], isOrdered: boolean) {
    this.#base = new Set(base);
    this.items = new Set(base);
    this.#isOrdered = isOrdered;
  }

  get base(): object[] {
    return [...this.#base];
  }

  get mayBeReordered(): boolean {
    return this.#isOrdered && this.#hasMoved;
  }

  add(item: object): boolean {
    if (this.items.has(item)) return false;
    this.items.add(item);
    if (this.removed.delete(item)) this.#hasMoved = true;
    else this.added.add(item);
    return true;
  }

  remove(item: object): boolean {
    if (!this.items.delete(item)) return false;
    if (!this.added.delete(item)) this.removed.add(item);
    return true;
  }

  replace(items: readonly object[]): void {
    for (const item of this.items) this.remove(item);
    for (const item of items) this.add(item);
  }

  isChanged(): boolean {
    if (this.added.size > 0 || this.removed.size > 0) return true;
    return this.mayBeReordered && !sameItems(this.base, [...this.items], true);
  }

  /** Makes the items the new base. */
  settle(): void {
    if (this.mayBeReordered) this.#base = new Set(this.items);
    for (const item of this.removed) this.#base.delete(item);
    for (const item of this.added) this.#base.add(item);
    this.added.clear();
    this.removed.clear();
    this.#hasMoved = false;
  }
}

export function sameItems<T>(a: readonly T[], b: readonly T[], isOrdered: boolean): boolean {
  if (a.length !== b.length) return false;
  if (isOrdered) return a.every((item, index) => item === b[index]);
  const others = new Set(b);
  return a.every((item) => others.has(item));
}
