import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig, type Plugin } from 'vitest/config';
import testing from './tooling/testing/package.json' with { type: 'json' };

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Such as `6`: runs the packages' tests and the recipes on that folder of tooling/versions. */
const release = process.env.TEST_MIKRO_ORM;

const isTestDependency = (id: string): boolean => id.startsWith('@mikro-') || id in testing.dependencies;

/** Tests get MikroORM, Awilix and every package from one place, so a package lists only what its source needs. */
const testDependencies: Plugin = {
  name: 'test-dependencies',
  enforce: 'pre',
  resolveId(id, importer, options) {
    if (release?.startsWith('6') && id === '@mikro-orm/sqlite')
      return fromRoot('tooling/versions/mikro-orm-6/sqlite.js');
    // Vite resolves every import of a file, even of a driver that this release lacks and that is never loaded.
    if (id === '@mikro-orm/pglite' && release !== '7-pglite') return { id, external: true };
    if ((release && id.startsWith('@mikro-orm/')) || (release === '6-oldest' && id === 'awilix')) {
      return this.resolve(id, fromRoot(`tooling/versions/mikro-orm-${release}/package.json`), options);
    }
    if (id === '@mikro-inject/testing') return fromRoot('tooling/testing/src/index.ts');
    if (/\/packages\/(?!nestjs\/)[^/]+\/test\//.test(importer ?? '') && isTestDependency(id)) {
      return this.resolve(id, fromRoot('tooling/testing/package.json'), options);
    }
    return undefined;
  },
};

const onPglite = 'packages/*/test/**/*.pglite.test.ts';
const onEveryRelease = ['packages/*/test/**/*.test.ts', 'tooling/integrations/test/{web,cli}*.test.ts'];
const everything = ['{packages,apps,tooling}/*/test/**/*.test.ts'];
const include = release === '7-pglite' ? [onPglite] : release ? onEveryRelease : everything;

const exclude = [
  ...configDefaults.exclude,
  ...(release === '7-pglite' ? [] : [onPglite]),
  // On MikroORM 6 these run under Jest, with Nest 11.
  ...(release ? ['packages/nestjs/test/**'] : []),
  // Browsers, child processes and Jest.
  ...(process.env.SLOW ? [] : ['**/*.slow.test.ts']),
];

export default defineConfig({
  plugins: [testDependencies],
  ssr: { resolve: { conditions: ['@mikro-inject/source', 'node'] } },
  test: {
    include,
    exclude,
    // Vitest would leave a core free, which on two cores is half of them.
    maxWorkers: Math.min(availableParallelism(), 4),
    globalSetup: 'tooling/testing/src/report-skipped.ts',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
