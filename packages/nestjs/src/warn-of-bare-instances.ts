import { type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { emitWarning } from '@mikro-inject/entity-factory/internals';
import { entityFactoryOf } from '@mikro-inject/orm';
import { allMetadata } from '@mikro-inject/orm/internals';
import { ChangeSetType, type EntityManager, type MikroORM } from '@mikro-orm/core';
import type { Application } from './application.ts';
import type { Catalog } from './catalog.ts';
import { ormFactoriesIn } from './orm-factory.ts';

/**
 * Warns, once for a class, when an instance is inserted whose constructor was not given its providers. It does not
 * refuse, since a program that never calls them on that instance works.
 */
export function warnOfBareInstances(orm: MikroORM, catalog: Catalog, application: Application): void {
  const watched = new Set(
    allMetadata(orm.getMetadata())
      .filter((meta) => !meta.abstract && catalog.classes.has(meta.class as EntityClass))
      .map((meta) => meta.class as EntityClass)
      .filter((entityClass) => application.wiringOf(entityClass).parameters.length > 0),
  );
  if (watched.size === 0) return;

  const serviceFieldsOf = (entityClass: EntityClass, em: EntityManager): readonly string[] => {
    const wiring = application.wiringOf(entityClass);
    try {
      if (!wiring.serviceFields)
        ormFactoriesIn(entityFactoryOf(em))
          .find((factory) => factory.catalog === catalog)
          ?.create(entityClass);
    } catch {
      // It needs a request's providers, and there is no request.
    }
    return wiring.serviceFields ?? [];
  };

  orm.em.getEventManager().registerSubscriber({
    onFlush({ em, uow }) {
      for (const { type, entity } of uow.getChangeSets()) {
        const entityClass = entity.constructor as EntityClass;
        if (type !== ChangeSetType.CREATE || !watched.has(entityClass)) continue;
        const missing = serviceFieldsOf(entityClass, em).find(
          (name) => Reflect.get(entity, name) === undefined,
        );
        if (missing === undefined) continue;
        watched.delete(entityClass);
        emitWarning(bareInstance(entityClass.name, missing));
      }
    },
  });
}

function bareInstance(name: string, field: string): MikroInjectError {
  return new MikroInjectError(
    'INSTANCE_WITHOUT_SERVICES',
    `A new ${name} is being saved whose '${field}' is undefined: its constructor was called without its ` +
      'providers, as ValidationPipe({ transform: true }) does for an entity as @Body(). Queries of this entity ' +
      `manager will return that instance. Give the body a class of its own and pass it to em.create(${name}, body), ` +
      'or declare the providers as properties.',
  );
}
