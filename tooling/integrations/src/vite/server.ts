import { auditing } from '@mikro-inject/audit';
import { AwilixEntityFactory, asEntityFactory, providedByScope, runInScope } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { MikroORM } from '@mikro-orm/core';
import { EntitySchema, SqliteDriver } from '@mikro-orm/sqlite';
import { asValue, createContainer } from 'awilix';

class Visit {
  id!: number;
  createdAt?: Date;
  readonly #guest: string | undefined;

  constructor(services?: { guest: string }) {
    this.#guest = services?.guest;
  }

  describe(): string {
    return `${this.#guest ?? 'Somebody'} came in ${this.createdAt?.getUTCFullYear()}`;
  }
}

const options = {
  driver: SqliteDriver,
  dbName: ':memory:',
  entities: [
    new EntitySchema({
      class: Visit,
      properties: { id: { type: 'number', primary: true }, createdAt: { type: 'Date' } },
    }),
  ],
  extensions: [
    auditing({ entities: [Visit], clock: { now: () => new Date('2001-02-03') } }),
    reconstitution([{ appliesTo: Visit, onSave: (visit: Visit) => console.log(visit.describe()) }]),
  ],
};
const container = createContainer().register({ guest: providedByScope(), visit: asEntityFactory(Visit) });
const entityFactory = new AwilixEntityFactory(container);
const isInjected = process.env.INJECTION !== 'off';

const orm = await MikroORM.init(isInjected ? withEntityFactory({ ...options, entityFactory }) : options);
await orm.schema.create();
const save = (em = orm.em) => em.persist(em.create(Visit, {})).flush();
if (isInjected)
  await runInScope(orm, container.createScope().register({ guest: asValue('Ada') }), () => save());
else await save(orm.em.fork());
await orm.close();
