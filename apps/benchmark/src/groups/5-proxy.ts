import { ProxyManager } from '@mikro-inject/proxy';
import type { Group } from '../harness/comparison.ts';
import { entrants } from '../model/entrants.ts';
import type { Row } from '../model/model.ts';
import { plain } from '../model/sides.ts';
import type { Workload } from '../model/workloads.ts';

/** Reads three columns of every row many times. */
const read =
  (isProxied: boolean): Workload =>
  async ({ classes: { Narrow }, newRequest }) => {
    const entities = await newRequest().findAll(Narrow);
    const proxies = new ProxyManager().register(Narrow, class extends Narrow {});
    const rows: Row[] = isProxied ? proxies.transform(entities) : entities;
    return async () => {
      let found: Row[] = [];
      for (let pass = 0; pass < 50; pass++) {
        found = rows.filter((row) => row.title !== '' && row.cents !== pass && row.active);
      }
      return found;
    };
  };

export const comparisons: Group = (scale) => [
  {
    title: 'Read 750,000 properties',
    entrants: entrants(read(false), { table: 'Narrow', rows: 5000 * scale }, [
      { side: plain },
      { side: { ...plain, name: 'live proxy' }, workload: read(true), time: 2.5 },
    ]),
    rounds: 5,
  },
];
