import { type EntityMetadata, type EntityProperty, MetadataDiscovery } from '@mikro-orm/core';
import { opened } from '../../private-members.ts';

/** A method of a metadata provider: returns true for a class whose constructor MikroORM must not study. */
export const infersOwnDefaults: unique symbol = Symbol('mikro-inject.infersOwnDefaults');

interface OpenDiscovery {
  readonly config: { getMetadataProvider(): { [infersOwnDefaults]?(meta: EntityMetadata): boolean } };
  inferDefaultValue(meta: EntityMetadata, prop: EntityProperty): void;
}

let isWrapped = false;

/**
 * MikroORM 6 takes defaults from `new Class()` before it calls any hook, and they cannot be told from
 * explicit ones afterwards. This has it ask the provider first; an ORM with another provider is unaffected.
 */
export function letProvidersInfer(): void {
  if (isWrapped) return;
  isWrapped = true;
  const prototype = opened<OpenDiscovery>(MetadataDiscovery.prototype);
  const { inferDefaultValue } = prototype;
  prototype.inferDefaultValue = function (meta: EntityMetadata, prop: EntityProperty): void {
    if (!this.config.getMetadataProvider()[infersOwnDefaults]?.(meta))
      inferDefaultValue.call(this, meta, prop);
  };
}
