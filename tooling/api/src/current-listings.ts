import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildDeclarations } from '../../install/src/build-single-package.js';
import { listApi } from './list-api.ts';

const packages = join(import.meta.dirname, '../../../packages');

/** What each package's api.txt should hold, given its source. */
export function currentListings(): { name: string; file: string; text: string }[] {
  const build = mkdtempSync(join(tmpdir(), 'mikro-inject-api-'));
  try {
    buildDeclarations(build);
    const names = readdirSync(build);
    const listings = listApi(names.map((name) => join(build, name, 'src')));
    return names.map((name, index) => ({
      name,
      file: join(packages, name, 'api.txt'),
      text: `# The public API of @mikro-inject/${name}. Written by \`npm run api\`.\n${listings[index]}`,
    }));
  } finally {
    rmSync(build, { recursive: true, force: true });
  }
}
