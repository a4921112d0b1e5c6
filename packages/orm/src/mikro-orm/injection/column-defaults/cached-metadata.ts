import type { EntityMetadata, EntityProperty } from '@mikro-orm/core';
import type { ConstructorSample } from '../../../constructors/sample-constructor.ts';

// The metadata cache is renewed when an entity's file changes, and not when its registration does. So what it says
// of defaults may have been inferred under other options.

const mappings = new WeakMap<EntityMetadata, Map<string, Pick<EntityProperty, 'default' | 'nullable'>>>();

/** To be called just before the cache is merged into `meta`, while that has only what the mapping says. */
export function noteMapping(meta: EntityMetadata): void {
  if (mappings.has(meta)) return;
  const props = Object.values(meta.properties);
  mappings.set(
    meta,
    new Map(props.map((prop) => [prop.name, { default: prop.default, nullable: prop.nullable }])),
  );
}

export function isFromCache(meta: EntityMetadata): boolean {
  return mappings.has(meta);
}

/** Takes back what the cache has from the constructor. A provider may have made other columns nullable. */
export function forgetInferred(meta: EntityMetadata, sample: ConstructorSample): void {
  for (const [name, mapping] of mappings.get(meta) ?? []) {
    const prop = meta.properties[name];
    if (!prop) continue;
    if (mapping.default === undefined && prop.default !== undefined) delete prop.default;
    if (mapping.nullable === undefined && sample.constant(name) === null) delete prop.nullable;
  }
}
