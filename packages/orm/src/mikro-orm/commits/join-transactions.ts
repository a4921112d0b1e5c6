import type { MikroORM } from '@mikro-orm/core';
import { CommitQueue } from './commit-queue.ts';
import { observeWrites } from './observe-writes.ts';
import type { Ledger, Participant } from './participant.ts';

// One for each ORM, so that a commit rejects with a single error.
const queues = new WeakMap<MikroORM, CommitQueue>();

/** For an extension's `register`: has `participant` take part in the ORM's flushes and transactions. */
export function joinTransactions<T>(orm: MikroORM, participant: Participant<T>): Ledger<T> {
  const queue = queues.get(orm) ?? install(orm);
  queues.set(orm, queue);
  return queue.join(participant);
}

function install(orm: MikroORM): CommitQueue {
  const queue = new CommitQueue();
  const { participants } = queue;
  observeWrites(orm, {
    transactions: queue,
    flushes: {
      stepsFor: (em) => participants.flatMap((participant) => participant.flush?.(em) ?? []),
      merged(fork, parent) {
        for (const participant of participants) participant.merged?.(fork, parent);
      },
      isWithinFlush: (em) => participants.some((participant) => participant.isWithinFlush?.(em)),
    },
  });
  return queue;
}
