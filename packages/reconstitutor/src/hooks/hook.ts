import { messageOf } from '@mikro-inject/entity-factory/internals';
import { describeEntities } from '../describe-entities.ts';
import type { HookContext, HookName } from '../reconstitutor.ts';

/** One method of one reconstitutor. */
export interface Hook {
  readonly name: HookName;
  readonly owner: string;
  /** Takes the entity, or the list of them for `onLoadMany`. */
  readonly run: (subject: object, context: HookContext) => unknown;
}

export function describeCall({ name, owner }: Hook, subject: object): string {
  return `${name} of ${owner} for ${describeEntities(Array.isArray(subject) ? subject : [subject])}`;
}

export function describeFailure(hook: Hook, subject: object, thrown: unknown): string {
  return `${describeCall(hook, subject)} threw "${messageOf(thrown)}"`;
}
