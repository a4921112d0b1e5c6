import { describeValue } from './describe-value.ts';
import type { EntityClass, EntityFactory } from './entity-factory.ts';
import { MikroInjectError } from './mikro-inject-error.ts';

/** `where` names the argument or option that was given `value`. */
export function assertClass(value: unknown, where: string): asserts value is EntityClass {
  if (typeof value === 'function' && value.prototype?.constructor === value) return;
  const hint =
    value === undefined
      ? 'A circular import leaves a class undefined; check the order of imports.'
      : 'Pass the class itself; for an entity schema, the class that it maps.';
  throw new MikroInjectError(
    'NOT_A_CLASS',
    `${where} needs a class, but got ${describeValue(value)}. ${hint}`,
  );
}

/** `where` names the argument or option that was given `value`. */
export function assertEntityFactory(value: unknown, where: string): asserts value is EntityFactory {
  if (hasCreateMethod(value)) return;
  throw new MikroInjectError(
    'NOT_A_FACTORY',
    `${where} needs an EntityFactory, but got ${describeValue(value)}. Pass an object with a ` +
      'create(entityClass) method, such as new AwilixEntityFactory(container) or new EntityFactoryRegistry().',
  );
}

export function hasCreateMethod(value: unknown): boolean {
  return typeof value === 'object' && value !== null && typeof Reflect.get(value, 'create') === 'function';
}
