import { EntityManager, EventManager, IdentityMap, TransactionContext, UnitOfWork } from '@mikro-orm/core';
import { calls, type Internal, only, overrides, reads, writes } from '../internal-members.ts';
import type { OpenIdentityMap, OpenUnitOfWork, PublicPart } from '../private-members.ts';

export interface Session {
  readonly role?: string;
  readonly variables?: object;
}

/** An entity manager's settings. The optional members came with MikroORM 7. */
export interface OpenManager extends Pick<EntityManager, 'getContext'> {
  get schema(): string | undefined;
  set schema(schema: string | undefined);
  loggerContext?: object;
  signal?: AbortSignal;
  inflightQueryAbortStrategy?: string;
  readonly driver: object;
  readonly withSessionContext?: object;
  fork(options: object): OpenManager;
  applyFilters(...args: unknown[]): Promise<unknown>;
  addFilter(filter: string | { name: string }, ...onVersion6: unknown[]): void;
  getFilterParams(name: string): unknown;
  setFilterParams(name: string, args: unknown): void;
  setFlushMode(mode?: Parameters<EntityManager['setFlushMode']>[0]): void;
  setLoggerContext(fields: object): void;
  getSessionContext?(): Session | undefined;
  setSessionContext?(session: Session): void;
  clearSessionContext?(): void;
}

export interface GuardedIdentityMap extends PublicPart<OpenIdentityMap, 'store'> {
  store(entity: object): void;
}

export interface SharedUnitOfWork extends OpenUnitOfWork {
  persist(entity: object, visited?: Set<object>, options?: object): void;
  remove(entity: object, visited?: Set<object>, options?: object): void;
  computeChangeSets(): void;
  postCommitCleanup(): void;
}

/** What request scopes use of MikroORM that MikroORM does not promise to keep. Injection checks for it. */
export function scopeInternals(): Internal[] {
  return [
    // A scope's entity manager resolves to the nearest context of its scope, or borrows one's settings.
    overrides(EntityManager, 'getContext/0', 'setFlushMode', 'applyFilters'),
    only('from 7.2', reads(EntityManager, 'withSessionContext')),
    overrides(EventManager, 'dispatchEvent', 'hasListeners'),
    only('6', calls('transaction', 'isCompleted')),
    only('7', reads('transaction', 'isCommitted', 'isRolledBack')),
    // A new request context keeps the entity managers of other ORMs, and takes the place of a transaction's.
    writes('requestContext', 'map'),
    calls(TransactionContext, 'create'),
    // Entity managers that share a transaction are flushed together, automatic flushes included.
    overrides(EntityManager, 'tryFlush'),
    calls(UnitOfWork, 'shouldAutoFlush', 'commit'),
    reads('helper', '__meta', '__managed', '__originalEntityData'),
    // Each keeps its own entities, and what one removes leaves the others too.
    overrides(UnitOfWork, 'persist', 'remove', 'merge', 'register/3', 'unsetIdentity'),
    overrides(UnitOfWork, 'computeChangeSets', 'postCommitCleanup'),
    overrides(IdentityMap, 'store'),
    calls(IdentityMap, 'getStore', 'delete'),
    calls('collection', 'removeWithoutPropagation'),
  ].flat();
}
