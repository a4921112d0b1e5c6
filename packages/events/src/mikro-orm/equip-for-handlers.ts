import {
  type EntityManagerClass,
  extendManagers,
  familyOf,
  opened,
  requireInternals,
  requireOneCopy,
  subclassInPlace,
} from '@mikro-inject/orm/internals';
import { type EntityManager, LockMode, type MikroORM, type TransactionOptions } from '@mikro-orm/core';
import { handlerEnded, needsTransactional } from '../handling/handler-errors.ts';
import { deferHandlers, deferTo } from './deferring-connection.ts';
import { eventsInternals } from './events-internals.ts';
import { ownerOf, transactionWithHandle } from './handles.ts';
import { isHandlerSession, joinHandlers } from './mongo-sessions.ts';
import { withListedFilters } from './request-settings.ts';

interface QueryBuilder {
  readonly context?: object;
  setLockMode(mode?: LockMode, ...rest: unknown[]): unknown;
  clone(...args: unknown[]): object;
}

interface SqlDriver {
  createQueryBuilder(entity: unknown, transaction?: object, ...rest: unknown[]): object;
}

const leavesTransaction: readonly unknown[] = ['not_supported', 'never'];

/** For an extension's `register`. `start` is called with the global entity manager once the entities are discovered. */
export function equipForHandlers(orm: MikroORM, start: (em: EntityManager) => void): void {
  requireOneCopy(orm.config);
  requireInternals(eventsInternals());
  extendManagers(orm, {
    extend: (Base) => withHandlerRules(withListedFilters(Base)),
    start(em) {
      const family = familyOf(em.getPlatform());
      (family === 'mongodb' ? joinHandlers : deferHandlers)(em.getConnection('write'));
      if (family === 'sqlite') reportLocks(em.getDriver());
      start(em);
    },
  });
}

/** What a handler asks of its transaction without a statement, so that the gate cannot see it. */
function withHandlerRules(Base: EntityManagerClass): EntityManagerClass {
  const refusal = (em: EntityManager, what: string) => {
    const handle = em.getTransactionContext();
    return transactionWithHandle(handle)?.isSeparate === false || isHandlerSession(handle)
      ? Promise.reject(needsTransactional(what))
      : undefined;
  };
  return class extends Base {
    override transactional<T>(work: (em: this) => T | Promise<T>, options?: TransactionOptions): Promise<T> {
      const owner = ownerOf(this.getTransactionContext());
      if (owner?.isAborted) return Promise.reject(handlerEnded());
      if (owner && options?.propagation === 'requires_new') {
        return owner.withSeparate((separate) =>
          super.transactional(work, opened({ ...options, [deferTo]: separate })),
        );
      }
      const level = leavesTransaction.includes(options?.propagation) ? undefined : options?.isolationLevel;
      const checking = level && owner?.requireLevel(level);
      return checking
        ? checking.then(() => super.transactional(work, options))
        : super.transactional(work, options);
    }

    override begin(options?: TransactionOptions): Promise<void> {
      return refusal(this, 'em.begin()') ?? super.begin(options);
    }

    override commit(): Promise<void> {
      return refusal(this, 'em.commit()') ?? super.commit();
    }

    override rollback(): Promise<void> {
      return refusal(this, 'em.rollback()') ?? super.rollback();
    }
  };
}

// Every lock goes through a query builder, and on SQLite none shows in the statement.
const reportLock: (builder: object) => object = /* @__PURE__ */ subclassInPlace<QueryBuilder>(
  (Base) =>
    class extends Base {
      override setLockMode(mode?: LockMode, ...rest: unknown[]) {
        if (mode && mode !== LockMode.OPTIMISTIC) ownerOf(this.context)?.expectLock();
        return super.setLockMode(mode, ...rest);
      }

      override clone(...args: unknown[]) {
        return reportLock(super.clone(...args));
      }
    },
);

const reportLocks: (driver: object) => unknown = /* @__PURE__ */ subclassInPlace<SqlDriver>(
  (Base) =>
    class extends Base {
      override createQueryBuilder(entity: unknown, transaction?: object, ...rest: unknown[]) {
        const builder = super.createQueryBuilder(entity, transaction, ...rest);
        return ownerOf(transaction)?.isUnused ? reportLock(builder) : builder;
      }
    },
);
