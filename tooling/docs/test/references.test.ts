import { existsSync, globSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { pages, read, root } from './pages.ts';

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('the links in %s lead somewhere', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README links to every page of the manual', () => {
  const readme = read('README.md');
  expect(pages.filter((page) => page.startsWith('docs') && !readme.includes(`(${page})`))).toEqual([]);
});

test('the errors page lists exactly the codes in the source', () => {
  const source = globSync('packages/*/src/**/*.ts', { cwd: root }).map(read).join('\n');
  const codes = (text, pattern) => [...text.matchAll(pattern)].map(([, code]) => code).sort();
  const thrown = new Set(codes(source, /'([A-Z]+(?:_[A-Z]+)+)'/g));
  expect(codes(read('docs/errors.md'), /^\| `([A-Z_]+)`/gm)).toEqual([...thrown]);
});
