import { classCount, coldStart } from './cold-start.ts';
import type { Comparison, Entrant } from './compare.ts';
import type { Table } from './model.ts';
import * as sides from './sides.ts';
import * as workloads from './workloads.ts';

const plain: Entrant = { side: sides.plain };
const noise: Entrant = { side: sides.plainAgain };
const todaysWays: Entrant[] = [{ side: sides.setterInjection }, { side: sides.globalContainer }];

/** `scale` shrinks every size, so that a test can check that the sides do the same work. */
export function comparisons(scale: number, postgresUrl?: string): Comparison[] {
  const rows = 5000 * scale;
  const injected = (time?: number, memory?: number): Entrant => ({ side: sides.injected, time, memory });
  const loading = (table: Table, count = rows): Pick<Comparison, 'fixture' | 'workload' | 'withMemory'> => ({
    fixture: { table, rows: count },
    workload: workloads.load(table),
    withMemory: true,
  });
  const narrow = { table: 'Narrow', rows } as const;
  const proxied = { ...sides.plain, name: 'live proxy' };

  const list: Comparison[] = [
    {
      title: 'Load 5,000 rows of 13 columns',
      ...loading('Wide'),
      rounds: 15,
      entrants: [plain, noise, injected(0.9, 0.65), ...todaysWays],
    },
    {
      title: 'Load 5,000 rows of 5 columns',
      ...loading('Narrow'),
      rounds: 33,
      entrants: [
        plain,
        noise,
        injected(1, 0.9),
        ...todaysWays,
        { side: sides.unsupported, time: 1.02 },
        { side: sides.reconstituted, time: 1.1 },
        { side: sides.reconstitutedElsewhere },
      ],
    },
    {
      title: 'Load 50,000 rows of 13 columns',
      ...loading('Wide', rows * 10),
      rounds: 3,
      entrants: [plain, injected()],
    },
    {
      title: 'Request: new scope, fork, load 10 rows',
      fixture: narrow,
      workload: workloads.requests(200 * scale),
      rounds: 41,
      entrants: [
        plain,
        noise,
        injected(1.05),
        {
          side: { ...sides.injected, name: 'mikro-inject, 200 classes' },
          fixture: { fillers: 195 },
          time: 1.05,
        },
      ],
    },
    {
      title: 'Joined load of 5,000 rows',
      fixture: narrow,
      workload: workloads.joinedLoad,
      rounds: 13,
      entrants: [plain, injected(1.05), ...todaysWays],
    },
    {
      title: 'Create and flush 5,000',
      fixture: {},
      workload: workloads.create(rows),
      rounds: 25,
      entrants: [plain, injected(1.05), { side: sides.reconstituted, time: 1.1 }],
    },
    {
      title: 'Create and flush 5,000 with four audit fields',
      fixture: {},
      workload: workloads.createStamped(rows),
      rounds: 25,
      entrants: [plain, { side: sides.audited, time: 1.1 }],
    },
    {
      title: 'Flush 5,000 with no change',
      fixture: narrow,
      workload: workloads.flushUnchanged,
      rounds: 13,
      entrants: [plain, injected(1.05)],
    },
    {
      title: 'Start-up with 200 classes',
      fixture: {},
      workload: workloads.startUp(classCount),
      meter: coldStart,
      rounds: 7,
      entrants: [plain, injected(1.25)],
    },
    {
      title: 'Load 5,000 rows of 5 undeclared fields',
      ...loading('Undeclared'),
      rounds: 11,
      entrants: [plain, injected()],
    },
    {
      title: 'Read 750,000 properties',
      fixture: narrow,
      workload: workloads.read(({ side }) => side === proxied),
      rounds: 5,
      entrants: [plain, { side: proxied }],
    },
  ];
  if (postgresUrl) {
    list.push({
      title: 'Load 5,000 rows of 13 columns from PostgreSQL',
      fixture: { table: 'Wide', rows, postgresUrl },
      workload: workloads.load('Wide'),
      rounds: 11,
      entrants: [plain, injected()],
    });
  }
  return list;
}
