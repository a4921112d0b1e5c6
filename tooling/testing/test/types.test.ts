import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile } from '../src/compile.ts';

test('the type tests of every package compile', () => {
  expect(compile('-p', join(import.meta.dirname, '../tsconfig.types.json'))).toBe('');
});
