import type { EntityClass } from '../entity-factory.ts';
import { MikroInjectError } from '../mikro-inject-error.ts';

/** Gives the value of an instance's service property. */
export type ServiceReader = (instance: object, name: string) => unknown;

/** A reader that comes before the ORM's, for the instances and names that it covers. */
export interface Substitute {
  covers(instance: object, name: string): boolean;
  readonly read: ServiceReader;
}

let substitutes: readonly Substitute[] = [];
let reader: ServiceReader = (instance, name) => {
  throw noRunningOrm(instance, name);
};
/** How many want each accessor. By setter, because MikroORM wraps each getter of an entity's prototype. */
const users = new WeakMap<object, number>();
let isAnyWired = false;

export function readServicesWith(ormReader: ServiceReader): void {
  reader = ormReader;
}

/** The latest substitute wins. Returns a function that takes this one away. */
export function substitute(added: Substitute): () => void {
  substitutes = [...substitutes, added];
  return () => {
    substitutes = substitutes.filter((other) => other !== added);
  };
}

/** Whether instances of `prototype` have the accessor under that name, be it their class's or a base class's. */
export function isServiceProperty(prototype: object, name: string): boolean {
  const set = descriptorOf(prototype, name)?.set;
  return !!set && users.has(set);
}

export function anyServiceProperties(): boolean {
  return isAnyWired;
}

/** Gives a class, for good, the accessors of the services that some wiring supplies to it. */
export function declareServices(entityClass: EntityClass, names: readonly string[]): void {
  holdAccessors(entityClass, names);
  isAnyWired ||= names.length > 0;
}

/** Defines all the accessors or none. The returned function takes away those that nobody else holds. */
export function holdAccessors(entityClass: EntityClass, names: readonly string[]): () => void {
  const { prototype } = entityClass;
  const taken = names.find((name) => name in prototype && !isServiceProperty(prototype, name));
  if (taken !== undefined) throw nameTaken(entityClass, taken, 'a method, an accessor or a mapped property');
  const count = (name: string, change: number): void => {
    const set = Object.getOwnPropertyDescriptor(prototype, name)?.set ?? define(entityClass, name);
    users.set(set, (users.get(set) ?? 0) + change);
    if (users.get(set) === 0) Reflect.deleteProperty(prototype, name);
  };
  for (const name of names) count(name, 1);
  return () => {
    for (const name of names) count(name, -1);
  };
}

function define({ prototype, name: className }: EntityClass, name: string): object {
  let isWarned = false;
  // Not an error: what is assigned may be a request's body, and `assign` would stop half-way through it.
  function set(value: unknown): void {
    if (value === undefined || isWarned) return;
    isWarned = true;
    process.emitWarning(
      `A value was assigned to ${className}.${name}, which is a service, and was ignored. To replace the ` +
        `service in a test, call overrideServices(${className}, { ${name}: … }).`,
      { type: 'MikroInjectWarning', code: 'SERVICE_ASSIGNED' },
    );
  }
  function get(this: object): unknown {
    // Mocking libraries and serialisers walk prototypes.
    if (Object.hasOwn(this, 'constructor')) return undefined;
    return (substituteFor(this, name)?.read ?? reader)(this, name);
  }
  Object.defineProperty(prototype, name, { get, set, configurable: true });
  return set;
}

function substituteFor(instance: object, name: string): Substitute | undefined {
  return substitutes.length === 0 ? undefined : substitutes.findLast((each) => each.covers(instance, name));
}

function descriptorOf(prototype: object | null, name: string): PropertyDescriptor | undefined {
  if (!prototype) return undefined;
  return (
    Object.getOwnPropertyDescriptor(prototype, name) ?? descriptorOf(Object.getPrototypeOf(prototype), name)
  );
}

export function nameTaken(entityClass: EntityClass, name: string, by: string): MikroInjectError {
  return new MikroInjectError(
    'SERVICE_NAME_TAKEN',
    `Cannot supply ${entityClass.name}.${name} as a service, because it is already ${by}. Give the service a ` +
      'property of its own.',
  );
}

export function noRunningOrm(instance: object, name: string): MikroInjectError {
  const className = instance.constructor.name;
  return new MikroInjectError(
    'NO_RUNNING_ORM',
    `Cannot read ${className}.${name}: no running ORM supplies it. Start one that has ${className} among its ` +
      'entities with MikroORM.init(withEntityFactory(…)) first. In a unit test, call ' +
      `overrideServices(${className}, { ${name}: … }).`,
  );
}
