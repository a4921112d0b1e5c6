import 'reflect-metadata';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm, ormMajor } from '@mikro-inject/testing';
import * as core from '@mikro-orm/core';
import { transformSync } from '@swc/core';
import { afterAll, describe, expect, test } from 'vitest';
import { id, openModel } from './library.ts';
import { expectSameAsPlain, onlySql, save } from './twins.ts';

const source = readFileSync(new URL('decorated-model.ts', import.meta.url), 'utf8');
mkdirSync(join(import.meta.dirname, 'temp'), { recursive: true });
const folder = mkdtempSync(join(import.meta.dirname, 'temp', 'compiled-'));
afterAll(() => rmSync(folder, { recursive: true }));
let copies = 0;

async function decoratorsOf(kind) {
  const specifier = `@mikro-orm/decorators/${kind}`;
  return ormMajor > 6 ? { ...core, ...(await import(specifier)) } : core;
}

/** MikroORM keeps decorator metadata by class name and file, so each twin gets its own. */
async function compile(kind, useDefineForClassFields) {
  const transform =
    kind === 'legacy'
      ? { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields }
      : { decoratorVersion: '2023-11' };
  const renamed = source.replace(/\b(Team|Player)\b/g, `$1${++copies}`);
  const { code } = transformSync(renamed, {
    jsc: { parser: { syntax: 'typescript', decorators: true }, target: 'es2022', transform },
  });
  const file = join(folder, `model-${copies}.js`);
  writeFileSync(file, code);
  const { decoratedModel } = await import(file);
  const decorators = await decoratorsOf(kind);
  return (injected) => {
    const entities = decoratedModel(decorators, injected);
    return { entities, classes: { Team: entities[0], Player: entities[1] } };
  };
}

async function scenario({ em, Team, Player }) {
  em.create(Team, { id: 1, name: 'Reds', players: [{ id: 1, goals: 3 }] });
  em.create(Team, { id: 2 });
  await save(em);
  const { team } = await em.findOne(Player, 1);
  expect(team.name).toBeUndefined();
  const [from, to] = await em.findAll(Team, { populate: ['players'] });
  from.players[0].team = to;
  expect([from.players.length, to.players.length]).toEqual([0, 1]);
  return [team, to, ...to.players];
}

test.each([['legacy', true], ['legacy', false], ...(ormMajor > 6 ? [['es', true]] : [])])(
  '%s decorators, useDefineForClassFields %s',
  async (kind, useDefineForClassFields) => {
    const twins = [
      await compile(kind, useDefineForClassFields),
      await compile(kind, useDefineForClassFields),
    ];
    const { schema } = await expectSameAsPlain(
      (injected) => twins[Number(injected)](injected),
      scenario,
      onlySql,
    );
    expect(schema).toContain("default 'unnamed'");
  },
);

// In MikroORM 7 only the ts-morph provider writes to the cache.
class CachingProvider extends core.MetadataProvider {
  saveToCache({ className, path, properties }) {
    if (!extname(path ?? '')) return;
    this.config.getMetadataCacheAdapter().set(this.getCacheKey({ className }), { properties }, path);
  }
}

function metadataCache() {
  const log = [];
  const options = {
    metadataCache: { enabled: true, options: { cacheDir: mkdtempSync(join(folder, 'cache-')) } },
    ...(ormMajor > 6 && { metadataProvider: CachingProvider }),
    debug: ['discovery'],
    logger: (line) => log.push(line),
  };
  return { options, log };
}

describe.each([
  ['needs services', true],
  ['runs without them', false],
])('for a constructor that %s, inferDefaults', (_, needsServices) => {
  test.each([false, true])(
    'applies when it is changed to %s while the metadata cache is warm',
    async (inferDefaults) => {
      const { entities } = (await compile('legacy', true))(needsServices);
      const start = async (infers, options) => {
        const entityFactory = new EntityFactoryRegistry();
        for (const Class of entities)
          entityFactory.register(Class, expect.unreachable, { inferDefaults: infers });
        const { orm } = await openOrm(withEntityFactory({ entities, entityFactory, ...options }));
        return orm.schema.getCreateSchemaSQL();
      };
      const { options, log } = metadataCache();
      const before = await start(!inferDefaults, options);
      const after = await start(inferDefaults, options);
      expect(log.join()).toContain('using cached metadata');
      const inferred = [/default 'unnamed'/, /`nickname` \S+ null/].map((pattern) =>
        [before, after].map((schema) => pattern.test(schema)),
      );
      expect(inferred).toEqual(Array(2).fill([!inferDefaults, inferDefaults]));
    },
  );
});

test.each(['first', 'last'])(
  'turning inferDefaults off also reaches a cached base class that is listed %s',
  async (place) => {
    class Stamped {
      revision = 1;
      constructor({ clock }) {
        this.clock = clock;
      }
    }
    class Bill extends Stamped {}
    const { options, log } = metadataCache();
    const cached = { path: fileURLToPath(import.meta.url), useCache: true };
    const defaults = [];
    for (const inferDefaults of [true, false]) {
      const properties = { id: { ...id }, revision: { type: 'number' } };
      const base = new core.EntitySchema({ class: Stamped, abstract: true, properties, ...cached });
      const bill = new core.EntitySchema({ class: Bill, extends: base, properties: {} });
      const entityFactory = new EntityFactoryRegistry().register(Bill, expect.unreachable, { inferDefaults });
      const entities = place === 'first' ? [base, bill] : [bill, base];
      const { orm } = await openOrm(withEntityFactory({ entities, entityFactory, ...options }));
      defaults.push(orm.getMetadata(Bill).properties.revision.default);
    }
    expect(log.join()).toMatch(/using cached metadata for entity \S*Stamped/);
    expect(defaults).toEqual([1, undefined]);
  },
);

test('the metadata cache gives the same schema when it is cold and when it is warm', async () => {
  const { entities, classes } = (await compile('legacy', true))(true);
  const { options, log } = metadataCache();
  const schemas = [];
  for (const _ of ['cold', 'warm']) {
    const opened = await openModel(() => ({ entities, classes }), true, options);
    schemas.push(await opened.orm.schema.getCreateSchemaSQL());
    expect((await scenario(opened)).map((entity) => entity.service)).toEqual(['S', 'S', 'S']);
  }
  expect(log.join()).toContain('using cached metadata');
  expect(schemas[0]).toContain("default 'unnamed'");
  expect(schemas[1]).toBe(schemas[0]);
});
