import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { lifecycle } from '@mikro-inject/orm/internals';
import type { MikroORM } from '@mikro-orm/core';
import { Delivery } from './delivery.ts';
import { flushObserver } from './flush-observer.ts';
import { HookRunner } from './hook-runner.ts';
import { Loads } from './loads.ts';
import type { Reconstitutor } from './reconstitutor.ts';
import { Registry } from './registry.ts';
import { Transactions } from './transactions.ts';

interface Extension {
  register(orm: MikroORM): void;
}

// Several of these extensions on one ORM act as one, so that a commit rejects with a single error.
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
  const loads = new Loads(registry, runner);
  const delivery = new Delivery(registry, runner, loads);
  const transactions = new Transactions(delivery);
  const flushes = flushObserver({ registry, runner, loads, transactions });
  lifecycle.observeLifecycle(
    orm,
    { loads, flushes, transactions, released: (em, entities) => delivery.release(em, entities) },
    (metadata) => registry.start(metadata),
  );
  return registry;
}
