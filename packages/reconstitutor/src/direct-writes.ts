import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeEntities, unmappedFieldsOf, valueOfProperty } from '@mikro-inject/orm/internals';
import type { EntityMetadata } from '@mikro-orm/core';
import { knownStateOf } from './entity-state.ts';
import type { Registry } from './matching/registry.ts';
import type { DirectWriteObserver } from './mikro-orm/identity-observer.ts';
import { isBlank } from './tracking/blanks.ts';
import { changedNames } from './tracking/values.ts';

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
      const fields = this.#registry.hooksOf(entity)?.tracked?.fields ?? [];
      // An upsert goes to the row that the entity was loaded from, which has that state already.
      const stored = method === 'upsert' ? knownStateOf(entity)?.known : undefined;
      const name = changedNames(entity, fields, stored).find(
        (field) => !isBlank(valueOfProperty(entity, field)),
      );
      if (!name) continue;
      throw new MikroInjectError(
        'STATE_NEEDS_FLUSH',
        `Cannot ${method} ${describeEntities([entity])} ${method === 'insert' ? 'directly' : 'with disableIdentityMap'}: ` +
          `its '${name}' is kept by a reconstitutor, and only a flush saves that. Use em.persist() and em.flush(), ` +
          `or ${method} plain data to store the columns alone.`,
      );
    }
  }

  /** Nothing tells which columns a hook names its state by, so any that is copied may be the one. */
  cloning(meta: EntityMetadata, copied: readonly string[]): void {
    // What runs before the commit may be rolled back, and so destroys nothing.
    const [writer] = this.#registry
      .hooksWithin(meta)
      .flatMap(({ onSave, onRemove }) => [...onSave, ...onRemove]);
    if (!writer || copied.length === 0) return;
    throw new MikroInjectError(
      'CLONE_SHARES_STATE',
      `Cannot clone ${meta.className}: the ${writer.owner} keeps state outside its row, and the copy would have the ` +
        `same ${copied.map((name) => `'${name}'`).join(', ')}. If that is the key to the state, changing or removing the copy ` +
        "would destroy the original's. Give each a value in the overrides, or create the copy as a new entity.",
    );
  }
}
