/**
 * Extends MikroORM 6's factory for speed alone. Node 20 makes a new hidden class whenever a key is added to
 * a spread, and MikroORM makes its options that way, so that every read of them misses V8's caches.
 */
export function withStableOptions(Base: any): any {
  return class extends Base {
    create(entityName: unknown, data: unknown, options?: { newEntity?: boolean }): object {
      return super.create(entityName, data, options?.newEntity ? Object.assign({}, options) : options);
    }

    /** MikroORM sets `initialized` in a spread of these options. */
    createReference(entityName: unknown, id: unknown, options?: object): object {
      return super.createReference(entityName, id, { initialized: false, ...options });
    }
  };
}
