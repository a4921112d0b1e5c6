import type { EntityClass } from '@mikro-inject/entity-factory';
import type { Catalog } from '../catalog.ts';
import { propertiesOf } from './dependencies.ts';

/**
 * The `@Inject()` properties that instances get as they read them, in the order of `propertiesOf`. A listed class
 * has none: its properties are assigned when it is built, those that it inherits included.
 */
export function servicePropertiesOf(entityClass: EntityClass, { classes }: Catalog): string[] {
  const names = propertiesOf(entityClass).map(({ place }) => place);
  if (names.length === 0 || !names.every((name) => typeof name === 'string')) return [];
  const isAssigned = [...classes.keys()].some(
    (listed) =>
      listed === entityClass ||
      listed.prototype instanceof entityClass ||
      entityClass.prototype instanceof listed,
  );
  return isAssigned ? [] : names;
}
