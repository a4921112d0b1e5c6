// Makes the new server at MONGODB_URL a replica set of one, which transactions need.
import { setTimeout } from 'node:timers/promises';
import { MikroORM } from '@mikro-orm/mongodb';

const clientUrl = process.env.MONGODB_URL ?? '';
const orm = await MikroORM.init({
  clientUrl,
  dbName: 'admin',
  entities: [],
  discovery: { warnWhenNoEntities: false },
});
await orm.connect();
const admin = orm.em.getConnection().getDb();
await admin.command({
  replSetInitiate: { _id: 'tests', members: [{ _id: 0, host: new URL(clientUrl).host }] },
});
for (let tries = 0; !(await admin.command({ hello: 1 })).isWritablePrimary; tries++) {
  if (tries === 600)
    throw new Error('MongoDB did not become the primary of its replica set within a minute.');
  await setTimeout(100);
}
await orm.close();
