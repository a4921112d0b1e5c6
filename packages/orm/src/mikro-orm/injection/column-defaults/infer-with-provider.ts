import type { EntityMetadata, EntityProperty } from '@mikro-orm/core';
import type { OpenProvider } from '../open-members.ts';
import { noteMapping } from './cached-metadata.ts';

/**
 * Runs `inferDefaults` for each class that discovery meets, at start-up or later, before the provider
 * complains of a missing type. It returns whether MikroORM should leave the class alone.
 */
export function inferWithProvider(
  provider: OpenProvider,
  inferDefaults: (meta: EntityMetadata) => boolean,
): void {
  const loadEntityMetadata = provider.loadEntityMetadata.bind(provider);
  const getCachedMetadata = provider.getCachedMetadata?.bind(provider);
  const loadFromCache = provider.loadFromCache.bind(provider);
  const withheld = new WeakMap<EntityMetadata, EntityProperty[]>();

  provider.loadFromCache = (meta, cache) => {
    noteMapping(meta);
    loadFromCache(meta, cache);
  };
  // Between these two calls MikroORM 7 tries `new Class()` for each property. Those throws would be a
  // third of start-up, so it is shown no properties.
  if (getCachedMetadata) {
    provider.getCachedMetadata = (meta: EntityMetadata, ...rest: unknown[]) => {
      const cached = getCachedMetadata(meta, ...rest);
      if (inferDefaults(meta) && !cached) {
        withheld.set(meta, meta.props);
        meta.props = [];
      }
      return cached;
    };
  }
  provider.loadEntityMetadata = (meta: EntityMetadata, ...rest: unknown[]) => {
    meta.props = withheld.get(meta) ?? meta.props;
    withheld.delete(meta);
    inferDefaults(meta);
    return loadEntityMetadata(meta, ...rest);
  };
}
