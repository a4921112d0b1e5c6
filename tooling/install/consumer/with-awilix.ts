import { AwilixEntityFactory, asEntityFactory, providedByScope, runInScope } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { MikroORM } from '@mikro-orm/sqlite';
import { asValue, createContainer } from 'awilix';
import { Guest, guests } from './model.js';

// Exported, so that its declaration must name our types.
export const container = createContainer().register({
  greeting: providedByScope(),
  guest: asEntityFactory(Guest),
});
const entityFactory = new AwilixEntityFactory(container);
const orm = await MikroORM.init(withEntityFactory({ entities: [guests], dbName: ':memory:', entityFactory }));
await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
await orm.em.fork().insert(Guest, { name: 'Ada', createdAt: new Date() });

const scope = container.createScope().register({ greeting: asValue('Good evening') });
const guest = await runInScope(orm, scope, () => orm.em.findOneOrFail(Guest, 1));
console.log(guest.greet());
await orm.close();
