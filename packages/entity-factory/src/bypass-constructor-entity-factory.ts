import { assertClass } from './assertions.ts';
import type { Creation, EntityClass, EntityFactory } from './entity-factory.ts';

/** Builds any class without running its constructor or field initialisers, so `#private` fields are absent. */
export class BypassConstructorEntityFactory implements EntityFactory {
  create<T extends object>(entityClass: EntityClass<T>, _creation?: Creation): T {
    assertClass(entityClass, 'BypassConstructorEntityFactory.create()');
    return Object.create(entityClass.prototype);
  }

  runsConstructor(): boolean {
    return false;
  }
}
