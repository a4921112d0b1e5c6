import 'reflect-metadata';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ormMajor } from '@mikro-inject/testing';
import * as core from '@mikro-orm/core';
import { transformSync } from '@swc/core';
import { afterAll, expect, test } from 'vitest';
import { openModel } from './library.ts';
import { expectSameAsPlain, save } from './twins.ts';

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
    const { schema } = await expectSameAsPlain((injected) => twins[Number(injected)](injected), scenario);
    expect(schema).toContain("default 'unnamed'");
  },
);

test('the metadata cache gives the same schema when it is cold and when it is warm', async () => {
  const { entities, classes } = (await compile('legacy', true))(true);
  const cacheDir = join(folder, 'cache');
  // In MikroORM 7 only the ts-morph provider writes to the cache.
  class CachingProvider extends core.MetadataProvider {
    saveToCache({ className, path, properties }) {
      this.config.getMetadataCacheAdapter().set(this.getCacheKey({ className }), { properties }, path);
    }
  }
  const log = [];
  const options = {
    metadataCache: { enabled: true, options: { cacheDir } },
    ...(ormMajor > 6 && { metadataProvider: CachingProvider }),
    debug: ['discovery'],
    logger: (line) => log.push(line),
  };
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
