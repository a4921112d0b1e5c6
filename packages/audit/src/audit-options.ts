import { type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { assertClass, describeValue } from '@mikro-inject/entity-factory/internals';
import { type EntityManager, EntitySchema } from '@mikro-orm/core';

/** The source of the time. */
export interface Clock {
  now(): Date;
}

/** Who is acting: an entity, a `Ref` to one, a key, or nobody. */
export type Actor = object | string | number | bigint | null | undefined;

/** The property that holds each audit field. */
export interface AuditFields {
  readonly createdAt: string;
  readonly updatedAt: string;
  readonly createdBy: string;
  readonly updatedBy: string;
}

/** The options of `auditing`. */
export interface AuditOptions {
  /** Classes or entity schemas. Their subclasses are audited too. */
  readonly entities: readonly (EntityClass | { readonly meta: { readonly class: unknown } })[];
  /** Read once per flush or upsert. Default: the system's. */
  readonly clock?: Clock | ((em: EntityManager) => Clock);
  /** Asked at most once per flush or upsert, with the entity manager that does it. */
  readonly actor?: (em: EntityManager) => Actor | Promise<Actor>;
  /** Other names for the fields. */
  readonly fields?: Partial<AuditFields>;
}

export const defaultFields: AuditFields = {
  createdAt: 'createdAt',
  updatedAt: 'updatedAt',
  createdBy: 'createdBy',
  updatedBy: 'updatedBy',
};

export function checkOptions(options: AuditOptions): void {
  if (!Array.isArray(options?.entities)) {
    throw invalid(`needs a list of entities, but got ${describeValue(options?.entities)}`);
  }
  const { entities, clock, actor, fields = {}, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw invalid(`has no option '${unknown}'. Use entities, clock, actor or fields`);
  for (const entity of entities) {
    if (!(entity instanceof EntitySchema)) assertClass(entity, 'Each of the entities of auditing()');
  }
  if (clock !== undefined && typeof clock !== 'function' && typeof clock?.now !== 'function') {
    throw invalid(`got ${describeValue(clock)} as its clock. Pass { now: () => Date } or (em) => a clock`);
  }
  if (actor !== undefined && typeof actor !== 'function') {
    throw invalid(`got ${describeValue(actor)} as its actor. Pass a function, (em) => the actor`);
  }
  for (const [field, name] of Object.entries(fields ?? {})) {
    if (!Object.hasOwn(defaultFields, field)) {
      throw invalid(`has no field '${field}' to rename. Use ${Object.keys(defaultFields).join(', ')}`);
    }
    if (name !== undefined && typeof name !== 'string') {
      throw invalid(`needs a property name for ${field}, but got ${describeValue(name)}`);
    }
  }
}

export function invalid(problem: string): MikroInjectError {
  return new MikroInjectError('INVALID_AUDIT_OPTIONS', `auditing() ${problem}.`);
}
