import { readdirSync, readFileSync } from 'node:fs';
import { ormAtLeast, ormMajor, startOrm } from '@mikro-inject/testing';
import { Collection, EntitySchema, helper, RequestContext, UnitOfWork } from '@mikro-orm/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { auditInternals } from '../../audit/src/mikro-orm/audit-internals.ts';
import { eventsInternals } from '../../events/src/mikro-orm/events-internals.ts';
import { nestjsInternals } from '../../nestjs/src/mikro-orm/nestjs-internals.ts';
import { proxyInternals } from '../../proxy/src/mikro-orm/proxy-internals.ts';
import { reconstitutorInternals } from '../../reconstitutor/src/mikro-orm/reconstitutor-internals.ts';
import { commitInternals } from '../src/mikro-orm/commits/commit-internals.ts';
import { injectionInternals } from '../src/mikro-orm/injection/injection-internals.ts';
import { calls, only } from '../src/mikro-orm/internal-members.ts';
import { propertiesInternals } from '../src/mikro-orm/properties/properties-internals.ts';
import { requireInternals } from '../src/mikro-orm/require-internals.ts';
import { id } from './library.ts';

/** By folder. The list of injection includes that of scopes. */
const lists = {
  'orm/src/mikro-orm/injection': injectionInternals(),
  'orm/src/mikro-orm/properties': propertiesInternals(),
  'nestjs/src/mikro-orm': nestjsInternals(),
  'orm/src/mikro-orm/commits': commitInternals(),
  'reconstitutor/src/mikro-orm': reconstitutorInternals(),
  'events/src/mikro-orm': eventsInternals(),
  'audit/src/mikro-orm': auditInternals(),
  'proxy/src/mikro-orm': proxyInternals(),
};

function isInThisRelease({ releases }) {
  return (
    !releases ||
    (releases.startsWith('from ') ? ormAtLeast(releases.slice(5)) : Number(releases) === ormMajor)
  );
}

/** One of each `Instance`, from plain MikroORM. */
const instances = {};
let started;

beforeAll(async () => {
  class Shelf {
    items = new Collection(this);
  }
  class Item {}
  class Gift extends Item {}
  const shelf = { kind: 'm:1', entity: () => Shelf, inversedBy: 'items' };
  const code = { type: 'string', unique: true };
  const on7 = (options) => (ormMajor > 6 ? options : {});
  const optional = { kind: 'm:1', nullable: true };
  const item = new EntitySchema({
    class: Item,
    properties: { id: { ...id }, shelf },
    ...on7({ inheritance: 'tpt' }),
  });
  const properties = {
    id: { ...id },
    code,
    items: { kind: '1:m', entity: () => Item, mappedBy: 'shelf' },
    ...on7({
      next: { ...optional, entity: () => Shelf, targetKey: 'code' },
      nearest: { ...optional, entity: () => [Shelf, Item] },
    }),
  };
  const gift = new EntitySchema({
    class: Gift,
    extends: item,
    properties: { note: { type: 'string', nullable: true } },
  });
  started = await startOrm({
    entities: [new EntitySchema({ class: Shelf, properties }), item, ...(ormMajor > 6 ? [gift] : [])],
  });

  const em = started.orm.em.fork();
  const created = em.create(Shelf, { code: 'a' });
  const present = em.create(ormMajor > 6 ? Gift : Item, { shelf: created });
  em.getEventManager().registerSubscriber({
    onFlush({ uow }) {
      const changeSetOf = (entity) => uow.getChangeSets().find((changeSet) => changeSet.entity === entity);
      Object.assign(instances, {
        changeSet: changeSetOf(created),
        tablePerTypeChangeSet: changeSetOf(present),
      });
    },
    afterTransactionStart: ({ transaction }) => void Object.assign(instances, { transaction }),
  });
  await em.flush();
  const entity = await em.fork().findOne(Shelf, created.id, { populate: ['items'] });
  Object.assign(instances, {
    collection: entity.items,
    driver: em.getDriver(),
    entity,
    helper: helper(created),
    hydrator: em.getHydrator(),
    metadata: entity.__meta,
    metadataProvider: em.config.getMetadataProvider(),
    polymorphicProperty: entity.__meta.properties.nearest,
    queryBuilder: em.createQueryBuilder(Shelf).select('*'),
    requestContext: RequestContext.create(em, () => RequestContext.currentRequestContext()),
    tablePerTypeMetadata: present.__meta,
  });
});

afterAll(() => started.close());

describe.each(Object.keys(lists))('%s', (folder) => {
  test.each(lists[folder].filter(isInThisRelease))(
    '$use $name, which MikroORM has',
    ({ name, isPresent }) => {
      const [instance, member] = name.split('.');
      expect(isPresent ?? member in instances[instance]).toBe(true);
    },
  );

  test('lists each member with two underscores that its files name', () => {
    const url = new URL(`../../${folder}/`, import.meta.url);
    const source = readdirSync(url, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => readFileSync(new URL(file, url), 'utf8'));
    const listed = lists[folder].map(({ name }) => name.split('.')[1]);
    expect(
      (source.join().match(/\b__(?!knex)[a-z]\w+/g) ?? []).filter((name) => !listed.includes(name)),
    ).toEqual([]);
  });
});

test('start-up names what is missing or has other parameters, unless this release can do without it', () => {
  const internals = [
    calls(UnitOfWork, 'commit', 'gone', 'register/9'),
    only(String(ormMajor), calls(UnitOfWork, 'ofThisMajor')),
    only(ormMajor === 6 ? '7' : '6', calls(UnitOfWork, 'ofTheOtherMajor')),
    only('from 6.0', calls(UnitOfWork, 'optional')),
  ];
  expect(() => requireInternals(internals.flat())).toThrow(
    /lacks UnitOfWork\.gone, UnitOfWork\.register, UnitOfWork\.ofThisMajor, which/,
  );
});
