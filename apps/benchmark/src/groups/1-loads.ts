import type { Comparison, Goals, Group } from '../harness/comparison.ts';
import { type Entry, entrants } from '../model/entrants.ts';
import type { Table } from '../model/model.ts';
import { ormMajor } from '../model/orm-major.ts';
import * as sides from '../model/sides.ts';
import { joinedLoad, load, loadRaw } from '../model/workloads.ts';

const plain: Entry = { side: sides.plain };
const noise: Entry = { side: sides.plainAgain };
const withoutGoal: Entry = { side: sides.injected };
const supplied: Entry = { side: sides.supplied, time: 1.05, memory: 1.05 };
const otherWays: Entry[] = [{ side: sides.setterInjection }, { side: sides.globalContainer }];
const floor = (table: Table): Entry => ({ side: sides.rawRows, workload: loadRaw(table) });
const injected = (on7: Goals = {}): Entry => ({
  side: sides.injected,
  ...(ormMajor === 6 ? { time: 1, memory: 1.15 } : on7),
});

export const comparisons: Group = (scale) => {
  const rows = 5000 * scale;
  const loading = (table: Table, entries: Entry[], count = rows): Omit<Comparison, 'title' | 'rounds'> => ({
    entrants: entrants(load(table), { table, rows: count }, [plain, ...entries]),
    withMemory: true,
    majors: [7, 6],
  });

  return [
    {
      title: 'Load 5,000 rows of 13 columns',
      ...loading('Wide', [noise, injected({ time: 0.7, memory: 0.55 }), ...otherWays, floor('Wide')]),
      rounds: 15,
      isCharted: true,
    },
    {
      title: 'Load 5,000 rows of 5 columns',
      ...loading('Narrow', [
        noise,
        injected({ time: 1, memory: 0.9 }),
        ...otherWays,
        { side: sides.unsupported, time: 1.02 },
        { side: sides.reconstituted, time: 1.1 },
        { side: sides.reconstitutedElsewhere },
        floor('Narrow'),
      ]),
      rounds: 27,
    },
    {
      title: 'Load 5,000 rows of 5 columns, with services as properties',
      ...loading('Narrow', [noise, supplied]),
      rounds: 27,
    },
    {
      title: 'Load 5,000 rows of 13 columns, with services as properties',
      ...loading('Wide', [supplied]),
      rounds: 15,
    },
    {
      title: 'Load 5,000 rows of 13 undeclared fields',
      ...loading('WideUndeclared', [injected()]),
      rounds: 15,
    },
    {
      title: 'Load 5,000 rows of 5 undeclared fields',
      ...loading('NarrowUndeclared', [injected()]),
      rounds: 15,
    },
    {
      title: 'Load 5,000 rows of 13 columns with a two-way relation',
      ...loading('WideTwoWay', [withoutGoal]),
      rounds: 11,
    },
    {
      title: 'Load 5,000 rows of 13 columns, 8 of them added by a subclass',
      ...loading('WideSubclass', [withoutGoal]),
      rounds: 11,
    },
    {
      title: 'Load 5,000 rows of 13 columns, with a #private field after them',
      ...loading('WidePrivateLast', [withoutGoal]),
      majors: [6],
      rounds: 11,
    },
    {
      title: 'Load 3 of the 13 columns of 5,000 rows',
      entrants: entrants(load('Wide', { fields: ['title', 'cents'] }), { table: 'Wide', rows }, [
        plain,
        withoutGoal,
      ]),
      withMemory: true,
      majors: [7, 6],
      rounds: 15,
    },
    {
      title: 'Load 50,000 rows of 13 columns',
      ...loading('Wide', [injected()], rows * 10),
      majors: [7],
      rounds: 3,
    },
    {
      title: 'Joined load of 5,000 rows',
      entrants: entrants(joinedLoad, { table: 'Narrow', rows }, [
        plain,
        { side: sides.injected, time: 1.05 },
        ...otherWays,
      ]),
      majors: [7, 6],
      rounds: 13,
    },
    {
      title: 'Load 5,000 rows of 13 columns from PostgreSQL',
      entrants: entrants(load('Wide'), { table: 'Wide', rows, postgresUrl: process.env.POSTGRES_URL }, [
        plain,
        injected(),
        floor('Wide'),
      ]),
      needsPostgres: true,
      rounds: 11,
    },
  ];
};
