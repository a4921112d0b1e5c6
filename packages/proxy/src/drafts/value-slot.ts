import { isToOne } from '@mikro-inject/orm/internals';
import { type EntityProperty, ScalarReference, Utils } from '@mikro-orm/core';
import { type Pair, toStore } from '../linking/link.ts';
import { isLoaded } from '../mapping.ts';
import { isRawFragment } from '../mikro-orm/raw-fragment.ts';
import { copyValue } from '../values/copy-value.ts';
import { fingerprint, identityOf } from '../values/encode-value.ts';
import { isPlainData } from '../values/plain-data.ts';
import { isSameValue } from '../values/same-value.ts';
import { Nested, type Place, walk } from '../values/walk.ts';
import type { Change, Slot } from './slot.ts';

export class ValueSlot implements Slot {
  readonly prop: EntityProperty | undefined;
  readonly #pair: Pair;
  readonly #place: Place;
  /** When the class has an accessor, the value lives behind it, where the class's methods look for it. */
  readonly #accessor: PropertyDescriptor | undefined;
  #value: unknown;
  #base: unknown;
  #loaded = false;

  constructor(pair: Pair, name: string, prop: EntityProperty | undefined, accessor?: PropertyDescriptor) {
    this.#pair = pair;
    const reloaded = () => {
      this.#loaded = false;
    };
    this.#place = { owner: pair.entity, name, prop, reloaded };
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
    if (this.#loaded || !isLoaded(this.#place)) return this.#loaded;
    if (this.#differs()) this.#base = this.#copy(this.#stored());
    else this.pull();
    this.#loaded = true;
    return true;
  }

  change(): Change | undefined {
    this.isLoaded();
    return this.#differs() ? { from: this.#copy(this.#base), to: this.#copy(this.#get()) } : undefined;
  }

  preparePush(): (() => void) | undefined {
    this.isLoaded();
    if (!this.#differs()) return undefined;
    const [value, base] = [this.#copy(this.#get()), this.#copy(this.#get())];
    return () => {
      writeValue(this.#place, value);
      this.#base = base;
      // After a raw fragment, the draft takes the value that the flush brings back.
      this.#loaded = !isRawFragment(value);
    };
  }

  pull(): void {
    const value = this.#copy(this.#stored());
    this.#loaded = isLoaded(this.#place);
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

  #stored(): unknown {
    return Reflect.get(this.#place.owner, this.#place.name);
  }

  #copy(value: unknown): unknown {
    return this.#map(value, copyValue, (instance) => instance);
  }

  #differs(): boolean {
    const value = this.#get();
    if (value === this.#base) return false;
    return !isSameValue(
      this.#map(this.#base, fingerprint, identityOf),
      this.#map(value, fingerprint, identityOf),
    );
  }

  /** In a field that is not mapped, a class instance may be a service, so it is shared and compared by identity. */
  #map(
    value: unknown,
    data: (value: unknown, place: Place) => unknown,
    opaque: (value: object) => unknown,
  ): unknown {
    if (this.prop) return data(value, this.#place);
    return walk(value, this.#place, (item) => {
      if (isPlainData(item)) return data(item, this.#place);
      return Array.isArray(item) ? new Nested(item) : opaque(Object(item));
    });
  }
}

export function writeValue({ owner, name, prop }: Place, value: unknown): void {
  const target = owner as Record<string, unknown>;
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
