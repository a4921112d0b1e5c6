import { AwilixEntityFactory, asEntityManager, asEntityServices } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { MikroORM } from '@mikro-orm/sqlite';
import { type AwilixContainer, asClass, asFunction, createContainer } from 'awilix';
import { ScryptHasher } from '../scrypt-hasher.ts';
import { Accounts } from './application.ts';
import { Member } from './domain.ts';
import { memberSchema, storedMembers } from './persistence.ts';

export async function start(dbName: string): Promise<{ orm: MikroORM; container: AwilixContainer }> {
  const container = createContainer({ strict: true }).register({
    members: asFunction(storedMembers).scoped(),
    accounts: asClass(Accounts).scoped(),
    hasher: asClass(ScryptHasher).singleton(),
    memberServices: asEntityServices(Member, ['hasher']),
  });
  const entityFactory = new AwilixEntityFactory(container);
  const orm = await MikroORM.init(withEntityFactory({ entities: [memberSchema], dbName, entityFactory }));
  container.register({ em: asEntityManager(orm) });
  return { orm, container };
}
