import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import type { Ledger } from '@mikro-inject/orm/internals';
import { joinTransactions } from '@mikro-inject/orm/internals';
import type { MikroORM } from '@mikro-orm/core';
import { AfterHooks } from './after-commit/after-hooks.ts';
import { DirectWrites } from './direct-writes.ts';
import { Flush } from './flushing/flush.ts';
import { HookRunner } from './hooks/hook-runner.ts';
import { Arrivals } from './loading/arrivals.ts';
import { LoadTracker } from './loading/load-tracker.ts';
import { followMerge } from './loading/merged-copies.ts';
import { Registry } from './matching/registry.ts';
import { observeIdentities } from './mikro-orm/observe-identities.ts';
import { PendingWork } from './pending/pending-work.ts';
import type { Reconstitutor } from './reconstitutor.ts';

interface Extension {
  register(orm: MikroORM): void;
}

// Several of these extensions on one ORM act as one.
const registries = new WeakMap<MikroORM, Registry>();

/**
 * The MikroORM extension that runs reconstitutors, in the order given.
 *
 * ```ts
 * MikroORM.init({ ...options, extensions: [reconstitution([receipts])] });
 * ```
 */
export function reconstitution<T extends readonly [] | readonly object[]>(
  reconstitutors: { readonly [Index in keyof T]: Reconstitutor<T[Index]> },
): Extension;
export function reconstitution(reconstitutors: readonly Reconstitutor[]): Extension;
export function reconstitution(reconstitutors: readonly Reconstitutor[]): Extension {
  if (!Array.isArray(reconstitutors)) {
    throw new MikroInjectError(
      'INVALID_RECONSTITUTOR',
      `reconstitution() needs a list, but got ${describeValue(reconstitutors)}. Write reconstitution([receipts]).`,
    );
  }
  return {
    register(orm) {
      const registry = registries.get(orm) ?? install(orm);
      registries.set(orm, registry);
      registry.add(reconstitutors);
    },
  };
}

function install(orm: MikroORM): Registry {
  const registry = new Registry();
  const runner = new HookRunner(orm.config);
  const ledger: Ledger<PendingWork> = joinTransactions(orm, {
    // A handler of an event may need what onSave has stored.
    goesFirst: true,
    flush: (em) => new Flush(em, { registry, runner, loads, ledger }),
    isWithinFlush: (em) => runner.isWithinFlush(em),
    merged: (fork, parent) => followMerge(fork, parent, registry, ledger),
    merge: PendingWork.merge,
    cancel: PendingWork.cancel,
    settle: (outcomes, context) => afterHooks.settle(outcomes, context),
  });
  const loads = new LoadTracker(registry, runner, ledger);
  const afterHooks = new AfterHooks(registry, runner, loads);
  observeIdentities(
    orm,
    {
      queries: loads,
      arrivals: new Arrivals(registry, loads, ledger),
      directWrites: new DirectWrites(registry),
      released: (em, entities) => afterHooks.release(em, entities),
    },
    (metadata) => registry.start(metadata),
  );
  return registry;
}
