// An order points to a customer who is kept in another database. Only the key is in the order's row.
import { type Reconstitutor, reconstitution } from '@mikro-inject/reconstitutor';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';

class Customer {
  id!: number;
  name!: string;
}

class Order {
  id!: number;
  customerId?: number;
  customer?: Customer;
}

const id = { type: 'number', primary: true } as const;
const crm = await MikroORM.init({
  entities: [new EntitySchema({ class: Customer, properties: { id, name: { type: 'string' } } })],
  dbName: ':memory:',
  contextName: 'crm',
});

const customers: Reconstitutor<Order> = {
  appliesTo: Order,
  tracks: ['customer'],
  async onLoadMany(orders) {
    const ids = orders.flatMap(({ customerId }) => customerId ?? []);
    const found = await crm.em.fork().find(Customer, ids);
    const byId = new Map(found.map((customer) => [customer.id, customer]));
    for (const order of orders) order.customer = order.customerId ? byId.get(order.customerId) : undefined;
  },
  beforeSave(order, { changes }) {
    if (changes.customer) order.customerId = order.customer?.id;
  },
};

const shop = await MikroORM.init({
  entities: [
    new EntitySchema<Omit<Order, 'customer'>>({
      class: Order,
      properties: { id, customerId: { type: 'number' } },
    }),
  ],
  dbName: ':memory:',
  extensions: [reconstitution([customers])],
});
await Promise.all([crm.schema.create(), shop.schema.create()]);

const crmEm = crm.em.fork();
const ada = crmEm.create(Customer, { name: 'Ada' });
const grace = crmEm.create(Customer, { name: 'Grace' });
await crmEm.flush();

async function orderFor(customer: Customer): Promise<void> {
  const em = shop.em.fork();
  const order = (await em.findOne(Order, 1)) ?? new Order();
  order.customer = customer;
  await em.persist(order).flush();

  const stored = await shop.em.fork().findOneOrFail(Order, 1);
  console.log(`order ${stored.id} has customerId ${stored.customerId}, who is ${stored.customer?.name}`);
}

await orderFor(ada);
await orderFor(grace);

await Promise.all([crm.close(), shop.close()]);
