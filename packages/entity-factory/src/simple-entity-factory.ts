import { assertClass } from './assertions.ts';
import { buildFailed } from './build-errors.ts';
import type { Creation, EntityClass, EntityFactory } from './entity-factory.ts';

/** Builds any class by calling its constructor with no arguments. */
export class SimpleEntityFactory implements EntityFactory {
  create<T extends object>(entityClass: EntityClass<T>, _creation?: Creation): T {
    assertClass(entityClass, 'SimpleEntityFactory.create()');
    try {
      return Reflect.construct(entityClass, []);
    } catch (error) {
      throw buildFailed(entityClass, error);
    }
  }
}
