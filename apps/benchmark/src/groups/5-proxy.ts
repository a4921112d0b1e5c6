import { ProxyManager } from '@mikro-inject/proxy';
import type { Entrant, Group } from '../harness/comparison.ts';
import { entrants } from '../model/entrants.ts';
import type { Row } from '../model/model.ts';
import { plain } from '../model/sides.ts';
import type { Workload } from '../model/workloads.ts';
import { openAlbums } from '../proxy/album.ts';
import { type Operation, operations } from '../proxy/operations.ts';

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

/** A quadratic operation would take ten times as long for each item. Twice leaves room for the processor's caches. */
const mostPerItem = 2;

function atSize({ run, isFull }: Operation, size: number, scale: number, time?: number): Entrant {
  const items = size * scale;
  return {
    name: `${size.toLocaleString('en')} items`,
    items,
    time,
    async start() {
      const { scene, close } = await openAlbums(items);
      const prepare = async () => {
        const fresh = scene(isFull ?? false);
        return async () => run(fresh);
      };
      async function evidence() {
        const done = await (await prepare())();
        if (done !== items) throw new Error(`Only ${done} of ${items} items were dealt with.`);
        return { share: done / items };
      }
      return { prepare, evidence, close };
    },
  };
}

export const comparisons: Group = (scale) => [
  {
    title: 'Read 750,000 properties',
    entrants: entrants(read(false), { table: 'Narrow', rows: 5000 * scale }, [
      { side: plain },
      { side: { ...plain, name: 'live proxy' }, workload: read(true), time: 2.5 },
    ]),
    rounds: 25,
  },
  ...operations.map((operation) => ({
    title: `${operation.title}, per item`,
    entrants: [atSize(operation, 1000, scale), atSize(operation, 10_000, scale, mostPerItem)],
    rounds: 7,
    warmUps: 2,
  })),
];
