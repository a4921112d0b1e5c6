import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';

// The rules are in biome.json. From a nested configuration, Biome follows imports only when asked by name.
test('no files import each other in a circle, types included, and the model imports no wiring', () => {
  const biome = createRequire(import.meta.url).resolve('@biomejs/biome/bin/biome');
  const rules = ['--only=suspicious/noImportCycles', '--only=style/noRestrictedImports'];
  const { status, stderr } = spawnSync(process.execPath, [biome, 'lint', ...rules, 'src'], {
    cwd: join(import.meta.dirname, '..'),
    encoding: 'utf8',
  });
  expect(status, stderr).toBe(0);
});
