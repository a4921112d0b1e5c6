import { auditing } from '@mikro-inject/audit';
import { AwilixEntityFactory, asEntityFactory, providedByScope } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import {
  applyChanges,
  ProxyManager,
  pendingChanges,
  serializeChanges,
  syncToEntity,
} from '@mikro-inject/proxy';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { allDatabases, openOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { asValue, createContainer } from 'awilix';
import { describe, expect, test } from 'vitest';
import { day, id } from './model.ts';

async function openShop(database, mode) {
  class Price {
    #currency;
    constructor({ currency }) {
      this.#currency = currency;
    }
    format() {
      return `${this.cents} ${this.#currency}`;
    }
  }
  class Product {
    #currency;
    photo;
    constructor({ currency, vault }) {
      this.#currency = currency;
      this.vault = vault;
    }
    label() {
      return `${this.name} in ${this.#currency}`;
    }
  }
  class ProductActions extends Product {
    #user;
    constructor({ currency, vault, user }) {
      super({ currency, vault });
      this.#user = user;
    }
    sign() {
      this.name = `${super.label()} by ${this.#user} ${this.vault.open()}`;
    }
  }
  const container = createContainer().register({
    currency: asValue('EUR'),
    vault: asValue({ key: 'secret', open: () => 'ok' }),
    user: providedByScope(),
    price: asEntityFactory(Price),
    product: asEntityFactory(Product),
    actions: asEntityFactory(ProductActions),
  });
  const photos = new Map();
  const properties = {
    id: id(),
    name: { type: 'string' },
    updatedAt: { type: 'Date' },
    price: { kind: 'embedded', entity: () => Price },
  };
  let today = 0;
  const options = withEntityFactory({
    entities: [
      new EntitySchema({ class: Price, embeddable: true, properties: { cents: { type: 'integer' } } }),
      new EntitySchema({ class: Product, properties }),
    ],
    entityFactory: new AwilixEntityFactory(container),
    extensions: [
      auditing({ entities: [Product], clock: { now: () => day(++today) } }),
      reconstitution([
        {
          appliesTo: Product,
          onLoad: (product) => void Object.assign(product, { photo: photos.get(product.id) }),
          onSave: (product) => void photos.set(product.id, product.photo),
        },
      ]),
    ],
  });
  const { orm } = await openOrm(options, database);
  const proxiesFor = (user) =>
    new ProxyManager(
      new AwilixEntityFactory(container.createScope().register({ user: asValue(user) })),
    ).register(Product, ProductActions, { mode });
  const seed = orm.em.fork();
  const created = Object.assign(seed.create(Product, { name: 'Tea', price: { cents: 5 } }), {
    photo: Buffer.from('a'),
  });
  const early = proxiesFor('Ann').transform(created).price.format();
  await seed.flush();
  async function load() {
    const em = orm.em.fork();
    return { em, product: await em.findOneOrFail(Product, 1) };
  }
  return { load, proxiesFor, early };
}

describe.each(allDatabases)('with injection, a reconstitutor and audit on $name', (database) => {
  test.each(['live', 'copy'])("a %s proxy has its request's services and the entity's", async (mode) => {
    const { load, proxiesFor, early } = await openShop(database, mode);
    const { em, product } = await load();
    const [ann, bob] = ['Ann', 'Bob'].map((user) => proxiesFor(user).transform(product));
    expect([ann.label(), ann.price.format(), early, pendingChanges(ann)]).toEqual([
      'Tea in EUR',
      '5 EUR',
      '5 EUR',
      {},
    ]);
    expect(JSON.stringify([ann, { ...ann }])).not.toMatch(/secret/);
    bob.sign();
    bob.price.cents = 6;
    bob.photo[0] = 98;
    expect(String(product.photo)).toBe(mode === 'live' ? 'b' : 'a');
    syncToEntity(bob);
    expect(product.price.format()).toBe('6 EUR');
    await em.flush();
    const stored = (await load()).product;
    expect([stored.name, String(stored.photo), stored.updatedAt]).toEqual([
      'Tea in EUR by Bob ok',
      'b',
      day(2),
    ]);
  });

  test('stored changes give an embeddable its services', async () => {
    const { load, proxiesFor } = await openShop(database, 'copy');
    const draft = proxiesFor('Ann').transform((await load()).product);
    draft.price.cents = 7;
    draft.photo = Buffer.from('c');
    const { product } = await load();
    applyChanges(product, JSON.parse(JSON.stringify(serializeChanges(draft))));
    expect([product.price.format(), String(product.photo)]).toEqual(['7 EUR', 'c']);
  });
});
