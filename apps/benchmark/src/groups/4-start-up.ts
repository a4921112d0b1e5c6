import type { Group } from '../harness/comparison.ts';
import { inOwnProcess } from '../harness/own-process.ts';
import { entrants } from '../model/entrants.ts';
import { injected, plain } from '../model/sides.ts';
import { startUp } from '../model/workloads.ts';

const classCount = 200;
const coldStart = new URL('../model/cold-start.ts', import.meta.url);

export const comparisons: Group = () => [
  {
    title: `Start-up with ${classCount} classes`,
    entrants: entrants(startUp(classCount), {}, [{ side: plain }, { side: injected, time: 1.25 }]),
    meter: async (_, { name }) => inOwnProcess(coldStart, [name, `${classCount}`]),
    warmUps: 0,
    rounds: 7,
  },
];
