import type { EntityName } from '@mikro-orm/core';
import type { Fields, OpenEntity, Subclassable } from '../../private-members.ts';
import type { BuildOptions, OpenFactory } from '../open-members.ts';

/**
 * Extends MikroORM 6's factory for speed alone. Node 20 makes a new hidden class whenever a key is added to
 * a spread, and MikroORM makes its options that way, so that every read of them misses V8's caches.
 */
export function withStableOptions(Base: Subclassable<OpenFactory>): Subclassable<OpenFactory> {
  return class extends Base {
    override create(entityName: EntityName, data: Fields, options?: BuildOptions): OpenEntity {
      return super.create(entityName, data, options?.newEntity ? Object.assign({}, options) : options);
    }

    /** MikroORM sets `initialized` in a spread of these options. */
    override createReference(entityName: EntityName, id: unknown, options?: BuildOptions): OpenEntity {
      return super.createReference(entityName, id, { initialized: false, ...options });
    }
  };
}
