import { auditing } from '@mikro-inject/audit';
import { EntityFactoryRegistry, MikroInjectError } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { ProxyManager } from '@mikro-inject/proxy';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { MikroORM } from '@mikro-orm/sqlite';
import { Guest, guests } from './model.js';

class LoudGuest extends Guest {
  constructor() {
    super({ greeting: 'Hey' });
  }

  shout(): string {
    return this.name.toUpperCase();
  }
}

const saying = (greeting: string) =>
  new EntityFactoryRegistry().register(Guest, () => new Guest({ greeting }));

const orm = await MikroORM.init(
  withEntityFactory({
    entities: [guests],
    dbName: ':memory:',
    entityFactory: saying('Hello'),
    extensions: [
      auditing({ entities: [Guest], clock: { now: () => new Date('2001-02-03') } }),
      reconstitution([{ appliesTo: Guest, onSave: (guest: Guest) => console.log(`Saved ${guest.name}`) }]),
    ],
  }),
);
await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
const em = orm.em.fork();
em.create(Guest, { name: 'Ada' });
await em.flush();

try {
  // @ts-expect-error: the option has a type, which comes from a module augmentation.
  orm.em.fork({ entityFactory: 'none' });
} catch (error) {
  console.log(error instanceof MikroInjectError && error.code);
}

const guest = await orm.em.fork().findOneOrFail(Guest, 1);
console.log(guest.createdAt?.toISOString());
console.log(new ProxyManager().register(Guest, LoudGuest).transform(guest).shout());
console.log(guest.greet());
console.log((await orm.em.fork({ entityFactory: saying('Welcome') }).findOneOrFail(Guest, 1)).greet());
await orm.close();
