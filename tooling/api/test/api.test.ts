import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { currentListings } from '../src/current-listings.ts';
import { listApi } from '../src/list-api.ts';

test.each(currentListings())('the API listing of $name is up to date', ({ file, text }) => {
  expect(text, 'The public API has changed. If you meant it, run `npm run api`').toBe(
    readFileSync(file, 'utf8'),
  );
});

test('a listing has overloads, augmentations and the types behind a signature, and nothing private', () => {
  const folder = mkdtempSync(join(tmpdir(), 'mikro-inject-api-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'index.d.ts'), "export { open as start, type Door } from './door.js';");
  writeFileSync(
    join(folder, 'door.d.ts'),
    `type Key = string;
export interface Options { key: Key }
export declare function open(): Date;
export declare function open(options: Options): Door;
export declare class Door {}
export declare function unlisted(): void;
declare module 'house' { interface House { door: Door } }`,
  );

  expect(listApi([folder])).toEqual([
    `
## Exports

// Door (type)
class Door {}

// start
function open(): Date;
function open(options: Options): Door;

## Added to other modules

module 'house' { interface House { door: Door } }

## Mentioned above, but not exported

interface Options { key: Key }

type Key = string;
`,
  ]);
});
