import { AsyncLocalStorage } from 'node:async_hooks';
import { type EntityMetadata, TransactionContext } from '@mikro-orm/core';
import { recordOf } from '../entity-record.ts';
import { holdsNothing } from '../manager-state.ts';
import type { Context } from './context.ts';
import { type Level, running } from './level.ts';

const lastTurns = new WeakMap<object, Promise<unknown>>();
/** Those that the calling code is part of. A turn loses its subject when it ends, since a hook's work may outlive it. */
const heldTurns = new AsyncLocalStorage<readonly { subject?: object }[]>();
const hasTurn = (subject: object) => heldTurns.getStore()?.some((turn) => turn.subject === subject);

/** Runs the flushes for one `subject` one after another. A hook does not wait for its own flush. */
export function inTurn(subject: object, flush: () => Promise<void>): Promise<void> {
  if (hasTurn(subject)) return flush();
  const turn: { subject?: object } = { subject };
  const held = [turn, ...(heldTurns.getStore()?.filter((other) => other.subject) ?? [])];
  const end = () => delete turn.subject;
  const result = Promise.resolve(lastTurns.get(subject)).then(() => heldTurns.run(held, flush));
  lastTurns.set(subject, result.then(end, end));
  return result;
}

/** Flushes the members of `level`, those that a hook adds included. `flushOwn` does it for `context`. */
export function flushLevel(level: Level, context: Context, flushOwn?: () => Promise<void>): Promise<void> {
  // Two members may reach the same entity.
  return inTurn(level.levels.at(-1) ?? level, async () => {
    const done = new Set<Context>();
    for (let due = [...new Set([...level.members, context])]; due.length > 0; ) {
      for (const member of due) {
        done.add(member);
        if (member === context) await (flushOwn && flushIn(level, member, flushOwn));
        // The caller may be a hook of the member's flush.
        else if (!holdsNothing(member.em) && member.runningFlushes === 0 && !hasTurn(member))
          await flushIn(level, member, () =>
            TransactionContext.create(member.em, () => member.em.getUnitOfWork(false).commit()),
          );
      }
      due = level.members.filter((member) => !done.has(member));
    }
  });
}

function flushIn(level: Level, member: Context, flush: () => Promise<void>): Promise<void> {
  // A scope's `em` may be a member of two transactions.
  return inTurn(member, async () => {
    const { borrower, transaction } = member;
    const unitOfWork = member.em.getUnitOfWork(false);
    // A plain savepoint leaves its caller's removals for later, so a rollback does not lose them.
    for (const entity of member === level.host ? [] : unitOfWork.getRemoveStack())
      level.undo.push(() => unitOfWork.getRemoveStack().add(entity));
    if (borrower) borrower.flushedIn = level;
    else member.transaction = level.host.transaction ?? running(transaction);
    try {
      await flush();
    } finally {
      if (borrower) borrower.flushedIn = undefined;
      else member.transaction = transaction;
    }
  });
}

/** Whether a query of another member needs this one flushed. It has no identity map to show it the changes. */
export function hasChanges({ em }: Context, meta: EntityMetadata): boolean {
  const unitOfWork = em.getUnitOfWork(false);
  if (unitOfWork.shouldAutoFlush(meta)) return true;
  const comparator = em.getComparator();
  for (const entity of unitOfWork.getIdentityMap().getStore<object>(meta.root).values()) {
    const { __meta, __originalEntityData: stored } = recordOf(entity);
    // Only what is persisted makes MikroORM 7 flush before a query.
    if (stored && !comparator.matching(__meta.class, stored, comparator.prepareEntity(entity)))
      unitOfWork.persist(entity, undefined, { checkRemoveStack: true, cascade: false });
  }
  return unitOfWork.shouldAutoFlush(meta);
}
