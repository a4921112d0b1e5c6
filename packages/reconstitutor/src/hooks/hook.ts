import { messageOf } from '@mikro-inject/entity-factory/internals';
import { describeEntities } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import type { HookContext, HookName, SaveContext } from '../reconstitutor.ts';
import type { Tracker } from '../tracking/tracker.ts';

/** One method of one reconstitutor. */
export interface Hook {
  readonly name: HookName;
  readonly owner: string;
  /** What its reconstitutor tracks, if it has `tracks`. */
  readonly tracker?: Tracker | undefined;
  /** Whether its reconstitutor saves state without saying which. */
  readonly savesBlindly?: boolean;
  /** Takes the entity, or the list of them for `onLoadMany`. */
  readonly run: (subject: object, context: HookContext | SaveContext) => unknown;
}

const noChanges = Object.freeze({});

/** Reconstitutors without `tracks` are told the same of every entity, so they share two contexts. */
export function untrackedContexts(em: EntityManager): (isNew: boolean) => SaveContext {
  const ofNew = { em, changes: noChanges, isNew: true };
  const ofStored = { em, changes: noChanges, isNew: false };
  return (isNew) => (isNew ? ofNew : ofStored);
}

export function describeCall({ name, owner }: Hook, subject: object): string {
  return `${name} of ${owner} for ${describeEntities(Array.isArray(subject) ? subject : [subject])}`;
}

export function describeFailure(hook: Hook, subject: object, thrown: unknown): string {
  return `${describeCall(hook, subject)} threw "${messageOf(thrown)}"`;
}
