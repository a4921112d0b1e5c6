import type { Group } from '../harness/comparison.ts';
import { entrants } from '../model/entrants.ts';
import { ormMajor } from '../model/orm-major.ts';
import * as sides from '../model/sides.ts';
import { readingRequests, requests, requestsInContexts, updatingRequests } from '../model/workloads.ts';

// Code that runs once a request is optimised only after some thousands of them.
const steadyState = { majors: [7, 6], warmUps: 40, rounds: 31 } as const;

export const comparisons: Group = (scale) => [
  {
    title: 'Request: new scope, fork, load 10 rows',
    entrants: entrants(requests(200 * scale), { table: 'Narrow', rows: 5000 * scale }, [
      { side: sides.plain },
      { side: sides.plainAgain },
      { side: sides.plainInScopes },
      { side: sides.injected, time: 1.05 },
      {
        side: { ...sides.injected, name: 'mikro-inject, 200 classes' },
        fixture: { classCount: 200 },
        time: 1.05,
      },
    ]),
    ...steadyState,
  },
  {
    title: 'Request: new scope, load 10 rows, read a service of each',
    entrants: entrants(readingRequests(200 * scale), { table: 'Narrow', rows: 10 }, [
      { side: sides.plain },
      { side: sides.plainInScopes },
      { side: sides.supplied, time: 1.05 },
      { side: sides.suppliedByRegistry, time: 1.05 },
    ]),
    ...steadyState,
  },
  {
    title: 'Request: new context, load 10 rows',
    entrants: entrants(requestsInContexts(200 * scale), { table: 'Narrow', rows: 10 }, [
      { side: { ...sides.plain, name: 'RequestContext.create' } },
      { side: { ...sides.injected, name: 'runInScope' }, time: 1.05 },
    ]),
    ...steadyState,
  },
  {
    title: 'Request: new scope, load 10 rows, update one',
    entrants: entrants(updatingRequests(Math.max(100 * scale, 12)), { table: 'NarrowStamped', rows: 10 }, [
      { side: sides.plain },
      { side: sides.injected },
      { side: sides.allOn, time: ormMajor === 6 ? undefined : 1.15 },
    ]),
    ...steadyState,
  },
];
