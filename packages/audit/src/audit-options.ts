import { type AnyClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { assertClass, describeValue } from '@mikro-inject/entity-factory/internals';
import type { EntityManager } from '@mikro-orm/core';

/** The source of the time: a `Date`, or the value of a custom type such as a Temporal instant. */
export interface Clock<Time extends object = Date> {
  now(): Time;
}

/** Who is acting: an entity, a `Ref` to one, a key, or nobody. */
export type Actor = object | string | number | bigint | null | undefined;

/** The property that holds each audit field. */
export interface AuditFields {
  readonly createdAt: string;
  readonly updatedAt: string;
  readonly createdBy: string;
  readonly updatedBy: string;
  /** Filled only with the `softDelete` option. */
  readonly deletedBy?: string;
}

/** The options of `auditing`. */
export interface AuditOptions<Time extends object = Date> {
  /** Classes or entity schemas. Their subclasses are audited too. */
  readonly entities: readonly (AnyClass | { readonly meta: { readonly class: unknown } })[];
  /** Read once per flush, upsert or clone. Default: the system's. */
  readonly clock?: Clock<Time> | ((em: EntityManager) => Clock<Time>);
  /** Asked at most once per flush, upsert or clone, with the entity manager that does it. */
  readonly actor?: (em: EntityManager) => Actor | Promise<Actor>;
  /** Other names for the fields. */
  readonly fields?: Partial<AuditFields>;
  /** Properties whose change does not count as an update, such as a last-seen time or a counter. */
  readonly ignore?: readonly string[];
  /** The property that marks a row as deleted. Setting it fills `deletedBy`, and emptying it clears that. */
  readonly softDelete?: string;
}

/** The options, whatever their clock gives. */
export type Settings = AuditOptions<object>;

export const defaultFields: Required<AuditFields> = {
  createdAt: 'createdAt',
  updatedAt: 'updatedAt',
  createdBy: 'createdBy',
  updatedBy: 'updatedBy',
  deletedBy: 'deletedBy',
};

export function checkOptions(options: Settings): void {
  if (!Array.isArray(options?.entities)) {
    throw invalid(`needs a list of entities, but got ${describeValue(options?.entities)}`);
  }
  const { entities, clock, actor, fields = {}, ignore = [], softDelete, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown)
    throw invalid(`has no option '${unknown}'. Use entities, clock, actor, fields, ignore or softDelete`);
  for (const entity of entities) {
    // A schema is known by its shape, since it may come from another copy of MikroORM.
    if (typeof entity !== 'object' || !entity?.meta)
      assertClass(entity, 'Each of the entities of auditing()');
  }
  if (clock !== undefined && typeof clock !== 'function' && typeof clock?.now !== 'function') {
    throw invalid(`got ${describeValue(clock)} as its clock. Pass { now: () => Date } or (em) => a clock`);
  }
  if (actor !== undefined && typeof actor !== 'function') {
    throw invalid(`got ${describeValue(actor)} as its actor. Pass a function, (em) => the actor`);
  }
  if (!Array.isArray(ignore) || ignore.some((name) => typeof name !== 'string')) {
    throw invalid(`needs a list of property names to ignore, but got ${describeValue(ignore)}`);
  }
  if (softDelete !== undefined && typeof softDelete !== 'string') {
    throw invalid(
      `needs a property name for softDelete, such as 'deletedAt', but got ${describeValue(softDelete)}`,
    );
  }
  if (fields?.deletedBy !== undefined && softDelete === undefined) {
    throw invalid(
      "renames deletedBy but would never fill it. Name the property that marks a deleted row, as in softDelete: 'deletedAt'",
    );
  }
  checkFields(fields ?? {});
}

function checkFields(fields: object): void {
  for (const [field, name] of Object.entries(fields)) {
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
