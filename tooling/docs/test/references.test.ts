import { existsSync, globSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { blocks, pages, read, root } from './pages.ts';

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

test.each(readdirSync(join(root, 'packages')))('the API index lists exactly the exports of %s', (name) => {
  const section = read('docs/api.md')
    .split('\n## ')
    .find((text) => text.startsWith(`\`mikro-inject/${name}\``));
  const names = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found).sort();
  expect(names(section, /(?:\[|(?<=^Types:.*))`(\w+)`/gm)).toEqual(
    names(read(`packages/${name}/api.txt`), /^\/\/ (\w+)/gm),
  );
});

test('the manual has one spelling of imports', () => {
  expect(blocks.filter(({ code }) => code.includes("'@mikro-inject/")).map(({ name }) => name)).toEqual([]);
});
