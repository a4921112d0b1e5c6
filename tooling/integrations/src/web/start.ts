import { AwilixEntityFactory, asEntityFactory, asEntityManager, providedByScope } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { MikroORM } from '@mikro-orm/sqlite';
import { createContainer } from 'awilix';
import { Note, noteSchema } from './note.ts';

export async function start() {
  const container = createContainer({ strict: true }).register({
    currentUser: providedByScope(),
    noteFactory: asEntityFactory(Note),
  });
  const entityFactory = new AwilixEntityFactory(container);
  const orm = await MikroORM.init(
    withEntityFactory({ entities: [noteSchema], dbName: ':memory:', entityFactory }),
  );
  container.register({ em: asEntityManager(orm) });
  return { container, orm };
}
