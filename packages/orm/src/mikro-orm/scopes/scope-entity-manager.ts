import type { EntityFactory } from '@mikro-inject/entity-factory';
import { type EntityManager, TransactionContext } from '@mikro-orm/core';
import { isDeletion } from '../change-set.ts';
import { type Context, contextOf, currentContext } from './context.ts';
import { forkForScope } from './fork-for-scope.ts';
import { join } from './guests.ts';
import { nearestContext } from './outer-scopes.ts';
import { shareEntities } from './share-entities.ts';

/** A fork that acts for a scope's `em` in one host, and how much of the host's state it has taken over. */
interface StandIn {
  readonly context: Context;
  version: number;
  transaction: object | undefined;
}

/**
 * `em.fork({ useContext: true })` with a scope's factory.
 *
 * Such a fork normally becomes whichever context is current. This one can do that only in its own
 * scope's contexts. In a context of no scope, such as a plain `RequestContext` or `orm.em.transactional`,
 * it acts through a stand-in that has that context's settings and transaction, and the scope's entities.
 */
export function scopeEntityManager<EM extends EntityManager>(em: EM, factory: EntityFactory): EM {
  const own = contextOf(forkForScope(em, factory, { useContext: true }));
  const standIns = new WeakMap<Context, StandIn>();
  const origin = currentContext(em);
  if (origin && !origin.isScoped && !isTransactional(origin)) {
    standIns.set(origin, { context: own, version: versionOf(origin), transaction: undefined });
  }

  own.standIn = (host) => {
    const standIn = standIns.get(host) ?? makeStandIn(host);
    if (!standIn) return own;
    catchUp(standIn, host);
    return standIn.context;
  };
  return own.em as EM;

  function makeStandIn(host: Context): StandIn | undefined {
    const enclosing = host.transactional?.enclosing;
    const nearest = enclosing && nearestContext(factory, enclosing);
    const outer = (nearest && !nearest.isScoped ? own.standIn?.(nearest) : nearest) ?? own;
    // It has begun a transaction of its own, which must get its writes.
    if (outer === own && own.transaction && !host.transaction) return undefined;

    const options = { useContext: true, cloneEventManager: true, disableContextResolution: true };
    const context = contextOf(forkForScope(host.em, factory, options, true));
    context.standIn = own.standIn;
    context.pinned((fork) => outer.settings?.replay(fork));
    shareEntities(outer.em, context.em);
    forwardDeletions(context.em, outer.em);
    host.transactional?.onSuccess.push(() => shareEntities(context.em, outer.em));
    const standIn = { context, version: versionOf(host), transaction: undefined };
    standIns.set(host, standIn);
    if (isTransactional(host)) join(host, context);
    return standIn;
  }
}

function catchUp(standIn: StandIn, host: Context): void {
  const { context, version } = standIn;
  const { transaction } = host;
  if (transaction !== standIn.transaction) {
    standIn.transaction = transaction;
    context.transaction = transaction;
  }
  if (transaction || context.host === host) join(host, context);
  if (versionOf(host) === version) return;
  standIn.version = versionOf(host);
  context.pinned((em) => host.settings?.replay(em, version));
}

function versionOf({ settings }: Context): number {
  return settings?.version ?? 0;
}

function isTransactional({ em }: Context): boolean {
  return TransactionContext.getEntityManager(em.name) === em;
}

function forwardDeletions(from: EntityManager, to: EntityManager): void {
  from.getEventManager().registerSubscriber({
    afterFlush({ uow }) {
      for (const { entity } of uow.getChangeSets().filter(isDeletion))
        to.getUnitOfWork(false).unsetIdentity(entity);
    },
  });
}
