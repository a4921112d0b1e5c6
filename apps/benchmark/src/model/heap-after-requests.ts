import { settledHeap } from '../harness/meters.ts';
import { injected } from './sides.ts';
import { startSubject } from './subject.ts';
import { requests } from './workloads.ts';

/** How many bytes the heap grew over `count` requests, after a few to warm up. */
export async function heapAfterRequests(count: number): Promise<number> {
  const subject = await startSubject(injected, { table: 'Narrow', rows: 10 });
  const serve = async (times: number): Promise<number> => {
    await (await requests(times)(subject))();
    return settledHeap();
  };
  const before = await serve(count / 25);
  const after = await serve(count);
  await subject.close();
  return after - before;
}
