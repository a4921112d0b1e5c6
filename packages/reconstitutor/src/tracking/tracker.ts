import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { EntityMetadata } from '@mikro-orm/core';
import { ColumnSet, kindOfProperty } from '../mikro-orm/column-set.ts';

/** The properties of one class that a `tracks` lists. */
export interface Tracker {
  readonly names: readonly string[];
  /** The unmapped ones. */
  readonly fields: readonly string[];
  readonly columns: ColumnSet | undefined;
}

export function trackerFor(meta: EntityMetadata, tracks: readonly string[]): Tracker {
  const names = [...new Set(tracks)];
  const mapped = names.filter((name) => kindOfProperty(meta, name) === 'column');
  return {
    names,
    fields: names.filter((name) => !mapped.includes(name)),
    columns: mapped.length > 0 ? new ColumnSet(meta, mapped) : undefined,
  };
}

export function assertTrackable(meta: EntityMetadata, tracks: readonly string[], owner: string): void {
  for (const name of tracks) {
    const obstacle = obstacleTo(meta, name);
    if (!obstacle) continue;
    throw new MikroInjectError(
      'UNTRACKABLE_PROPERTY',
      `The ${owner} cannot track ${meta.className}.${name}: ${obstacle}`,
    );
  }
}

function obstacleTo(meta: EntityMetadata, name: string): string | undefined {
  const kind = kindOfProperty(meta, name);
  if (kind === 'column') return undefined;
  if (kind === 'other') {
    return (
      'a flush does not compare a collection, the inverse side of a relation or a value that the database ' +
      'makes. Track a column that changes with it, or give the other side a reconstitutor.'
    );
  }
  if (name.startsWith('#'))
    return 'nothing outside the class can reach it. Track a getter and setter for it.';
  if (name.includes('.')) return 'a path is not followed. Track the property that it starts with.';
  for (let owner = meta.class.prototype; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (!descriptor) continue;
    if (typeof descriptor.value === 'function') return 'it is a method. Track the properties that it reads.';
    if (!descriptor.get === !descriptor.set) return undefined;
    return 'it needs both a getter and a setter, so that a rollback can put its value back. Add the other, or track the field behind it.';
  }
  return undefined;
}
