import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const main = fileURLToPath(new URL('../src/main.ts', import.meta.url));

export function runMain(...names) {
  const env = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: '1' };
  return promisify(execFile)(process.execPath, ['--conditions=@mikro-inject/source', main, ...names], {
    env,
  });
}

/** The lines that one example prints below its heading. */
export async function runRecipe(name) {
  const { stdout } = await runMain(name);
  return stdout.trim().split('\n').slice(1);
}
