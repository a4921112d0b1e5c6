import type { EntityFactory } from '@mikro-inject/entity-factory';
import type { EntityManager } from '@mikro-orm/core';
import { currentBinding } from './mikro-orm/injection/binding.ts';

declare module '@mikro-orm/core' {
  interface ForkOptions {
    /** Builds the entities of this fork and its descendants. The ORM must use `withEntityFactory`. */
    entityFactory?: EntityFactory;
  }
}

/** The factory that `em` builds entities with. For `orm.em`, that of the current request context. */
export function entityFactoryOf(em: EntityManager): EntityFactory {
  return currentBinding(em).factory;
}
