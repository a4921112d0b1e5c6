import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { newProject } from './project.ts';

const devServer = `
  const server = await (await import('vite')).createServer({ server: { middlewareMode: true, ws: false, watch: null } });
  await server.ssrLoadModule('/server.ts').finally(() => server.close());`;

const ways = {
  'a build': [['node_modules/vite/bin/vite.js', 'build'], ['dist/server.js']],
  'the development server': [['--input-type=module', '--eval', devServer]],
};
const mikroOrm = ['@mikro-orm/sqlite', '@mikro-orm/sql', '@mikro-orm/core'];

/** Runs the server with the recipe's configuration, or with another `noExternal`. */
async function run(way: keyof typeof ways, noExternal?: string[], env?: object): Promise<string> {
  const cwd = newProject('vite', 7);
  if (noExternal) {
    const config = { build: { ssr: 'server.ts', target: 'node22' }, ssr: { noExternal } };
    writeFileSync(join(cwd, 'vite.config.ts'), `export default ${JSON.stringify(config)};`);
  }
  let output = '';
  for (const args of ways[way]) {
    output = (await promisify(execFile)(process.execPath, args, { cwd, env: { ...process.env, ...env } }))
      .stdout;
  }
  return output.trim();
}

test.each(['a build', 'the development server'] as const)('the recipe serves a scope in %s', async (way) => {
  expect(await run(way)).toBe('Ada came in 2001');
});

test.each([
  ['a build', mikroOrm],
  ['a build', ['@mikro-orm/core']],
  ['a build', ['@mikro-orm/core', '@mikro-inject/*']],
  ['the development server', mikroOrm],
] as const)('in %s that bundles %j, start-up names the second copy and the setting', async (way, bundled) => {
  await expect(run(way, [...bundled])).rejects.toThrow(/Two copies.*ssr\.noExternal.*DUPLICATE_MIKRO_ORM/s);
});

test('audit and reconstitutors work across two copies of MikroORM 7', async () => {
  expect(await run('a build', mikroOrm, { INJECTION: 'off' })).toBe('Somebody came in 2001');
});
