import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeEntities, isObject, unmappedFieldsOf, valueOfProperty } from '@mikro-inject/orm/internals';
import type { EntityMetadata } from '@mikro-orm/core';
import type { Registry } from './matching/registry.ts';
import type { DirectWriteObserver } from './mikro-orm/identity-observer.ts';
import { isSame } from './tracking/plain-data.ts';

/** Refuses the writes past the flush that would lose outside state, or make two rows share it. */
export class DirectWrites implements DirectWriteObserver {
  readonly #registry: Registry;

  constructor(registry: Registry) {
    this.#registry = registry;
  }

  carriesState(entity: object): boolean {
    const hooks = this.#registry.hooksOf(entity);
    const names = [
      ...(hooks?.tracked?.fields ?? []),
      ...(hooks?.savesBlindly ? unmappedFieldsOf(entity) : []),
    ];
    return names.some((name) => valueOfProperty(entity, name) !== undefined);
  }

  leftUnmanaged(entities: readonly object[], method: 'insert' | 'upsert'): void {
    for (const entity of entities) {
      const fields = this.#registry.hooksOf(entity)?.tracked?.fields;
      const name = fields?.find((field) => !isBlank(valueOfProperty(entity, field)));
      if (!name) continue;
      throw new MikroInjectError(
        'STATE_NEEDS_FLUSH',
        `Cannot ${method} ${describeEntities([entity])} ${method === 'insert' ? 'directly' : 'with disableIdentityMap'}: ` +
          `its '${name}' is kept by a reconstitutor, and only a flush saves that. Use em.persist() and em.flush(), ` +
          `or ${method} plain data to store the columns alone.`,
      );
    }
  }

  cloning(meta: EntityMetadata): void {
    const hooks = this.#registry.hooksWithin(meta).find(({ writer }) => writer);
    if (!hooks) return;
    throw new MikroInjectError(
      'CLONE_SHARES_STATE',
      `Cannot clone ${meta.className}: the ${hooks.writer} keeps state outside its row. If the row holds the key ` +
        "to that state, changing or removing the copy would destroy the original's. Create the copy as a new entity, " +
        'and flush it.',
    );
  }
}

// What a class is likely to start a field with.
const blanks = [[], {}, new Map(), new Set()];
const isBlank = (value: unknown): boolean =>
  isObject(value) ? blanks.some((blank) => isSame(blank, value)) : !value;
