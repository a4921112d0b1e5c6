import { type EntityManager, ReferenceKind, ScalarReference, Utils } from '@mikro-orm/core';
import { actorFor } from './actor-for.ts';
import type { Actor, Settings } from './audit-options.ts';
import type { Field } from './audited-classes.ts';
import { type Reading, readClock } from './read-clock.ts';
import { timeFor } from './time-for.ts';

/** The fields to set on one entity, or on the data of an upsert or clone. */
export interface Target {
  readonly entity: object;
  readonly fields: readonly Field[];
}

/** Puts back what the fields held, in the targets that `isUnwritten` accepts and where nobody has set them since. */
export type TakeBack<T> = (isUnwritten?: (target: T) => boolean) => void;

/** Sets the fields from one reading of the clock and the actor. When it throws, it has set none. */
export async function stamp<T extends Target>(
  em: EntityManager,
  settings: Settings,
  targets: readonly T[],
): Promise<TakeBack<T>> {
  const needed = new Set<Field>();
  let previous: readonly Field[] | undefined;
  let count = 0;
  for (const { fields } of targets) {
    if (fields !== previous) for (const field of fields) needed.add(field);
    previous = fields;
    count += fields.length;
  }

  const values = new Map<Field, () => unknown>();
  let reading: Reading | undefined;
  let acting: { actor: Actor } | undefined;
  for (const field of needed) {
    if (field.takes === 'time') {
      reading ??= readClock(settings.clock, em);
      values.set(field, timeFor(em, field, reading));
    } else if (field.takes === 'actor') {
      acting ??= { actor: await settings.actor?.(em) };
      const actor = actorFor(em, field.meta, field.prop, acting.actor);
      values.set(field, () => actor);
    }
  }

  // Each old value and then its new one, in one list: garbage per entity shows in a large flush.
  const log = new Array<unknown>(count * 2);
  let index = 0;
  for (const { entity, fields } of targets) {
    // An assignment takes a fraction of the time of Reflect.set.
    const record = entity as Record<string, unknown>;
    for (const field of fields) {
      const { name, ref, kind } = field.prop;
      const value = values.get(field)?.() ?? null;
      log[index++] = record[name];
      record[name] =
        ref && kind === ReferenceKind.SCALAR && Utils.isEntity(entity)
          ? new ScalarReference(value, true)
          : value;
      log[index++] = record[name];
    }
  }
  return (isUnwritten) => takeBack(targets, log, isUnwritten);
}

function takeBack<T extends Target>(
  targets: readonly T[],
  log: readonly unknown[],
  isUnwritten = (_target: T) => true,
): void {
  let index = 0;
  for (const target of targets) {
    for (const { prop } of target.fields) {
      const [before, after] = [log[index++], log[index++]];
      if (isUnwritten(target) && Reflect.get(target.entity, prop.name) === after)
        Reflect.set(target.entity, prop.name, before);
    }
  }
}
