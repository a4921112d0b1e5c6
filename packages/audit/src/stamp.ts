import type { EntityManager, EntityMetadata } from '@mikro-orm/core';
import { actorFor } from './actor-for.ts';
import type { Actor, AuditOptions } from './audit-options.ts';
import type { Field } from './audited-classes.ts';
import { readClock, timeFor } from './read-clock.ts';

/** The fields to set on one entity, or on one row of an upsert. */
export interface Target {
  readonly entity: object;
  readonly meta: EntityMetadata;
  readonly fields: readonly Field[];
}

/** Sets the fields from one reading of the clock and the actor. When it throws, it has set none. */
export async function stamp(
  em: EntityManager,
  options: AuditOptions,
  targets: readonly Target[],
): Promise<void> {
  let needsTime = false;
  const actorFields = new Map<Field, EntityMetadata>();
  let previous: readonly Field[] | undefined;
  for (const { meta, fields } of targets) {
    if (fields === previous) continue;
    previous = fields;
    for (const field of fields) {
      if (field.isTime) needsTime = true;
      else actorFields.set(field, meta);
    }
  }
  const time = needsTime ? readClock(options.clock, em) : 0;
  const actor: Actor = actorFields.size > 0 ? await options.actor?.(em) : undefined;
  const actors = new Map<Field, unknown>();
  for (const [field, meta] of actorFields) actors.set(field, actorFor(em, meta, field.prop, actor));

  for (const { entity, fields } of targets) {
    for (const field of fields) {
      // An assignment takes a fraction of the time of Reflect.set.
      (entity as Record<string, unknown>)[field.prop.name] = field.isTime
        ? timeFor(field.prop, time)
        : actors.get(field);
    }
  }
}

export function isEmpty(entity: object, field: Field): boolean {
  return (Reflect.get(entity, field.prop.name) ?? null) === null;
}
