import type { MikroORM } from '@mikro-orm/core';
import { extendManagers } from '../extend-entity-manager.ts';
import { requireInternals } from '../require-internals.ts';
import { commitInternals } from './commit-internals.ts';
import { observeConnection } from './observe-connection.ts';
import { flushObserver } from './observe-flushes.ts';
import { withObservedTransactions } from './observed-transactions.ts';
import type { WriteObserver } from './write-observer.ts';

/** For an extension's `register`, once for an ORM: reports its flushes and transactions. */
export function observeWrites(orm: MikroORM, observer: WriteObserver): void {
  requireInternals(commitInternals());
  observeConnection(orm.config, observer.transactions);
  extendManagers(orm, {
    extend: (Base) => withObservedTransactions(Base, observer),
    adopt: flushObserver(observer),
  });
}
