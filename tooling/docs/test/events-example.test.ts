import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blocks, root } from './pages.ts';

test('the first example of events runs as written, and prints what it says', () => {
  const { code } = blocks.find(({ page }) => page === 'docs/events.md');
  const printed = execFileSync(
    process.execPath,
    ['--conditions=@mikro-inject/source', '--input-type=module-typescript'],
    {
      // There, imports resolve as in a project that has installed every package.
      cwd: join(root, 'tooling/testing'),
      input: code.replaceAll("'mikro-inject/", "'@mikro-inject/"),
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: '0' },
    },
  );
  expect(printed).toBe(`${code.match(/\/\/ prints: (.*)/)[1]}\n`);
});
