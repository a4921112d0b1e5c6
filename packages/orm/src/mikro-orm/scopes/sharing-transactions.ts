import {
  type EntityManager,
  type EntityName,
  FlushMode,
  TransactionContext,
  type TransactionOptions,
} from '@mikro-orm/core';
import type { EntityManagerClass } from '../entity-manager-class.ts';
import { addBorrowers } from './borrower.ts';
import { ifOpen, Level, levelFor, levelOf } from './level.ts';
import { cancelLoans, passLoansOn } from './loans.ts';
import { bindingBehind, bindingOf, bindingOfContext, type ScopeBinding } from './scope-binding.ts';
import { shareEntities } from './shared-entities.ts';
import { flushLevel, hasChanges, inTurn } from './shared-flush.ts';

// A step changes an entity and returns without a flush, and Alice's commit must write it. These are the methods
// that open and close a level, and that send a flush or a query of one of its members to all of them.

/** Extends an entity manager class so that the scopes in one transaction flush as if they were one. */
export function sharingTransactions(Base: EntityManagerClass): EntityManagerClass {
  return class extends Base {
    override async flush(): Promise<void> {
      const bound = bindingBehind(this);
      if (!bound) return super.flush();
      const level = sharedLevel(bound);
      if (level) return flushLevel(level, bound, () => super.flush());
      // It may be flushing for a transaction that runs beside this call.
      if (bound.borrower && bound.household) return inTurn(bound, () => super.flush());
      bound.runningFlushes++;
      try {
        await super.flush();
      } finally {
        bound.runningFlushes--;
      }
      // A hook may have entered a scope.
      const entered = sharedLevel(bound);
      if (entered) await flushLevel(entered, bound);
    }

    override tryFlush<T extends object>(name: EntityName<T>, options: { flushMode?: string }): Promise<void> {
      const bound = bindingBehind(this);
      const members = sharedLevel(bound)?.members.filter((member) => member !== bound);
      const isDue =
        members &&
        (options.flushMode ?? bound?.flushMode ?? this.config.get('flushMode')) !== FlushMode.COMMIT &&
        members.some((member) => hasChanges(member, this.getMetadata().get(name)));
      return isDue ? this.flush() : super.tryFlush(name, options);
    }

    override async transactional<T>(
      body: (em: this) => T | Promise<T>,
      options?: TransactionOptions,
    ): Promise<T> {
      const caller = bindingBehind(this);
      if (!caller) return super.transactional(body, options);
      if (caller.borrower?.lender?.disableTransactions) return body(this);
      const around = levelFor(caller);
      const enclosing = bindingOfContext(caller.em);
      const isNested = (options?.propagation ?? 'nested') === 'nested' && !!caller.transaction;
      let level: Level | undefined;
      const run = async (em: this): Promise<T> => {
        const host = bindingOf(em);
        // The propagation asked for no transaction or savepoint of its own.
        if (host === caller) return body(em);
        // MikroORM 6.4 ignores the propagation.
        const isSavepoint = isNested || 'savepointName' in (host.transaction ?? {});
        const isCleared = !!options?.clear;
        const local = caller.em.global ? undefined : caller;
        level = new Level(host, { caller: local, enclosing, around, isSavepoint, isCleared });
        if (caller.household) shareEntities(host);
        if (!isCleared) joinBorrowers(caller, level);
        try {
          return await body(em);
        } catch (error) {
          // Now, since a hook of the rollback may flush.
          undo(level);
          throw error;
        }
      };
      try {
        const result = await super.transactional(run, options);
        if (level) handOver(level);
        return result;
      } catch (error) {
        if (level) undo(level);
        throw error;
      } finally {
        level?.guests.clear();
        if (level) level.isFinished = true;
      }
    }

    override begin(...args: Parameters<EntityManager['begin']>): Promise<void> {
      return beginOrEnd(this, (em) => (em ? em.begin(...args) : super.begin(...args)));
    }

    override commit(): Promise<void> {
      return beginOrEnd(this, (em) => (em ? em.commit() : super.commit()));
    }

    override rollback(): Promise<void> {
      return beginOrEnd(this, (em) => (em ? em.rollback() : super.rollback()));
    }

    override clear(): void {
      super.clear();
      const bound = bindingBehind(this);
      const level = sharedLevel(bound);
      if (!level || level.host !== bound) return;
      for (const guest of level.guests) {
        if (guest.borrower && level.call) cancelLoans(guest, level);
        else guest.em.getUnitOfWork(false).clear();
      }
    }
  };
}

/** The level that `bound` is in, if it is not alone there. */
function sharedLevel(bound: ScopeBinding | undefined): Level | undefined {
  const level = bound?.household && levelFor(bound);
  return level && level.members.length > 1 ? level : undefined;
}

/** A transaction of a context flushes each scope's `em` that has been used there. */
function joinBorrowers({ borrowers }: ScopeBinding, level: Level): void {
  if (!borrowers) return;
  addBorrowers(level.host, borrowers);
  for (const ref of borrowers) {
    const guest = ref.deref();
    if (guest) level.join(guest);
  }
}

/** `begin`, `commit` or `rollback`. A scope's `em` leaves it to its lender, unless it has a transaction of its own. */
async function beginOrEnd(em: EntityManager, act: (lender?: EntityManager) => Promise<void>): Promise<void> {
  const bound = bindingBehind(em);
  const lender = bound?.borrower?.lender;
  if (lender && bound.transaction === ifOpen(lender.transaction)) {
    if (bindingOfContext(em) === lender) return act(lender.em);
    return TransactionContext.create(lender.em, () => act(lender.em));
  }
  await act();
  if (bound?.level?.isOver && !bound.level.call) bound.level = undefined;
  const level = bound?.borrowers && levelOf(bound);
  if (level && !level.call) joinBorrowers(level.host, level);
}

function undo(level: Level): void {
  for (const putRight of level.undo.splice(0)) putRight();
  for (const guest of level.guests) cancelLoans(guest, level);
}

/** The scopes that ran in a transaction go on as its caller does. */
function handOver(level: Level): void {
  const { caller, around, isSavepoint } = level.call ?? {};
  const heir = around?.openLevels[0];
  if (caller && level.host.borrowers) addBorrowers(caller, level.host.borrowers);
  if (isSavepoint) heir?.undo.push(...level.undo);
  for (const guest of level.guests) {
    heir?.join(guest);
    passLoansOn(guest, level, isSavepoint ? heir : undefined);
    if (guest.borrower) continue;
    guest.level = heir;
    guest.transaction = heir?.host.transaction;
  }
}
