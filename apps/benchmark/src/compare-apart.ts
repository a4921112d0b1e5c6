import { type Comparison, compare, type Result } from './compare.ts';
import { comparisons } from './comparisons.ts';
import { inOwnProcess } from './own-process.ts';

/** In one process, what V8 learnt from one comparison would change the ratios of the next. */
export function compareApart({ title }: Comparison): Result[] {
  return inOwnProcess(import.meta.filename, title);
}

if (import.meta.main) {
  const comparison = comparisons(1, process.env.POSTGRES_URL).find(({ title }) => title === process.argv[2]);
  process.stdout.write(JSON.stringify(comparison && (await compare(comparison))));
}
