import { fileURLToPath } from 'node:url';
import { configDefaults, defineConfig, type Plugin } from 'vitest/config';
import testing from './tooling/testing/package.json' with { type: 'json' };

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** `6`, `6-oldest` or `7-oldest`: runs the packages' tests and the recipes on the MikroORM in that folder of tooling/. */
const release = process.env.TEST_MIKRO_ORM;

const isTestDependency = (id: string): boolean => id.startsWith('@mikro-') || id in testing.dependencies;

/** Tests get MikroORM, Awilix and every package from one place, so a package lists only what its source needs. */
const testDependencies: Plugin = {
  name: 'test-dependencies',
  enforce: 'pre',
  resolveId(id, importer, options) {
    if (release?.startsWith('6') && id === '@mikro-orm/sqlite')
      return fromRoot('tooling/mikro-orm-6/sqlite.js');
    if ((release && id.startsWith('@mikro-orm/')) || (release === '6-oldest' && id === 'awilix')) {
      return this.resolve(id, fromRoot(`tooling/mikro-orm-${release}/package.json`), options);
    }
    if (id === '@mikro-inject/testing') return fromRoot('tooling/testing/src/index.ts');
    if (/\/packages\/[^/]+\/test\//.test(importer ?? '') && isTestDependency(id)) {
      return this.resolve(id, fromRoot('tooling/testing/package.json'), options);
    }
    return undefined;
  },
};

export default defineConfig({
  plugins: [testDependencies],
  ssr: { resolve: { conditions: ['@mikro-inject/source', 'node'] } },
  test: {
    include: release
      ? ['packages/*/test/**/*.test.ts', 'tooling/integrations/test/{web,cli}.test.ts']
      : ['{packages,apps,tooling}/*/test/**/*.test.ts'],
    // Browsers, child processes and Jest.
    exclude: [...configDefaults.exclude, ...(process.env.SLOW ? [] : ['**/*.slow.test.ts'])],
    globalSetup: 'tooling/testing/src/report-skipped.ts',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
