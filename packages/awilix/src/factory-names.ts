import { type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import type { AwilixContainer } from 'awilix';
import { ancestorsOf } from './ancestors-of.ts';
import { type Name, type Recipe, type Registration, recipe } from './recipe.ts';

// Awilix looks up by name only, and listing a container costs as much as it is large. So that a request
// need not list it, the names seen for each class are kept as hints, which the container must confirm.

interface Hints {
  readonly names: Set<Name>;
  /** Resolvers that have not been seen in a container yet. */
  unplaced: number;
}

const hintsByClass = new WeakMap<EntityClass, Hints>();
const placed = new WeakSet<Recipe>();

export function announce({ entityClass }: Recipe): void {
  const hints = hintsByClass.get(entityClass) ?? { names: new Set(), unplaced: 0 };
  hints.unplaced++;
  hintsByClass.set(entityClass, hints);
}

/** Notes the name of every entity factory that the container or a parent has. */
export function survey(container: AwilixContainer): void {
  for (const { registrations } of ancestorsOf(container)) {
    for (const name of Reflect.ownKeys(registrations)) {
      const found = (registrations[name] as Registration)[recipe];
      const hints = found && hintsByClass.get(found.entityClass);
      if (!found || !hints) continue;
      hints.names.add(name);
      if (!placed.has(found)) hints.unplaced--;
      placed.add(found);
    }
  }
}

/** The name that resolves to the class's factory. A scope may have registered anything over it. */
export function factoryName(container: AwilixContainer, entityClass: EntityClass): Name | undefined {
  const hints = hintsByClass.get(entityClass);
  if (!hints) return undefined;
  const confirmed = (): Name[] =>
    [...hints.names].filter((name) => declaration(container, name)?.[recipe]?.entityClass === entityClass);

  let names = hints.unplaced > 0 ? [] : confirmed();
  if (names.length === 0) {
    survey(container);
    names = confirmed();
  }
  if (names.length <= 1) return names[0];
  throw new MikroInjectError(
    'DUPLICATE_FACTORY',
    `${entityClass.name} has more than one factory: ${names.map((name) => `'${String(name)}'`).join(' and ')}. ` +
      'Keep one. To override a factory in a scope, register it there under the same name.',
  );
}

/** The nearest `asEntityFactory` under that name. It also speaks for a plain override of it in a scope. */
export function declaration(container: AwilixContainer, name: Name): Registration | undefined {
  for (const ancestor of ancestorsOf(container)) {
    const registration: Registration | null = ancestor.getRegistration(name);
    if (!registration || registration[recipe]) return registration ?? undefined;
  }
  return undefined;
}
