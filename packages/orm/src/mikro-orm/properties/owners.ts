import type { EntityFactory } from '@mikro-inject/entity-factory';
import { privateSlot, type Slot } from './private-slot.ts';

/** An entity manager's binding. Its factory is looked up at each first read, since Nest gives it one late. */
export interface Owner {
  readonly factory: EntityFactory;
}

/** Whose services an instance reads. Not its `__em`, which a commit or a merge changes, and an embeddable lacks. */
export const owners: Slot<Owner> = privateSlot();

let builder: Owner | undefined;

export function hasOwner(instance: object): boolean {
  return owners.get(instance) !== undefined;
}

/** The first owner stays. */
export function adopt(instance: object, owner: Owner): void {
  if (!hasOwner(instance)) owners.set(instance, owner);
}

/** Who is running a constructor, whose instance cannot have an owner yet. */
export function currentBuilder(): Owner | undefined {
  return builder;
}

export function buildingFor<T>(owner: Owner, build: () => T): T {
  const outer = builder;
  builder = owner;
  try {
    return build();
  } finally {
    builder = outer;
  }
}
