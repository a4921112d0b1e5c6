import { readFileSync } from 'node:fs';
import { awilixMajor, ormVersion } from '@mikro-inject/testing';
import { createContainer } from 'awilix';
import { expect, test } from 'vitest';
import { ormMajor, supportedRange } from '../src/mikro-orm/require-internals.ts';

const manifest = (path) =>
  JSON.parse(readFileSync(new URL(`../../../${path}/package.json`, import.meta.url)));

test.each(['.', ...['audit', 'awilix', 'orm', 'proxy', 'reconstitutor'].map((name) => `packages/${name}`)])(
  'the peer range of %s is the one that errors give',
  (path) => {
    expect(manifest(path).peerDependencies['@mikro-orm/core']).toBe(supportedRange);
  },
);

test('the older releases that the tests run on are the ends of that range', () => {
  const versions = ['6-oldest', '7-oldest'].map(
    (name) => manifest(`tooling/versions/mikro-orm-${name}`).dependencies['@mikro-orm/core'],
  );
  expect(versions.map((version) => `^${version}`).join(' || ')).toBe(supportedRange);
});

test.runIf(process.env.TEST_MIKRO_ORM)('this run uses the release that it names', () => {
  const { dependencies } = manifest(`tooling/versions/mikro-orm-${process.env.TEST_MIKRO_ORM}`);
  expect([ormVersion, ormMajor]).toEqual([
    dependencies['@mikro-orm/core'],
    Number(process.env.TEST_MIKRO_ORM[0]),
  ]);
  if (dependencies.node) expect(process.versions.node).toBe(dependencies.node);
});

test('the oldest Awilix that the tests run on is the start of its range', () => {
  const { awilix } = manifest('tooling/versions/mikro-orm-6-oldest').dependencies;
  for (const path of ['.', 'packages/awilix']) {
    expect(manifest(path).peerDependencies.awilix.split(' || ')[0]).toBe(`^${awilix}`);
  }
});

test('this run uses the Awilix that it names', async () => {
  const container = createContainer();
  await container.dispose();
  const resolve = () => container.resolve('absent', { allowUnregistered: true });
  if (awilixMajor < 14) expect(resolve()).toBeUndefined();
  else expect(resolve).toThrow(/disposed/);
});
