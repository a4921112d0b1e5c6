// A tenant's filter is set once for a request. Every scope inside it sees only that tenant's rows.
import { AwilixEntityFactory, asEntityFactory, providedByScope, runInScope } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';
import { type AwilixContainer, asValue, createContainer } from 'awilix';

interface Tenant {
  readonly id: string;
  readonly currency: string;
}

class Invoice {
  readonly #currency: string;
  id!: number;
  tenantId: string;
  issuedBy: string;
  amount!: number;

  constructor({ tenant, currentUser }: { tenant: Tenant; currentUser: string }) {
    this.#currency = tenant.currency;
    this.tenantId = tenant.id;
    this.issuedBy = currentUser;
  }

  describe(): string {
    return `${this.amount} ${this.#currency} by ${this.issuedBy}`;
  }
}

const invoices = new EntitySchema({
  class: Invoice,
  properties: {
    id: { type: 'number', primary: true },
    tenantId: { type: 'string' },
    issuedBy: { type: 'string' },
    amount: { type: 'number' },
  },
  filters: { tenant: { name: 'tenant', cond: ({ id }) => ({ tenantId: id }), default: true } },
});

const container = createContainer({ strict: true }).register({
  tenant: providedByScope(),
  currentUser: providedByScope(),
  invoiceFactory: asEntityFactory(Invoice),
});
const entityFactory = new AwilixEntityFactory(container);
const orm = await MikroORM.init(
  withEntityFactory({ entities: [invoices], dbName: ':memory:', entityFactory }),
);
await orm.schema.create();

/** What a middleware does. With a schema for each tenant, pass `{ schema: tenant.id }` as a fourth argument. */
function request<T>(tenant: Tenant, user: string, work: (scope: AwilixContainer) => Promise<T>): Promise<T> {
  const scope = container.createScope().register({ tenant: asValue(tenant), currentUser: asValue(user) });
  return runInScope(orm, scope, () => {
    orm.em.setFilterParams('tenant', { id: tenant.id });
    return work(scope);
  });
}

/** Issues an invoice and, as the system, its fee. Both are committed, or neither. */
async function bill(scope: AwilixContainer, amount: number): Promise<string> {
  await orm.em.transactional(async () => {
    orm.em.create(Invoice, { amount }, { partial: true });
    const system = scope.createScope().register({ currentUser: asValue('system') });
    runInScope(orm, system, () => orm.em.create(Invoice, { amount: 2 }, { partial: true }));
  });
  const all = await orm.em.findAll(Invoice, { orderBy: { id: 'asc' } });
  return `${scope.resolve<Tenant>('tenant').id} sees: ${all.map((invoice) => invoice.describe()).join(', ')}`;
}

const answers = await Promise.all([
  request({ id: 'acme', currency: 'USD' }, 'alice', (scope) => bill(scope, 100)),
  request({ id: 'fjord', currency: 'NOK' }, 'bob', (scope) => bill(scope, 900)),
]);
console.log(answers.join('\n'));
await orm.close();
