import { messageOf } from '@mikro-inject/entity-factory/internals';
import { lifecycle } from '@mikro-inject/orm/internals';
import type { HookContext, HookName } from './reconstitutor.ts';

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

/** Takes entities of one class. */
export function describeEntities(entities: readonly object[]): string {
  const keys = entities.map((entity) => lifecycle.keyTextOf(entity) ?? '(no key)');
  return `${entities[0]?.constructor.name} ${firstFew(keys, ', ')}`;
}

export function firstFew(items: readonly string[], separator: string): string {
  const shown = items.slice(0, 5).join(separator);
  return items.length > 5 ? `${shown} and ${items.length - 5} more` : shown;
}
