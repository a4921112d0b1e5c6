import type { EntityClass } from '@mikro-inject/entity-factory';
import { allMetadata, type OpenEntity, opened, targetsOf } from '@mikro-inject/orm/internals';
import type {
  EntityMetadata,
  EntityName,
  EntityProperty,
  EntitySchema,
  MetadataStorage,
} from '@mikro-orm/core';

type IsWanted = (entityClass: EntityClass) => boolean;

/** Knows which classes can lead to a wanted one, so that work on all the others is left alone. */
export class Reach {
  readonly #metadata: MetadataStorage;
  readonly #isWanted: IsWanted;
  readonly #routes = new Map<EntityMetadata, Route | null>();
  // Entities come in long runs of one class.
  #lastMeta: EntityMetadata | undefined;
  #lastRoute: Route | null = null;

  constructor(metadata: MetadataStorage, isWanted: IsWanted) {
    this.#metadata = metadata;
    this.#isWanted = isWanted;
  }

  /** Whether a query for this class, name or schema can load a wanted entity. */
  coversQueryFor(entityName: EntityName): boolean {
    const meta = this.#metadata.find(entityName);
    return meta !== undefined && this.from(meta) !== null;
  }

  /** A reference has the class of its relation, and may turn out to be any class of that hierarchy. */
  mayBeWanted(entity: object): boolean {
    return this.of(entity)?.mayBeWanted === true;
  }

  of(entity: object): Route | null {
    return this.from(opened<OpenEntity>(entity).__meta);
  }

  /** Null if no wanted entity can be reached from this class. */
  from(meta: EntityMetadata): Route | null {
    if (meta === this.#lastMeta) return this.#lastRoute;
    let route = this.#routes.get(meta);
    if (route === undefined) {
      route = this.#leadsToWanted([meta]) ? this.#routeFrom(meta) : null;
      this.#routes.set(meta, route);
    }
    this.#lastMeta = meta;
    this.#lastRoute = route;
    return route;
  }

  #routeFrom(meta: EntityMetadata): Route {
    return {
      mayBeWanted: this.#family(meta).some((member) => this.#wants(member)),
      relations: meta.relations.filter((prop) => !prop.mapToPk && this.#leadsToWanted(targetsOf(prop))),
    };
  }

  #leadsToWanted(starts: EntityMetadata[]): boolean {
    const reached = new Set(starts);
    for (const meta of reached) {
      if (this.#wants(meta)) return true;
      for (const next of [...this.#family(meta), ...meta.props.flatMap(targetsOf)]) reached.add(next);
    }
    return false;
  }

  #wants(meta: EntityMetadata): boolean {
    return isEntityClass(meta) && this.#isWanted(meta.class);
  }

  #family(meta: EntityMetadata): EntityMetadata[] {
    if (!meta.root.discriminatorMap) return [meta];
    return allMetadata(this.#metadata).filter((other) => other.root.class === meta.root.class);
  }
}

interface Route {
  readonly mayBeWanted: boolean;
  readonly relations: readonly EntityProperty[];
}

/** The classes that can have instances with rows of their own. */
export function entityClassesOf(metadata: MetadataStorage): EntityClass[] {
  return allMetadata(metadata)
    .filter(isEntityClass)
    .map((meta) => meta.class);
}

/** That of the nearest mapped class, for a subclass that is not mapped itself. */
export function metadataOfClass(metadata: MetadataStorage, entityClass: unknown): EntityMetadata | undefined {
  if (!entityClass) return undefined;
  const own = allMetadata(metadata).find((meta) => meta.class === entityClass);
  return own ?? metadataOfClass(metadata, Object.getPrototypeOf(entityClass));
}

/** For a schema without a class, MikroORM 6 generates one that only its own copy of the metadata has. */
export function classOfSchema({ meta }: EntitySchema, classes: readonly EntityClass[]): object | undefined {
  return meta.class ?? classes.find(({ name }) => name === meta.className);
}

const isEntityClass = (meta: EntityMetadata): boolean =>
  // MikroORM 6.4 gives a pivot table no class.
  meta.class !== undefined && !meta.embeddable && (!meta.abstract || meta.discriminatorValue !== undefined);
