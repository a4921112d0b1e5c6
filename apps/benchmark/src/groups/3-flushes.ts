import type { Group } from '../harness/comparison.ts';
import { type Entry, entrants } from '../model/entrants.ts';
import * as sides from '../model/sides.ts';
import { create, createStamped, flushUnchanged } from '../model/workloads.ts';

const plain: Entry = { side: sides.plain };
const injected: Entry = { side: sides.injected, time: 1.05 };

export const comparisons: Group = (scale) => {
  const rows = 5000 * scale;
  return [
    {
      title: 'Create and flush 5,000',
      entrants: entrants(create(rows), {}, [plain, injected, { side: sides.reconstituted, time: 1.1 }]),
      majors: [7, 6],
      rounds: 25,
    },
    {
      title: 'Create and flush 5,000 with four audit fields',
      entrants: entrants(createStamped(rows), {}, [plain, { side: sides.audited, time: 1.1 }]),
      majors: [7, 6],
      rounds: 25,
    },
    {
      title: 'Flush 5,000 with no change',
      entrants: entrants(flushUnchanged, { table: 'Narrow', rows }, [
        plain,
        injected,
        { side: sides.tracked, time: 1.1 },
      ]),
      majors: [7, 6],
      rounds: 21,
    },
  ];
};
