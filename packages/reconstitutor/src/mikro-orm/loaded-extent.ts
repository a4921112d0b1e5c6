import { type Fields, isToOne, opened, recordOf } from '@mikro-inject/orm/internals';
import { Cascade, type EntityProperty } from '@mikro-orm/core';
import { cascades } from './entity-graph.ts';

/** How much of an entity was loaded when it was removed. MikroORM acts on that, and hooks need the rest. */
export class LoadedExtent {
  readonly #entity: Fields;
  readonly #wasInitialized: boolean;
  readonly #loaded: string[];
  /** The relations that would take other rows with them, had they been loaded. */
  readonly #cascading: string[];
  #concealed: [name: string, value: unknown][] = [];

  constructor(entity: object) {
    const { __initialized, __loadedProperties, __meta } = recordOf(entity);
    this.#entity = opened<Fields>(entity);
    this.#wasInitialized = __initialized;
    this.#loaded = [...__loadedProperties];
    this.#cascading = __meta.relations
      .filter(isToOne)
      .filter((prop: EntityProperty) => prop.orphanRemoval || cascades(prop, Cascade.REMOVE))
      .map(({ name }: EntityProperty) => name)
      .filter((name: string) => this.#entity[name] === undefined);
  }

  concealCascades(): void {
    this.#concealed = this.#cascading.map((name) => [name, this.#entity[name]]);
    for (const name of this.#cascading) this.#setQuietly(name, undefined);
  }

  revealCascades(): void {
    for (const [name, value] of this.#concealed.splice(0)) this.#setQuietly(name, value);
  }

  /** Once it is deleted. A loaded entity that something still points to would be inserted again. */
  restore(): void {
    Object.assign(recordOf(this.#entity), {
      __initialized: this.#wasInitialized,
      __loadedProperties: new Set(this.#loaded),
    });
  }

  #setQuietly(name: string, value: unknown): void {
    const { __data } = recordOf(this.#entity);
    (name in __data ? __data : this.#entity)[name] = value;
  }
}
