import { AwilixEntityFactory, asEntityFactory, runInScope } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { databases, startOrm } from '@mikro-inject/testing';
import { Collection, FlushMode } from '@mikro-orm/core';
import { asValue, createContainer } from 'awilix';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { schemaOf } from './shop.ts';
import { Viewed } from './tenants.ts';

describe.each(databases)("on $name, in Alice's transaction with a step in another scope", (database) => {
  class Cart extends Viewed {
    items = new Collection(this);
  }
  class Item extends Viewed {}
  const container = createContainer().register({
    currentUser: asValue('nobody'),
    carts: asEntityFactory(Cart),
    items: asEntityFactory(Item),
  });
  let orm, em, sql, close;

  beforeAll(async () => {
    const entities = [
      schemaOf(Cart, { items: { kind: '1:m', entity: () => Item, mappedBy: 'cart', orphanRemoval: true } }),
      schemaOf(Item, { count: { type: 'number' }, cart: { kind: 'm:1', entity: () => Cart } }),
    ];
    const entityFactory = new AwilixEntityFactory(container);
    ({ orm, sql, close } = await startOrm(withEntityFactory({ entities, entityFactory }), database));
    em = orm.em;
  });
  afterAll(() => close());
  beforeEach(async () => {
    await empty();
    await execute('insert into cart (id) values (1)');
    await execute('insert into item (id, count, cart_id) values (1, 10, 1), (2, 20, 1)');
    sql.length = 0;
  });

  const execute = (query) => em.getConnection().execute(query);
  const empty = () => execute('delete from item').then(() => execute('delete from cart'));
  const counts = async () => (await execute('select count from item order by id')).map(({ count }) => count);
  const as = (user, work) =>
    runInScope(orm, container.createScope().register({ currentUser: asValue(user) }), async () => work());
  const step = (work) => as('system', work);
  const inTransaction = (work, options = {}) =>
    as('alice', async () => {
      await em.transactional(work, options);
      await em.flush();
    });

  const direct = (work) => work();
  const inSavepoint = (work) => em.transactional(async () => work());
  describe.each([
    ['the step removes what Alice has', direct, step],
    ['Alice removes what the step has', step, direct],
    ["one step removes another's", step, (work) => as('other', work)],
    ["the step's savepoint removes what Alice has", direct, (work) => step(() => inSavepoint(work))],
    ["Alice's savepoint removes what the step has", step, inSavepoint],
  ])('%s', (_, owner, remover) => {
    test('a stored entity stays deleted', async () => {
      await inTransaction(async () => {
        const item = await owner(() => em.findOne(Item, 1));
        await remover(() => em.remove(item).flush());
        expect(await owner(() => em.findOne(Item, 1))).toBeNull();
      });
      expect(await counts()).toEqual([20]);
    });

    test('and so does what its removal cascades to', async () => {
      await inTransaction(async () => {
        const cart = await owner(() => em.findOne(Cart, 1, { populate: ['items'] }));
        await remover(() => em.remove(cart));
      });
      expect([await counts(), await execute('select id from cart')]).toEqual([[], []]);
    });

    test('a new entity is not stored', async () => {
      await inTransaction(async () => {
        const item = await owner(() => em.create(Item, { id: 3, count: 30, cart: 1 }));
        await remover(() => em.remove(item));
      });
      expect(await counts()).toEqual([10, 20]);
    });
  });

  test("Alice takes the step's removal back by persisting the entity", async () => {
    await inTransaction(async () => {
      const item = await em.findOne(Item, 1);
      await step(() => em.remove(item));
      em.persist(item);
    });
    expect(await counts()).toEqual([10, 20]);
  });

  test("detaching the step's instance leaves Alice's alone", async () => {
    await inTransaction(async () => {
      const item = await em.findOne(Item, 1);
      await step(async () => em.getUnitOfWork().unsetIdentity(await em.findOne(Item, 1)));
      item.count++;
    });
    expect(await counts()).toEqual([11, 20]);
  });

  test("a query sees the other side's unflushed edit, so no update is lost", async () => {
    const add = async (id) => (await em.findOne(Item, id)).count++;
    await inTransaction(async () => {
      await add(1);
      await step(() => add(1).then(() => add(2)));
      await add(2);
    });
    expect(await counts()).toEqual([12, 22]);
  });

  test.each([
    ['it reads another class', Cart, {}],
    ['the flush mode is commit', Item, { flushMode: FlushMode.COMMIT }],
  ])('a query leaves that edit unflushed if %s', async (_, Class, options) => {
    await inTransaction(async () => {
      (await em.findOne(Item, 1)).count++;
      await step(() => em.findAll(Class));
      expect(sql.filter((query) => query.startsWith('update'))).toEqual([]);
    }, options);
    expect(await counts()).toEqual([11, 20]);
  });

  test('concurrent steps that each link a row to her new entity have it written when their flush returns', async () => {
    await empty();
    await inTransaction(async () => {
      const cart = em.create(Cart, {});
      const add = async (ticks, count) => {
        for (let tick = 0; tick < ticks; tick++) await null;
        const item = em.create(Item, { count, cart });
        await em.flush();
        return item.id;
      };
      const steps = [0, 0, 3, 10, 40].map((ticks, count) => step(() => add(ticks, count)));
      expect(await Promise.all(steps)).not.toContain(undefined);
    });
    expect((await counts()).sort()).toEqual([0, 1, 2, 3, 4]);
  });

  test("after the commit, the step's entity loads its relations with the step's services", async () => {
    const cart = await as('alice', () => em.transactional(() => step(() => em.findOne(Cart, 1))));
    expect((await cart.items.loadItems()).map(({ viewer }) => viewer)).toEqual(['system', 'system']);
  });

  test.each([
    ["the step's savepoint", direct, step],
    ["Alice's savepoint", step, direct],
  ])('%s takes back what it flushed of the other side', async (_, owner, opener) => {
    await inTransaction(async () => {
      const item = await owner(() => em.findOne(Item, 1));
      const work = async () => {
        item.count++;
        await em.flush();
        throw new Error('undo');
      };
      await expect(opener(() => inSavepoint(work))).rejects.toThrow('undo');
    });
    expect(await counts()).toEqual([10, 20]);
  });

  test('an entity that Alice loaded before the transaction stays deleted by the step', async () => {
    await as('alice', async () => {
      const item = await em.findOne(Item, 1);
      await em.transactional(() => step(() => em.remove(item)));
      await em.flush();
    });
    expect(await counts()).toEqual([20]);
  });

  test.each([
    ['after the commit', (add, query) => em.transactional(add).then(query)],
    ['before it', (add, query) => em.transactional(() => add().then(query))],
    ['in a later transaction', (add, query) => em.transactional(add).then(() => em.transactional(query))],
  ])("%s, her query builds its own instance of the step's item in her loaded cart", async (_, run) => {
    await as('alice', async () => {
      const cart = await em.findOne(Cart, 1, { populate: ['items'] });
      const add = () => step(() => em.create(Item, { id: 3, count: 30, cart }));
      const items = await run(add, () => em.findAll(Item));
      expect([...items, ...cart.items].map(({ viewer }) => viewer)).toEqual(Array(6).fill('alice'));
      items.find(({ id }) => id === 3).count++;
      await em.flush();
    });
    expect(await counts()).toEqual([10, 20, 31]);
  });

  test.each([
    ['a column', (cart) => cart.items[0].count++, [11, 20]],
    ['a collection', (cart) => cart.items.remove(cart.items[0]), [20]],
  ])("a step's flush writes %s of a finished step's entity", async (_, change, expected) => {
    await inTransaction(async () => {
      change(
        await step(() => em.findOne(Cart, 1, { populate: ['items'], orderBy: { items: { id: 'asc' } } })),
      );
      await as('other', () => em.flush());
      expect((await em.execute('select count from item order by id')).map(({ count }) => count)).toEqual(
        expected,
      );
    });
  });

  test("a savepoint that flushes the step's removal of its entity does not bring it back", async () => {
    await inTransaction(async () => {
      const item = await em.findOne(Item, 1);
      await step(() => em.remove(item));
      await inSavepoint(() => {});
    });
    expect(await counts()).toEqual([20]);
  });

  test("after a savepoint, its step's entities are still part of the transaction", async () => {
    const edit = async () => {
      const item = await inSavepoint(() => step(() => em.findOne(Item, 1)));
      item.count++;
      await em.flush();
    };
    await inTransaction(edit);
    await expect(inTransaction(() => edit().then(() => Promise.reject(new Error('undo'))))).rejects.toThrow(
      'undo',
    );
    expect(await counts()).toEqual([11, 20]);
  });
});
