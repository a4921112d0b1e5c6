import { openOrm, ormMajor } from '@mikro-inject/testing';
import { Collection, EntitySchema, wrap } from '@mikro-orm/core';
import { expect, test } from 'vitest';

async function open(options = {}) {
  class Item {
    links = new Collection(this);
  }
  const schema = new EntitySchema({
    class: Item,
    properties: {
      id: { type: 'number', primary: true },
      code: { type: 'string', unique: true },
      links: { kind: 'm:n', entity: () => Item },
    },
  });
  const { orm } = await openOrm({ entities: [schema], ...options });
  const em = orm.em.fork();
  const [a, b] = ['a', 'b'].map((code) => em.create(Item, { code }));
  await em.flush();
  return { em, Item, a, b };
}

test('an extension sees orm.em on MikroORM 6 only', async () => {
  let seen;
  await open({ extensions: [{ register: (orm) => (seen = orm.em !== undefined) }] });
  expect(seen).toBe(ormMajor === 6);
});

test('WrappedEntity has __meta, __em and __managed', async () => {
  const { em, Item, a } = await open();
  const wrapped = wrap(a, true);
  expect([wrapped.__meta.class, wrapped.__em === em, wrapped.__managed]).toEqual([Item, true, true]);
});

test('Collection.property and Collection.getSnapshot describe the stored collection', async () => {
  const { a, b } = await open();
  a.links.add(b);
  expect([a.links.property.name, a.links.getSnapshot()]).toEqual(['links', []]);
});

test('ChangeSet.payload, as onFlush leaves it, is what gets written', async () => {
  const { em, Item, a } = await open();
  em.getEventManager().registerSubscriber({
    onFlush({ uow }) {
      uow.getChangeSets()[0].payload.code = 'from the payload';
    },
  });
  a.code = 'c';
  await em.flush();
  expect((await em.fork().findOne(Item, a.id)).code).toBe('from the payload');
});

test('UnitOfWork.getExtraUpdates lists [entity, property, value]', async () => {
  const { em, a, b } = await open();
  let seen;
  em.getEventManager().registerSubscriber({
    onFlush({ uow }) {
      seen = [...uow.getExtraUpdates()].map(([entity, ...rest]) => [entity.id, ...rest.slice(0, 2)]);
    },
  });
  a.code = 'c';
  b.code = 'd';
  await em.flush();
  expect(seen).toEqual([[b.id, ['code'], ['d']]]);
});
