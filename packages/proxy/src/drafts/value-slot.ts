import { isDeepStrictEqual } from 'node:util';
import { type EntityProperty, ScalarReference, Utils } from '@mikro-orm/core';
import { type Pair, toStore } from '../linking/link.ts';
import { isLoaded, isToOne } from '../mapping.ts';
import { isPlainData } from '../plain-data.ts';
import { fingerprint } from '../stored/encode-value.ts';
import { copyValue } from './copy-value.ts';
import type { Change, Slot } from './slot.ts';

export class ValueSlot implements Slot {
  readonly prop: EntityProperty | undefined;
  readonly #pair: Pair;
  readonly #name: string;
  /** When the class has an accessor, the value lives behind it, where the class's methods look for it. */
  readonly #accessor: PropertyDescriptor | undefined;
  #value: unknown;
  #base: unknown;
  #loaded = false;

  constructor(pair: Pair, name: string, prop: EntityProperty | undefined, accessor?: PropertyDescriptor) {
    this.#pair = pair;
    this.#name = name;
    this.prop = prop;
    this.#accessor = accessor;
  }

  read(): unknown {
    this.isLoaded();
    const value = this.#get();
    return Array.isArray(value) ? value : this.#pair.transform(value);
  }

  write(value: unknown): void {
    this.isLoaded();
    this.#set(toStore(value, this.prop));
  }

  /** Also catches up with a value that has been loaded since the copy was made. */
  isLoaded(): boolean {
    if (this.#loaded || !isLoaded(this.#pair.entity, this.#name, this.prop)) return this.#loaded;
    if (this.#differs()) this.#base = this.#copy(Reflect.get(this.#pair.entity, this.#name));
    else this.pull();
    this.#loaded = true;
    return true;
  }

  change(): Change | undefined {
    this.isLoaded();
    return this.#differs() ? { from: this.#copy(this.#base), to: this.#copy(this.#get()) } : undefined;
  }

  push(): void {
    const change = this.change();
    if (!change) return;
    writeValue(this.#pair.entity, this.#name, this.prop, change.to);
    this.#base = this.#copy(change.to);
    this.#loaded = true;
  }

  pull(): void {
    const value = this.#copy(Reflect.get(this.#pair.entity, this.#name));
    this.#loaded = isLoaded(this.#pair.entity, this.#name, this.prop);
    // A setter may refuse undefined, which is all that an unloaded entity has.
    if (value !== undefined || (this.#get() !== undefined && (this.#loaded || !this.#accessor)))
      this.#set(value);
    this.#base = this.#copy(this.#get());
  }

  #get(): unknown {
    return this.#accessor ? this.#accessor.get?.call(this.#pair.proxy) : this.#value;
  }

  #set(value: unknown): void {
    if (this.#accessor) this.#accessor.set?.call(this.#pair.proxy, value);
    else this.#value = value;
  }

  /** In a field that is not mapped, a class instance may be a service, so it is shared and compared by identity. */
  #isOpaque(value: unknown): boolean {
    return !this.prop && !isPlainData(value);
  }

  #copy(value: unknown): unknown {
    if (!this.#isOpaque(value)) return copyValue(value, this.prop, this.#pair.entity);
    return Array.isArray(value) ? value.map((item) => this.#copy(item)) : value;
  }

  #differs(): boolean {
    return !this.#isSame(this.#base, this.#get());
  }

  #isSame(a: unknown, b: unknown): boolean {
    if (a === b) return true;
    if (!this.#isOpaque(a) && !this.#isOpaque(b)) {
      const { entity } = this.#pair;
      return isDeepStrictEqual(fingerprint(a, this.prop, entity), fingerprint(b, this.prop, entity));
    }
    if (!Array.isArray(a) || !Array.isArray(b)) return false;
    return a.length === b.length && a.every((item, index) => this.#isSame(item, b[index]));
  }
}

export function writeValue(
  entity: object,
  name: string,
  prop: EntityProperty | undefined,
  value: unknown,
): void {
  const target = entity as Record<string, unknown>;
  if (!prop?.ref || isToOne(prop)) {
    target[name] = toStore(value, prop);
    return;
  }
  // The entity's own scalar reference is the one that knows how to load itself.
  const scalar = Utils.isScalarReference(value) ? value.unwrap() : value;
  const existing = target[name];
  if (Utils.isScalarReference(existing)) existing.set(scalar);
  else target[name] = new ScalarReference(scalar, true);
}
