import { type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { supportsClass } from '@mikro-inject/entity-factory/internals';
import { allMetadata } from '@mikro-inject/orm/internals';
import type { MikroORM } from '@mikro-orm/core';
import type { Catalog } from './catalog.ts';
import { configuredFactoryOf, ormFactoriesIn } from './orm-factory.ts';
import {
  hasNestDecorators,
  injectsParameters,
  propertiesOf,
  recordedTypesOf,
} from './wiring/dependencies.ts';
import type { Providers } from './wiring/providers.ts';

/** MikroORM itself builds a class that no factory supports, and would leave it without its providers. */
export function verifyOrm(
  orm: MikroORM,
  catalog: Catalog,
  providers: Providers,
  isUsedByAnOrm: boolean,
): void {
  const { classes } = catalog;
  const factory = configuredFactoryOf(orm);
  const nestFactories = ormFactoriesIn(factory);
  for (const found of nestFactories) found.application(`use the ORM '${orm.em.name}'`);

  for (const meta of allMetadata(orm.getMetadata())) {
    const entityClass = meta.class as EntityClass | undefined;
    if (!entityClass || meta.abstract || (factory && supportsClass(factory, entityClass))) continue;
    if (classes.has(entityClass)) {
      throw new MikroInjectError(
        'NO_ENTITY_FACTORY',
        `${entityClass.name} is listed in a NestEntityFactory, but the ORM '${orm.em.name}' does not use that ` +
          'factory. Give MikroOrmModule the result of withEntityFactory({ ...options, entityFactory }).',
      );
    }
    if (nestFactories.length === 0) {
      if (propertiesOf(entityClass).length === 0 || isUsedByAnOrm) continue;
      throw new MikroInjectError(
        'NO_ENTITY_FACTORY',
        `${entityClass.name} has a property with @Inject(), but no ORM of the application uses the ` +
          'NestEntityFactory. Give MikroOrmModule the result of withEntityFactory({ ...options, entityFactory }).',
      );
    }
    const hasServices = nestFactories.some((found) => found.servicesFor(entityClass));
    const sign = signOfInjection(entityClass, [...classes.keys()], providers, hasServices);
    if (sign) {
      throw new MikroInjectError(
        'UNSUPPORTED_CLASS',
        `${entityClass.name} ${sign}, but is not listed in the NestEntityFactory, so it would be built without ` +
          'its providers. Add it to the list.',
      );
    }
  }
}

function signOfInjection(
  entityClass: EntityClass,
  listed: EntityClass[],
  providers: Providers,
  hasServices: boolean,
): string | undefined {
  const base = listed.find((each) => entityClass.prototype instanceof each);
  if (base) return `extends ${base.name}`;
  const types = recordedTypesOf(entityClass);
  if (hasServices) {
    const takesProviders = injectsParameters(entityClass) || types.some((type) => providers.has(type));
    return takesProviders ? 'takes providers in its constructor too' : undefined;
  }
  if (hasNestDecorators(entityClass)) return 'has @Injectable() or @Inject()';
  // One that takes data as well may be meant for `new` alone, and could not be listed as it is.
  return types.length > 0 && types.every((type) => providers.has(type)) ? 'takes providers' : undefined;
}
