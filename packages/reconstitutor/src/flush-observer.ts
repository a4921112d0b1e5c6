import { lifecycle } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { Flush, type FlushServices } from './flush.ts';

export function flushObserver(services: FlushServices): lifecycle.FlushObserver {
  const { loads, runner, transactions } = services;

  function isWithinFlush(em: EntityManager): boolean {
    let round = runner.current();
    while (round && round.flushing !== em) round = round.outer;
    return round !== undefined;
  }

  return {
    isWithinFlush,
    async flush(em, run) {
      // The flush that is waiting for this hook will write whatever the hook has persisted.
      if (isWithinFlush(em)) return;
      await loads.outsideQuery(() =>
        transactions.call(
          (due) => run(new Flush(em, due, services)),
          () => lifecycle.outsideTransaction(em),
        ),
      );
    },
  };
}
