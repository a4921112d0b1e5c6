import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { compile } from '../../testing/src/compile.ts';
import { blocks, read, root } from './pages.ts';

// There, imports resolve as in a project that has installed every package.
const parent = join(root, 'tooling/testing/temp');
mkdirSync(parent, { recursive: true });
const folder = mkdtempSync(join(parent, 'docs-'));
afterAll(() => rmSync(folder, { recursive: true }));

// The files of Getting started import each other. An install check compiles and runs them.
const standalone = blocks.filter(({ from, page }) => !from && page !== 'docs/getting-started.md');
for (const { name, code } of standalone) {
  // The workspace has the separate packages. The install checks run pages on the single one.
  writeFileSync(join(folder, `${name}.ts`), code.replaceAll("'mikro-inject/", "'@mikro-inject/"));
}

test('the code in the docs compiles', () => {
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: join(root, 'tsconfig.base.json') }));
  expect(standalone.length).toBeGreaterThan(5);
  expect(compile('-p', folder)).toBe('');
});

test.each(blocks.filter(({ from }) => from))('$name is an excerpt of $from', ({ from, code }) => {
  const unindented = (text) => text.replace(/^ +/gm, '').replaceAll('@mikro-inject/', 'mikro-inject/');
  expect(unindented(read(from))).toContain(unindented(code));
});

test("the README's example runs as written, on the built packages, and prints what it says", () => {
  const { name, code } = blocks.find(({ page }) => page === 'README.md');
  const [, promised] = code.match(/console\.log\(.*\); \/\/ (.*)/);
  const env = { ...process.env, FORCE_COLOR: '0' };
  expect(execFileSync(process.execPath, [join(folder, `${name}.ts`)], { encoding: 'utf8', env })).toBe(
    `${promised}\n`,
  );
});
