import { allMetadata, type Fields, metaOf, opened } from '@mikro-inject/orm/internals';
import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { namesOf, type RowStamper } from './row-stamper.ts';

interface OpenHydrator {
  hydrate(entity: object, meta: EntityMetadata, data: Fields, ...rest: unknown[]): void;
}

/**
 * After an upsert through a base class, MikroORM reads the row back but hydrates only that class's properties.
 * An entity of a subclass would go on showing the stamps that its row has not taken.
 */
export function hydrateSubclassStamps(em: EntityManager, stamper: RowStamper): void {
  const stampsOf = new Map<EntityMetadata, string[]>();
  for (const meta of allMetadata(em.getMetadata())) {
    const fields = meta.root !== meta && stamper.fieldsOf(meta);
    const own =
      fields && namesOf(fields).filter((name) => !meta.root.hydrateProps.some((prop) => prop.name === name));
    if (own && own.length > 0) stampsOf.set(meta, own);
  }
  if (stampsOf.size === 0) return;
  const hydrator = opened<OpenHydrator>(em.getHydrator());
  const { hydrate } = hydrator;
  hydrator.hydrate = (entity, meta, data, ...rest) => {
    hydrate.call(hydrator, entity, meta, data, ...rest);
    const own = metaOf(entity) ?? meta;
    const names = own !== meta && stampsOf.get(own);
    if (names)
      hydrate.call(
        hydrator,
        entity,
        own,
        Object.fromEntries(names.map((name) => [name, data[name]])),
        ...rest,
      );
  };
}
