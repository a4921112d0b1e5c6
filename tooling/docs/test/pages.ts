import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '../../..');

export const read = (path) => readFileSync(join(root, path), 'utf8');

export const pages = globSync(['*.md', 'docs/*.md', '{apps,packages}/*/README.md'], { cwd: root });

/** Each block of TypeScript, with the file that it claims to be an excerpt of, if any. */
export const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^(?:<!-- from: (\S+) -->\n)?```ts\n(.*?)^```/gms)].map(
    ([, from, code], index) => ({
      name: `${page.replace(/\W/g, '-')}-${index + 1}`,
      page,
      from,
      code,
    }),
  ),
);
