import { type Drain, startInterruptedRelay, startPgBoss, startRelay } from '../events/draining.ts';
import { startUpdatingPgBoss, startUpdatingRelay } from '../events/updating.ts';
import { startWriting } from '../events/writing.ts';
import type { Comparison, Group } from '../harness/comparison.ts';
import { elapsedTime } from '../harness/meters.ts';

const onPostgres = { meter: elapsedTime, needsPostgres: true, warmUps: 0 };

/** Work that grew with the backlog would be ten times as much. The rest is room for deeper indexes and colder caches. */
const flat = 1.5;

function againstPgBoss(drain: Drain): Comparison {
  return {
    title: `Drain 10,000 events on PostgreSQL, batches of ${drain.batchSize}, concurrency ${drain.concurrency}`,
    entrants: [
      { name: 'pg-boss', start: () => startPgBoss(drain) },
      { name: 'relay', time: 1, start: () => startRelay(drain) },
    ],
    rounds: 5,
    ...onPostgres,
  };
}

export const comparisons: Group = (scale) => {
  const usual = { count: 10_000 * scale, batchSize: 100, concurrency: 4 };
  const perEvent = (what: string, entities?: number): Comparison => ({
    title: `Drain a backlog ${what} on PostgreSQL, per event`,
    entrants: [10_000, 100_000].map((size, index) => ({
      name: `${size.toLocaleString('en')} events`,
      items: size * scale,
      time: index > 0 ? flat : undefined,
      start: () => startRelay({ ...usual, count: size * scale, entities }),
    })),
    rounds: 1,
    ...onPostgres,
  });
  return [
    {
      title: 'Create and flush 5,000 with one event each',
      entrants: [
        { name: 'outbox rows by hand', start: () => startWriting(5000 * scale, false) },
        { name: 'events', time: 1.15, start: () => startWriting(5000 * scale, true) },
      ],
      rounds: 12,
      majors: [7, 6],
    },
    againstPgBoss({ ...usual, concurrency: 1 }),
    againstPgBoss(usual),
    {
      title: 'Drain 2,000 events on PostgreSQL whose handler reads and writes one row, concurrency 4',
      entrants: [
        { name: 'pg-boss', start: () => startUpdatingPgBoss({ ...usual, count: 2000 * scale }) },
        { name: 'relay', time: 1, start: () => startUpdatingRelay({ ...usual, count: 2000 * scale }) },
      ],
      rounds: 5,
      ...onPostgres,
    },
    perEvent('of many entities'),
    perEvent('of one entity', 1),
    {
      title: 'Deliver 5,000 events from a backlog on PostgreSQL',
      entrants: [10_000, 100_000].map((size, index) => ({
        name: `${size.toLocaleString('en')} waiting`,
        ...(index > 0 && { time: flat, memory: flat }),
        start: () => startInterruptedRelay(size * scale, 5000 * scale, { batchSize: 1000 * scale }),
      })),
      rounds: 3,
      withMemory: true,
      ...onPostgres,
    },
  ];
};
