import type { EntityFactory } from '@mikro-inject/entity-factory';
import type { EntityManager, ForkOptions } from '@mikro-orm/core';
import { currentManager } from '../manager-state.ts';
import { opened } from '../private-members.ts';
import type { Borrower } from './borrower.ts';
import type { Level } from './level.ts';
import type { OuterScope } from './outer-scopes.ts';
import type { Household } from './shared-entities.ts';

/** Where an entity manager, and MikroORM's factory inside it, keep their `Binding`, which is a `ScopeBinding`. */
export const binding: unique symbol = Symbol.for('mikro-inject.binding');

/** The option is declared in `orm`'s main entry point, which a package that imports only its internals lacks. */
export type FactoryForkOptions = ForkOptions & { entityFactory?: EntityFactory };

/** Among the options of the `fork()` that makes a scope's `em`. */
export const forBorrower: unique symbol = Symbol();

/** One entity manager, the factory that builds its entities, and its place among the request's contexts and transactions. */
export class ScopeBinding {
  readonly em: EntityManager;
  /** The factory in the ORM's options. */
  readonly root: EntityFactory;
  factory: EntityFactory;
  /**
   * How it got its factory: from `runInScope` or as a scope's `em`, from `fork({ entityFactory })`, or as any
   * fork does. Only the last stands for another scope's context. The forks of an `'option'` are the same.
   */
  origin: 'scope' | 'option' | 'inherited' = 'inherited';
  /** While set, the entity manager answers for itself, whichever context is current. */
  isPinned = false;
  outerScopes: readonly OuterScope[] | undefined = undefined;
  /** MikroORM 7 keeps these three private. Forks with the same `filterVersion` have the same filters. */
  flushMode: ForkOptions['flushMode'] = undefined;
  disableTransactions: boolean | undefined = undefined;
  filterVersion: symbol | undefined = undefined;
  /** Set on a scope's `em`. */
  borrower: Borrower | undefined = undefined;
  /** The scopes' `em`s that were used in this context, which may live for ever. */
  borrowers: Set<WeakRef<ScopeBinding>> | undefined = undefined;
  /** The transaction or savepoint that it hosts or has joined. */
  level: Level | undefined = undefined;
  /** Set once it has shared a transaction. */
  household: Household | undefined = undefined;
  /** Its flushes that began while it shared no transaction, and so took no turn. */
  runningFlushes = 0;

  constructor(em: EntityManager, root: EntityFactory) {
    this.em = em;
    this.factory = this.root = root;
  }

  get isScoped(): boolean {
    return this.factory !== this.root;
  }

  use(factory: EntityFactory): void {
    this.factory = factory;
  }

  /** For synchronous work only. */
  pinned<T>(work: (em: EntityManager) => T): T {
    const wasPinned = this.isPinned;
    this.isPinned = true;
    try {
      return work(this.em);
    } finally {
      this.isPinned = wasPinned;
    }
  }

  get transaction(): object | undefined {
    return this.pinned((em) => em.getTransactionContext());
  }

  set transaction(transaction: object | undefined) {
    this.pinned((em) => (transaction ? em.setTransactionContext(transaction) : em.resetTransactionContext()));
  }
}

export const bindingOf = (em: object): ScopeBinding => opened<{ [binding]: ScopeBinding }>(em)[binding];

/** That of the entity manager which `em` stands for now. Another ORM's may have none. */
export const bindingBehind = (em: Pick<EntityManager, 'getContext'>): ScopeBinding | undefined =>
  bindingOf(em.getContext(false));

/** The binding of `candidate`, if that is a fork of the same ORM as `em`. Two ORMs can share a context name. */
export const bindingIn = (
  em: EntityManager,
  candidate: EntityManager | undefined,
): ScopeBinding | undefined =>
  candidate?.config === em.config && !candidate.global ? bindingOf(candidate) : undefined;

/** What the global entity manager of `em`'s ORM stands for at this moment, unless that is itself. */
export const bindingOfContext = (em: EntityManager): ScopeBinding | undefined =>
  bindingIn(em, currentManager(em));
