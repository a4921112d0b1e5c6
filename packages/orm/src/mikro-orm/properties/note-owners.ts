import { type EntityManager, type EntityMetadata, ReferenceKind } from '@mikro-orm/core';
import { valueOfProperty } from '../entity-record.ts';
import { extendManagers } from '../extend-entity-manager.ts';
import { ownBinding } from '../injection/binding.ts';
import { mikroFactoryOf } from '../manager-state.ts';
import { opened } from '../private-members.ts';
import { subclassInPlace } from '../subclass-in-place.ts';
import { type Holding, Holdings, type Owner } from './holding.ts';

/** On MikroORM's factory and unit of work: the holding that they give to an instance. */
const offered: unique symbol = Symbol('mikro-inject.offered');

interface Building {
  [offered]: Holding;
  createEntity(data: unknown, meta: EntityMetadata, options: unknown): object;
}

interface Persisting {
  [offered]: Holding;
  persist(entity: object, visited?: unknown, options?: unknown): void;
}

/** The prototypes whose instances need an owner, each with the properties that hold embeddables which do. */
const owned = new WeakMap<object, readonly string[]>();

/** Of an ORM's classes, marks those that have services, can turn out to be a class that has, or embed one. */
export function markOwned(metas: readonly EntityMetadata[], supplied: ReadonlySet<EntityMetadata>): void {
  const roots = new Set([...supplied].map(({ root }) => root));
  const embedding = (meta: EntityMetadata): string[] =>
    meta.props
      .filter(
        ({ kind, embedded, targetMeta }) => kind === ReferenceKind.EMBEDDED && !embedded && needs(targetMeta),
      )
      .map(({ name }) => name);
  const needs = (meta: EntityMetadata | undefined): boolean =>
    !!meta && (roots.has(meta.root) || !!meta.polymorphs?.some(needs) || embedding(meta).length > 0);

  for (const meta of metas) {
    if (!meta.prototype || !needs(meta)) continue;
    owned.set(meta.prototype, [...new Set([...(owned.get(meta.prototype) ?? []), ...embedding(meta)])]);
  }
}

/** The first owner stays. */
function claim(instance: object, offer: Holding): void {
  const embedded = owned.get(Object.getPrototypeOf(instance));
  if (!embedded) return;
  const held = Holdings.get(instance);
  if (!held?.owner) Holdings.set(instance, held ? { owner: offer.owner, read: held.read } : offer);
  for (const name of embedded) {
    for (const item of [valueOfProperty(instance, name)].flat())
      if (typeof item === 'object' && item !== null) claim(item, offer);
  }
}

let builder: Owner | undefined;

/** Who is running a constructor, whose instance cannot have an owner yet. */
export function currentBuilder(): Owner | undefined {
  return builder;
}

function offering(offer: Holding, build: () => object): object {
  const outer = builder;
  builder = offer.owner;
  try {
    const instance = build();
    claim(instance, offer);
    return instance;
  } finally {
    builder = outer;
  }
}

/** Gives `owner` what `build` returns, and answers for it while its constructor runs. */
export function builtBy(owner: Owner, build: () => object): object {
  return offering({ owner, read: undefined }, build);
}

const building = subclassInPlace<Building>(
  (Base) =>
    class extends Base {
      override createEntity(data: unknown, meta: EntityMetadata, options: unknown): object {
        return offering(this[offered], () => super.createEntity(data, meta, options));
      }
    },
);

// Each cascade comes through here, and so does each entity of a flush.
const persisting = subclassInPlace<Persisting>(
  (Base) =>
    class extends Base {
      override persist(entity: object, visited?: unknown, options?: unknown): void {
        claim(entity, this[offered]);
        super.persist(entity, visited, options);
      }
    },
);

/** Makes each entity manager of the ORM the owner of what it builds or persists. */
export function noteOwners(globalEm: EntityManager): void {
  extendManagers(
    { config: globalEm.config, em: globalEm },
    {
      adopt(em) {
        const offer = { owner: ownBinding(em), read: undefined };
        opened<Building>(building(mikroFactoryOf(em)))[offered] = offer;
        opened<Persisting>(persisting(em.getUnitOfWork(false)))[offered] = offer;
      },
    },
  );
}
