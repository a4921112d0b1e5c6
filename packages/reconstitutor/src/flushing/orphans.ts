import { MikroInjectError } from '@mikro-inject/entity-factory';
import {
  describeEntities,
  forkWithin,
  heldInstance,
  parentsOf,
  unflushedProperties,
} from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { knownStateOf } from '../entity-state.ts';
import type { Registry } from '../matching/registry.ts';
import { Cut, changedCollections, type Items } from '../mikro-orm/collection-rows.ts';

/** A row that a flush deletes with one statement for a whole collection. */
export interface Orphan {
  /** What its hooks get: `held` if that is loaded, and otherwise a copy. */
  readonly entity: object;
  /** The flushing entity manager's instance. */
  readonly held: object | undefined;
  readonly cut: Cut;
}

const none: readonly never[] = [];

/** Finds those rows for one flush. They are read into a fork, so that MikroORM writes just what it would have. */
export class Orphans {
  readonly #em: EntityManager;
  readonly #registry: Registry;
  #fork: EntityManager | undefined;
  #read: Map<Items, { readonly cut: Cut; readonly rows: readonly object[] }> | undefined;

  constructor(em: EntityManager, registry: Registry) {
    this.#em = em;
    this.#registry = registry;
  }

  /** Before MikroORM has computed its changes. */
  expected(removed: ReadonlySet<object>): readonly Cut[] {
    const { links } = this.#registry;
    if (links.size === 0) return none;
    return this.#cutsOf(changedCollections(this.#em, links).filter(({ owner }) => !removed.has(owner)));
  }

  /** Once it has. */
  planned(): readonly Cut[] {
    if (this.#registry.links.size === 0) return none;
    return this.#cutsOf(this.#em.getUnitOfWork(false).getCollectionUpdates());
  }

  /** Leaves out the rows that are `removed` in the ordinary way, and those that are being given another owner. */
  async of(cuts: readonly Cut[], removed: ReadonlySet<object>): Promise<Orphan[]> {
    const orphans = new Map<object, Orphan>();
    for (const cut of cuts) {
      const { prop, toOwner, toItem } = cut.link;
      for (const copy of await this.#rowsOf(cut)) {
        const held = heldInstance(this.#em, copy);
        if (held && removed.has(held)) continue;
        if (held && unflushedProperties(this.#em, held).some(({ name }) => name === toOwner)) continue;
        const entity = held && knownStateOf(held)?.isSettled ? held : copy;
        if (toItem || prop.orphanRemoval) orphans.set(entity, { entity, held, cut });
        else if (this.#registry.hooksOf(copy)?.tracked?.names.includes(toOwner)) throw notLoaded(cut, copy);
      }
    }
    return [...orphans.values()];
  }

  /** Those that MikroORM goes on holding for an orphan's row, also around `em.transactional` with `clear: true`. */
  instancesOf(entity: object): object[] {
    return [this.#em, ...parentsOf(this.#em)].flatMap((em) => heldInstance(em, entity) ?? []);
  }

  #cutsOf(collections: readonly Items[]): Cut[] {
    return collections.flatMap((collection) => Cut.of(collection, this.#registry.links) ?? []);
  }

  /** A hook may have changed the collection since its rows were read. */
  async #rowsOf(cut: Cut): Promise<readonly object[]> {
    this.#read ??= new Map();
    const known = this.#read.get(cut.collection);
    if (known?.cut.isSameAs(cut)) return known.rows;
    this.#fork ??= forkWithin(this.#em, this.#em.getTransactionContext());
    const rows = await cut.read(this.#fork);
    this.#read.set(cut.collection, { cut, rows });
    return rows;
  }
}

function notLoaded({ collection, link }: Cut, row: object): MikroInjectError {
  return new MikroInjectError(
    'COLLECTION_NOT_LOADED',
    `Cannot flush ${describeEntities([collection.owner])}: its '${link.prop.name}' were replaced without being loaded, ` +
      `so MikroORM would clear '${link.toOwner}' of ${describeEntities([row])} past the reconstitutor that tracks it. ` +
      'Load the collection before you call set() or removeAll().',
  );
}
