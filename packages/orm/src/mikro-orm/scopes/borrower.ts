import type { EntityFactory } from '@mikro-inject/entity-factory';
import type { EntityManager, EventManager } from '@mikro-orm/core';
import { opened } from '../private-members.ts';
import { ifOpen, type Level, levelFor } from './level.ts';
import type { Loan } from './loans.ts';
import { forkForScope } from './run-with-factory.ts';
import { type FactoryForkOptions, forBorrower, type ScopeBinding } from './scope-binding.ts';
import type { OpenManager } from './scope-internals.ts';

// A service holds its scope's `em`, and is called inside a plain `RequestContext` or `orm.em.transactional`. That
// `em` cannot stand for the context, whose entities would lack the scope's services. So it is a borrower: it keeps
// its unit of work, and at each call takes the settings and the transaction of the context, its lender.

/** `em.fork({ useContext: true })` that keeps a scope's factory, and so its own unit of work. */
export function scopeEntityManager<EM extends EntityManager>(em: EM, factory: EntityFactory): EM {
  const options = { useContext: true, [forBorrower]: true };
  const own = forkForScope(em, factory, options);
  own.borrower = new Borrower(own);
  return own.em as EM;
}

/** What can be copied from one entity manager to another. Filters cannot; see `recording-settings.ts`. */
function settingsOf(bound: ScopeBinding) {
  return bound.pinned((manager) => {
    const { schema, loggerContext, signal, inflightQueryAbortStrategy } = opened<OpenManager>(manager);
    const session = opened<OpenManager>(manager).getSessionContext?.();
    const fields = { schema, loggerContext, signal, inflightQueryAbortStrategy };
    return { fields, session, flushMode: bound.flushMode };
  });
}

export class Borrower {
  readonly #own: ScopeBinding;
  /** The context of the latest call. */
  lender: ScopeBinding | undefined;
  /** Set while another member of this transaction flushes it. */
  flushedIn: Level | undefined;
  loans: Loan[] = [];
  /** What was set on the entity manager itself, which goes on top of what it borrows. */
  settings: Map<string, (em: OpenManager) => void> | undefined;
  /** Its settings from before it first borrowed any, and the reference by which lenders know it. */
  #home: (ReturnType<typeof settingsOf> & { ref: WeakRef<ScopeBinding> }) | undefined;
  /** Its own transaction, from `begin()` or a flush. */
  #begun: object | undefined;
  #hasLentTransaction = false;

  constructor(own: ScopeBinding) {
    this.#own = own;
  }

  /** Takes the settings and the transaction of `context`, or with none goes back to its own. */
  borrow(context: ScopeBinding | undefined): void {
    const own = this.#own;
    const lender = context ?? this.flushedIn?.openLevels.find(({ host }) => !host.isScoped)?.host;
    if (!lender && !this.lender) return;
    const home = this.#home ?? this.#leaveHome();
    if (lender && !lender.borrowers?.has(home.ref)) addBorrowers(lender, [home.ref]);
    if (!this.#hasLentTransaction) this.#begun = own.transaction;
    const level = lender && (context ? levelFor(lender) : this.flushedIn);
    for (const outer of level?.openLevels ?? []) outer.join(own);
    const lent = ifOpen(level?.host.transaction);
    this.lender = lender;
    this.#hasLentTransaction = !!lent;
    own.level = level;
    const { fields, session, flushMode } = lender ? settingsOf(lender) : home;
    this.#apply(own, lent ?? ifOpen(this.#begun), (em) => {
      Object.assign(em, fields).setFlushMode(flushMode);
      em.clearSessionContext?.();
      if (session) em.setSessionContext?.(session);
    });
  }

  /** The event manager of the context in which the calling code runs, if that is a lender. */
  lentEvents(): EventManager | undefined {
    // This is asked for each row, and most never borrow.
    if (!this.#home) return undefined;
    const { em } = this.#own;
    return em.getContext(false) === em ? this.lender?.em.getEventManager() : undefined;
  }

  /** A fork of the lender, since MikroORM 7 has no other way to copy filters. */
  fork(lender: ScopeBinding, options: FactoryForkOptions): EntityManager {
    const own = this.#own;
    const all = { ...options, disableContextResolution: true };
    const fork = forkForScope(lender.em, options.entityFactory ?? own.factory, all);
    fork.origin = options.entityFactory ? 'option' : 'inherited';
    this.#apply(fork, options.keepTransactionContext ? own.transaction : undefined);
    fork.pinned((em) => {
      if (options.schema) em.schema = options.schema;
      if (options.flushMode) em.setFlushMode(options.flushMode);
    });
    if (options.clear === false) passEntities(own.em, fork.em);
    return fork.em;
  }

  #apply(to: ScopeBinding, transaction: object | undefined, first?: (em: OpenManager) => void): void {
    // MikroORM refuses to set a session inside a transaction.
    to.transaction = undefined;
    to.pinned((em) => {
      for (const set of [first, ...(this.settings?.values() ?? [])]) set?.(opened(em));
    });
    to.transaction = transaction;
  }

  #leaveHome() {
    const own = this.#own;
    // Calls in two contexts may overlap. A query reads one of these just before the private transaction field.
    for (const key of ['driver', 'withSessionContext'] as const) {
      const value = opened<OpenManager>(own.em)[key];
      if (value) Object.defineProperty(own.em, key, { get: () => own.em.getContext(false) && value });
    }
    this.#home = { ...settingsOf(own), ref: new WeakRef(own) };
    return this.#home;
  }
}

export function addBorrowers(lender: ScopeBinding, borrowers: Iterable<WeakRef<ScopeBinding>>): void {
  lender.borrowers ??= new Set();
  for (const ref of borrowers) lender.borrowers.add(ref);
  // Now and then, forget the scopes that are gone.
  if (lender.borrowers.size % 256 > 0) return;
  for (const ref of lender.borrowers) if (!ref.deref()) lender.borrowers.delete(ref);
}

/** What MikroORM does for a transaction's fork. */
function passEntities(from: EntityManager, to: EntityManager): void {
  const [source, target] = [from.getUnitOfWork(false), to.getUnitOfWork(false)];
  for (const entity of source.getIdentityMap()) target.register(entity);
  for (const entity of source.getPersistStack()) target.persist(entity);
  for (const entity of source.getOrphanRemoveStack()) target.getOrphanRemoveStack().add(entity);
}
