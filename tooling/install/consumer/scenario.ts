import { auditing } from '@mikro-inject/audit';
import { AwilixEntityFactory, asEntityFactory, providedByScope, runInScope } from '@mikro-inject/awilix';
import { MikroInjectError } from '@mikro-inject/entity-factory';
import { DomainEvents, publishing } from '@mikro-inject/events';
import { withEntityFactory } from '@mikro-inject/orm';
import { ProxyManager } from '@mikro-inject/proxy';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { MikroORM } from '@mikro-orm/sqlite';
import { asValue, createContainer } from 'awilix';
import { Guest, guests } from './model.js';

class LoudGuest extends Guest {
  constructor() {
    super({ greeting: 'Hey' });
  }

  shout(): string {
    return this.name.toUpperCase();
  }
}

/** Uses every package but the one for Nest, and returns what happened. */
export async function scenario(): Promise<string[]> {
  const lines: string[] = [];
  const container = createContainer().register({
    greeting: providedByScope(),
    guest: asEntityFactory(Guest),
  });
  const events = new DomainEvents<{ arrived: { at: Date } }>();
  events.on('arrived', 'note', ({ payload }) => void lines.push(`Arrived in ${payload.at.getUTCFullYear()}`));
  const orm = await MikroORM.init(
    withEntityFactory({
      entities: [guests],
      dbName: ':memory:',
      entityFactory: new AwilixEntityFactory(container),
      extensions: [
        auditing({ entities: [Guest], clock: { now: () => new Date('2001-02-03') } }),
        reconstitution([
          { appliesTo: Guest, onSave: (guest: Guest) => void lines.push(`Saved ${guest.name}`) },
        ]),
        publishing(events),
      ],
    }),
  );
  const saying = (greeting: string) => container.createScope().register({ greeting: asValue(greeting) });
  await orm.schema.execute(await orm.schema.getCreateSchemaSQL());

  await runInScope(orm, saying('Hello'), async () => {
    const guest = orm.em.create(Guest, { name: 'Ada' });
    lines.push(guest.greet());
    events.raise(guest, 'arrived', { at: new Date('2002-03-04') });
    await orm.em.flush();
  });
  const guest = await runInScope(orm, saying('Welcome'), () => orm.em.findOneOrFail(Guest, 1));
  lines.push(guest.greet(), String(guest.createdAt?.toISOString()));
  lines.push(new ProxyManager().register(Guest, LoudGuest).transform(guest).shout());

  try {
    // @ts-expect-error: the option has a type, which comes from a module augmentation.
    orm.em.fork({ entityFactory: 'none' });
  } catch (error) {
    if (error instanceof MikroInjectError) lines.push(error.code);
  }
  await orm.close();
  return lines;
}
