import { AsyncLocalStorage } from 'node:async_hooks';
import { type EntityMetadata, helper, TransactionContext } from '@mikro-orm/core';
import { holdsNothing } from '../manager-state.ts';
import type { Context } from './context.ts';
import { shareRemovals } from './share-removals.ts';

// Inside a transaction, plain MikroORM gives every nested context the transaction's own entity manager.
// A scope needs an identity map of its own, so it is a guest there, and flushes are shared instead.

export function join(host: Context, guest: Context): void {
  guest.host = host;
  host.guests ??= new Set();
  host.guests.add(guest);
  markActive(guest);
  for (const context of [host, guest]) shareRemovals(context.em, () => familyOf(context).map(({ em }) => em));
}

/** After a `transactional` call on `caller` has succeeded, the scopes that ran in it go on as `caller` does. */
export function handOverGuests(finished: Context, caller: Context): void {
  const { transaction } = caller;
  for (const guest of [...guestsOf(finished)]) {
    // A stand-in has given its entities back.
    if (guest.standIn) continue;
    guest.host = guest.guests = undefined;
    guest.transaction = transaction;
    if (transaction) join(caller, guest);
  }
  finished.guests = finished.unflushed = undefined;
}

/** Notes that `context` and its hosts are at work, and so may change something after any flush. */
export function markActive(context: Context): void {
  const [top = context, ...guests] = [...hostsOf(context), context];
  top.unflushed ??= new Set();
  for (const guest of guests) top.unflushed.add(guest);
}

/** After `commit()` or `rollback()` on `ender`: the transaction is over for all who shared it. */
export function endTransaction(ender: Context, transaction: object | undefined): void {
  const top = topOf(ender);
  for (const context of familyOf(ender)) {
    if (context.transaction === transaction) context.transaction = undefined;
  }
  // A request context shares its flushes only for the length of a transaction, and may live for ever.
  if (top.transaction || TransactionContext.getEntityManager(top.em.name)) return;
  for (const guest of top.guests ?? []) guest.host = undefined;
  top.guests = top.unflushed = undefined;
}

/** At any depth, and including those that join meanwhile. */
export function* guestsOf(host: Context): Generator<Context> {
  for (const guest of host.guests ?? []) {
    yield guest;
    yield* guestsOf(guest);
  }
}

/** The others in `context`'s transaction whose changes it should see, hosts first. */
export function neighboursOf(context: Context): Context[] {
  const hosts = hostsOf(context);
  const all = new Set([...hosts, ...((hosts[0] ?? context).unflushed ?? [])]);
  all.delete(context);
  return [...all];
}

/** Whether a query of another context needs `context` flushed. It has no identity map to show it the changes. */
export function hasChanges({ em }: Context, meta: EntityMetadata): boolean {
  const unitOfWork = em.getUnitOfWork(false);
  if (unitOfWork.shouldAutoFlush(meta)) return true;
  const comparator: any = em.getComparator();
  for (const entity of unitOfWork.getIdentityMap().getStore<object>(meta.root).values()) {
    const { __meta, __originalEntityData: stored } = helper(entity);
    // Only what is persisted makes MikroORM 7 flush before a query.
    if (stored && !comparator.matching(__meta.class, stored, comparator.prepareEntity(entity)))
      unitOfWork.persist(entity, undefined, { checkRemoveStack: true, cascade: false });
  }
  return unitOfWork.shouldAutoFlush(meta);
}

const hasTurn = new AsyncLocalStorage<true>();

/** Runs the flushes of one transaction one after another, as one unit of work does. Two may reach the same entity. */
export function inTurn(context: Context, flush: () => Promise<void>): Promise<void> {
  // A hook would wait for its own flush.
  if (hasTurn.getStore()) return flush();
  const top = topOf(context);
  const turn = Promise.resolve(top.lastTurn).then(() => hasTurn.run(true, flush));
  top.lastTurn = turn.catch(() => {});
  return turn;
}

/** Flushes the hosts and the earlier guests, whose rows `context`'s may point to. */
export async function flushBefore(context: Context): Promise<void> {
  const unflushed = hostsOf(context)[0]?.unflushed;
  for (const other of neighboursOf(context)) {
    if (hostsOf(other).includes(context)) continue;
    await flushAlone(other);
    unflushed?.delete(other);
  }
  markActive(context);
}

export async function flushGuests(host: Context): Promise<void> {
  for (const guest of guestsOf(host)) await flushAlone(guest);
}

async function flushAlone(context: Context): Promise<void> {
  // The caller may be one of that flush's hooks.
  if (context.runningFlushes > 0 || holdsNothing(context.em)) return;
  context.runningFlushes++;
  try {
    // So that the hooks of this flush find its own scope behind `orm.em`.
    await TransactionContext.create(context.em, () => context.em.getUnitOfWork(false).commit());
  } finally {
    context.runningFlushes--;
  }
}

function familyOf(context: Context): Context[] {
  const top = topOf(context);
  return [top, ...guestsOf(top)];
}

function topOf(context: Context): Context {
  return context.host ? topOf(context.host) : context;
}

function hostsOf({ host }: Context): Context[] {
  return host ? [...hostsOf(host), host] : [];
}
