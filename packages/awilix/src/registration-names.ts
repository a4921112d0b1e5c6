import { type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import type { AwilixContainer } from 'awilix';
import { ancestorsOf } from './ancestors-of.ts';
import { type Name, type Registration, recipe, supplies } from './recipe.ts';

interface Hints {
  readonly names: Set<Name>;
  /** Resolvers that have not been seen in a container yet. */
  unplaced: number;
}

interface ForClass {
  readonly entityClass: EntityClass;
}

/**
 * Finds one kind of our registrations by class. Awilix looks up by name only, and listing a container costs as
 * much as it is large. So that a request need not list it, the names seen for each class are kept as hints,
 * which the container must confirm.
 */
class RegistrationNames {
  readonly #hints = new WeakMap<EntityClass, Hints>();
  readonly #placed = new WeakSet<ForClass>();
  readonly #mark: typeof recipe | typeof supplies;
  readonly #kind: string;

  constructor(mark: typeof recipe | typeof supplies, kind: string) {
    this.#mark = mark;
    this.#kind = kind;
  }

  announce({ entityClass }: ForClass): void {
    const hints = this.#hints.get(entityClass) ?? { names: new Set(), unplaced: 0 };
    hints.unplaced++;
    this.#hints.set(entityClass, hints);
  }

  /** Notes the name of every registration of this kind that the container or a parent has. */
  survey(container: AwilixContainer): void {
    for (const { registrations } of ancestorsOf(container)) {
      for (const name of Reflect.ownKeys(registrations)) {
        const found = (registrations[name] as Registration)[this.#mark];
        const hints = found && this.#hints.get(found.entityClass);
        if (!found || !hints) continue;
        hints.names.add(name);
        if (!this.#placed.has(found)) hints.unplaced--;
        this.#placed.add(found);
      }
    }
  }

  /** The name of the class's registration. A scope may have registered anything over it. */
  nameOf(container: AwilixContainer, entityClass: EntityClass): Name | undefined {
    const hints = this.#hints.get(entityClass);
    if (!hints) return undefined;
    const confirmed = (): Name[] =>
      [...hints.names].filter(
        (name) => this.declaration(container, name)?.[this.#mark]?.entityClass === entityClass,
      );

    let names = hints.unplaced > 0 ? [] : confirmed();
    if (names.length === 0) {
      this.survey(container);
      names = confirmed();
    }
    if (names.length <= 1) return names[0];
    throw new MikroInjectError(
      'DUPLICATE_FACTORY',
      `${entityClass.name} has more than one ${this.#kind}: ${names.map((name) => `'${String(name)}'`).join(' and ')}. ` +
        'Keep one. To override it in a scope, register it there under the same name.',
    );
  }

  /** The nearest registration of this kind under that name. It also speaks for a plain override of it in a scope. */
  declaration(container: AwilixContainer, name: Name): Registration | undefined {
    for (const ancestor of ancestorsOf(container)) {
      const registration: Registration | null = ancestor.getRegistration(name);
      if (!registration || registration[this.#mark]) return registration ?? undefined;
    }
    return undefined;
  }
}

export const factoryNames: RegistrationNames = new RegistrationNames(recipe, 'factory');
export const servicesNames: RegistrationNames = new RegistrationNames(supplies, 'asEntityServices');
