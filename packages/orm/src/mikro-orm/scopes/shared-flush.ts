import { AsyncLocalStorage } from 'node:async_hooks';
import { Collection, type EntityMetadata, TransactionContext } from '@mikro-orm/core';
import { heldEntities, pointsToUnsaved, recordOf, valueOfProperty } from '../entity-record.ts';
import { holdsNothing } from '../manager-state.ts';
import { ifOpen, type Level } from './level.ts';
import type { ScopeBinding } from './scope-binding.ts';

// In plain MikroORM, one flush writes the changes of every context in the transaction. Here each scope has its own
// unit of work, so a flush commits them all, one after another, in the transaction or savepoint of whoever asked.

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

/** Flushes the members of `level`, those that a hook adds included. `flushOwn` does it for `bound`. */
export function flushLevel(level: Level, bound: ScopeBinding, flushOwn?: () => Promise<void>): Promise<void> {
  // Two members may reach the same entity.
  return inTurn(level.openLevels.at(-1) ?? level, async () => {
    const done = new Set<ScopeBinding>();
    for (let due = [...new Set([...level.members, bound])]; due.length > 0; ) {
      for (const member of due) {
        done.add(member);
        if (member === bound) await (flushOwn && flushIn(level, member, flushOwn));
        else if (isDue(member, bound === level.host || member === level.host))
          await flushIn(level, member, () => commitAs(member));
      }
      due = level.members.filter((member) => !done.has(member));
    }
  });
}

/** So that `orm.em` stands for the member in its hooks. */
function commitAs({ em }: ScopeBinding): Promise<void> {
  return TransactionContext.create(em, () => em.getUnitOfWork(false).commit());
}

/** A guest skips the others whose rows are as stored, or a transaction of many steps would slow down. */
function isDue(member: ScopeBinding, evenIfUnchanged: boolean): boolean {
  // The caller may be a hook of the member's flush.
  if (member.runningFlushes > 0 || hasTurn(member) || holdsNothing(member.em)) return false;
  const unitOfWork = member.em.getUnitOfWork(false);
  if (evenIfUnchanged || unitOfWork.getPersistStack().size + unitOfWork.getRemoveStack().size > 0)
    return true;
  return heldEntities(member.em).some((entity) => isChanged(member, entity));
}

function isChanged({ em }: ScopeBinding, entity: object): boolean {
  const { __meta, __originalEntityData: stored } = recordOf(entity);
  const comparator = em.getComparator();
  if (stored && !comparator.matching(__meta.class, stored, comparator.prepareEntity(entity))) return true;
  return __meta.relations.some((prop) => {
    const value = valueOfProperty(entity, prop.name);
    return value instanceof Collection ? value.isDirty() : pointsToUnsaved(entity, prop);
  });
}

/** Puts `member` in the transaction of `level` for one flush. */
function flushIn(level: Level, member: ScopeBinding, flush: () => Promise<void>): Promise<void> {
  // A scope's `em` may be a member of two transactions.
  return inTurn(member, async () => {
    const { borrower, transaction, level: home } = member;
    const unitOfWork = member.em.getUnitOfWork(false);
    // A plain savepoint leaves its caller's removals for later, so a rollback does not lose them.
    for (const entity of member === level.host ? [] : unitOfWork.getRemoveStack())
      level.undo.push(() => unitOfWork.getRemoveStack().add(entity));
    if (borrower) borrower.flushedIn = level;
    else [member.level, member.transaction] = [level, level.host.transaction ?? ifOpen(transaction)];
    try {
      await flush();
    } finally {
      if (borrower) borrower.flushedIn = undefined;
      else [member.level, member.transaction] = [home, transaction];
    }
  });
}

/** Whether a query of another member needs this one flushed. It has no identity map to show it the changes. */
export function hasChanges(member: ScopeBinding, meta: EntityMetadata): boolean {
  const unitOfWork = member.em.getUnitOfWork(false);
  if (unitOfWork.shouldAutoFlush(meta)) return true;
  // Only what is persisted makes MikroORM 7 flush before a query.
  for (const entity of unitOfWork.getIdentityMap().getStore<object>(meta.root).values())
    if (isChanged(member, entity))
      unitOfWork.persist(entity, undefined, { checkRemoveStack: true, cascade: false });
  return unitOfWork.shouldAutoFlush(meta);
}
