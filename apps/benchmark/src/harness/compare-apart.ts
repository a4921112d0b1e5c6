import type { Outcome } from './compare-one.ts';
import type { Major } from './comparison.ts';
import type { Listed } from './groups.ts';
import { inOwnProcess } from './own-process.ts';

export function compareApart({ file, comparison }: Listed, major: Major, scale = 1): Outcome {
  return inOwnProcess(
    new URL('compare-one.ts', import.meta.url),
    [file, comparison.title, `${scale}`],
    major,
  );
}
