import { MikroORM } from '@mikro-orm/sqlite';
import { type AwilixContainer, asClass, asFunction, createContainer } from 'awilix';
import { Accounts } from './application.ts';
import { memberSchema, storedMembers } from './persistence.ts';

export async function start(dbName: string): Promise<{ orm: MikroORM; container: AwilixContainer }> {
  const container = createContainer({ strict: true }).register({
    members: asFunction(storedMembers).scoped(),
    accounts: asClass(Accounts).scoped(),
  });
  const orm = await MikroORM.init({ entities: [memberSchema], dbName });
  container.register({ em: asFunction(() => orm.em.fork()).scoped() });
  return { orm, container };
}
