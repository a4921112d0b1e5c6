import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { follow, sectionOf } from './follow-page.ts';
import { readmeExample } from './readme-example.ts';
import { checkout, node20, node24, temporaryFolder } from './shell.ts';

const [on24, on20, guide] = [temporaryFolder(), temporaryFolder(), temporaryFolder()];

test("the README's first screen runs as pasted, on Node 24", async () => {
  expect((await follow(sectionOf('README.md'), { folder: on24, node: node24 })).at(-1)).toBe('true');
});

test('its lines for Node 20 run as pasted', async () => {
  writeFileSync(join(on20, 'main.ts'), readmeExample);
  const outputs = await follow(sectionOf('README.md', 'On Node 20'), {
    folder: on20,
    node: node20,
    file: 'main.ts',
  });
  expect(outputs.at(-1)).toBe('true');
});

test('Getting started runs as pasted, from an empty folder to a unit test', async () => {
  const page = readFileSync(join(checkout, 'docs/getting-started.md'), 'utf8');
  expect((await follow(page, { folder: guide, node: node24 })).at(-1)).toMatch(/pass 2\n. fail 0/);
});
