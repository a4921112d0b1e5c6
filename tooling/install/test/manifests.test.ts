import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packages } from '../checks/packages.ts';
import { root } from '../src/compile.js';
import { entryPointsOf } from '../src/entry-points.js';

const manifest = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
const entriesOf = (name) => Object.entries(entryPointsOf(join(root, 'packages', name)));
const subpath = (entry) => (entry === 'index' ? '' : `/${entry}`);
const conditions = (module, entry) => ({
  module: `./dist/esm/${module}`,
  require: `./dist/${entry}.cjs`,
  default: `./dist/${entry}.js`,
});

test.each(packages)('%s exports what the build writes, in the checkout and when packed', (name) => {
  const { exports, publishConfig } = manifest(`packages/${name}`);
  for (const [entry, module] of entriesOf(name)) {
    const { '@mikro-inject/source': _, ...built } = exports[`.${subpath(entry)}`];
    for (const found of [built, publishConfig.exports[`.${subpath(entry)}`]]) {
      expect(Object.entries(found)).toEqual(Object.entries(conditions(module, entry)));
    }
  }
});

test.each(packages)('the single package has the entry points and the dependencies of %s', (name) => {
  const single = manifest('.');
  for (const [entry, module] of entriesOf(name)) {
    const path = name + subpath(entry);
    expect(single.exports[`./${path}`]).toEqual(conditions(`${name}/src/${module}`, `${name}/${entry}`));
    expect(single.typesVersions['*'][path]).toEqual([`./dist/${name}/${entry}.d.cts`]);
  }
  const { dependencies = {}, peerDependencies = {} } = manifest(`packages/${name}`);
  for (const [dependency, range] of Object.entries(dependencies)) {
    if (!dependency.startsWith('@mikro-inject/')) expect(single.dependencies[dependency]).toBe(range);
  }
  for (const peer of Object.keys(peerDependencies)) {
    expect(Object.keys(single.peerDependencies)).toContain(peer);
    // An install from git compiles against it.
    expect(Object.keys(single.devDependencies)).toContain(peer);
  }
});
