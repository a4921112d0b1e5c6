import { MikroInjectError } from '@mikro-inject/entity-factory';
import { entityFactoryOf } from '@mikro-inject/orm';
import type { EntityManager } from '@mikro-orm/core';
import type { InjectionToken } from '@nestjs/common';
import { ormFactoriesIn } from './orm-factory.ts';

/**
 * The instance of a provider that `em`'s entities would get. It serves hooks, subscribers and whatever
 * else is in the ORM's configuration, where Nest cannot inject.
 *
 * ```ts
 * auditing({ entities: [Invoice], actor: (em) => providerOf(em, CurrentUser).name });
 * ```
 *
 * A request-scoped provider that no entity takes must be in the module's `perRequest` option.
 */
export function providerOf<T = unknown>(em: EntityManager, token: InjectionToken<T>): T {
  const needer = (): string => 'providerOf() was asked for';
  const [factory] = ormFactoriesIn(entityFactoryOf(em));
  if (!factory) throw noNestFactory('providerOf()');
  return factory.valueFrom(
    factory.application('get a provider').providers.sourceOf(token, needer),
    needer,
  ) as T;
}

export function noNestFactory(caller: string): MikroInjectError {
  return new MikroInjectError(
    'NO_SCOPE',
    `${caller} found no NestEntityFactory behind the entity manager. Use one as the entityFactory, alone or ` +
      'inside a registry or composite.',
  );
}
