import { keyTextOf } from './mikro-orm/entity-record.ts';

/** Takes entities of one class. */
export function describeEntities(entities: readonly object[]): string {
  const keys = entities.map((entity) => keyTextOf(entity) ?? '(no key)');
  return `${entities[0]?.constructor.name} ${firstFew(keys, ', ')}`;
}

export function firstFew(items: readonly string[], separator: string): string {
  const shown = items.slice(0, 5).join(separator);
  return items.length > 5 ? `${shown} and ${items.length - 5} more` : shown;
}
