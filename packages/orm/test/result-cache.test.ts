import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm } from '@mikro-inject/testing';
import { BigIntType, EntitySchema, MemoryCacheAdapter, Type } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { factoryFor, id } from './library.ts';

class Cents extends Type {
  convertToDatabaseValue = (value) => value && value / 10;
  convertToJSValue = (value) => value && value * 10;
  toJSON = (value) => `${value} cents`;
  getColumnType = () => 'integer';
}

class JsonCache extends MemoryCacheAdapter {
  set(key, data, ...rest) {
    super.set(key, JSON.parse(JSON.stringify(data)), ...rest);
  }
}

async function openReports(injected, { hasShop = true, ...options } = {}) {
  class Served {
    constructor(services) {
      this.service = services?.service;
    }
  }
  class Money extends Served {}
  class Shop extends Served {}
  class Report extends Served {}
  const money = { kind: 'embedded', entity: () => Money };
  const entities = [
    new EntitySchema({
      class: Money,
      embeddable: true,
      properties: {
        amount: { type: 'number', serializer: (amount) => amount / 100 },
        account: { type: 'string', hidden: true },
        note: { type: 'string', nullable: true, serializedName: 'remark' },
      },
    }),
    new EntitySchema({ class: Shop, properties: { id, till: money, past: { ...money, array: true } } }),
    new EntitySchema({
      class: Report,
      expression:
        'select id as shop_id, till_amount, till_account, till_note, past, 7 as fee, 9 as visits from shop',
      properties: {
        ...(hasShop && { shop: { kind: 'm:1', entity: () => Shop } }),
        till: money,
        past: { ...money, array: true },
        fee: { type: new Cents() },
        visits: { type: new BigIntType(), hidden: true },
      },
    }),
  ];
  const classes = { Money, Shop, Report };
  const entityFactory = factoryFor(
    injected.map((name) => classes[name]),
    'S',
  );
  const { orm, sql } = await openOrm(withEntityFactory({ entities, entityFactory, ...options }));
  const till = { amount: 250, account: 'NO93', note: null };
  await orm.em.fork().insert(Shop, { id: 1, till, past: [{ ...till, note: 'May' }] });
  const twice = async (findOptions) => {
    const find = async () => (await orm.em.fork().findAll(Report, { cache: 60_000, ...findOptions }))[0];
    const first = await find();
    sql.length = 0;
    const second = await find();
    expect(sql).toEqual([]);
    return [first, second];
  };
  return { twice };
}

const valuesOf = ({ till, past }) =>
  [till, ...past].map(({ amount, account, note }) => [amount, account, note]);
const stored = [
  [250, 'NO93', null],
  [250, 'NO93', 'May'],
];

describe('a virtual entity that is found twice with the cache', () => {
  test.each([[[]], [['Report']], [['Money']], [['Shop']], [['Report', 'Money', 'Shop']]])(
    'has the same values when the factory builds %j',
    async (injected) => {
      for (const report of await (await openReports(injected)).twice()) {
        expect([valuesOf(report), report.fee, report.visits, report.shop.id]).toEqual([stored, 70, 9n, 1]);
        if (injected.includes('Money'))
          expect([report.till.service, report.past[0].service]).toEqual(['S', 'S']);
      }
    },
  );

  test('has the same values in a populated relation', async () => {
    const reports = await (await openReports(['Shop'])).twice({ populate: ['shop'] });
    expect(reports.map(({ shop }) => [shop.service, valuesOf(shop)])).toEqual(Array(2).fill(['S', stored]));
    expect(reports[1].shop).not.toBe(reports[0].shop);
  });

  test('keeps a reference unloaded under serialization.forceObject', async () => {
    const [, { shop }] = await (
      await openReports(['Shop'], { serialization: { forceObject: true } })
    ).twice();
    expect([shop.id, shop.__helper.isInitialized()]).toEqual([1, false]);
  });

  test('can be kept as JSON', async () => {
    const [, report] = await (await openReports(['Report'], { resultCache: { adapter: JsonCache } })).twice();
    expect([valuesOf(report), `${report.visits}`]).toEqual([stored, '9']);
  });

  test('is the same instance, as in plain MikroORM, if nothing in it belongs to a request', async () => {
    const [first, second] = await (await openReports([], { hasShop: false })).twice();
    expect(second).toBe(first);
  });
});
