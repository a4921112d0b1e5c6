// Services for an ordinary entity, with no container.
import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';

class Product {
  declare private readonly money: Intl.NumberFormat;
  id!: number;
  cents: number;

  constructor(cents: number) {
    this.cents = cents;
  }

  priceTag(): string {
    return this.money.format(this.cents / 100);
  }
}

const products = new EntitySchema({
  class: Product,
  properties: { id: { type: 'number', primary: true }, cents: { type: 'number' } },
});

const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
const entityFactory = new EntityFactoryRegistry().supply(Product, { money: () => money });

const orm = await MikroORM.init(
  withEntityFactory({ entities: [products], dbName: ':memory:', entityFactory }),
);
await orm.schema.create();
await orm.em.fork().persist(new Product(1250)).flush();

const product = await orm.em.fork().findOneOrFail(Product, 1);
console.log(product.priceTag()); // €12.50
await orm.close();
