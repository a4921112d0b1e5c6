import { fastifyAwilixPlugin } from '@fastify/awilix';
import { runInScope } from '@mikro-inject/awilix';
import type { MikroORM } from '@mikro-orm/sqlite';
import { type AwilixContainer, asValue } from 'awilix';
import Fastify from 'fastify';
import { Note } from './note.ts';

export async function fastifyApp(container: AwilixContainer, orm: MikroORM) {
  const app = Fastify();
  await app.register(fastifyAwilixPlugin, { container });
  app.addHook('onRequest', (request, _reply, done) => {
    request.diScope.register({ currentUser: asValue(request.headers['x-user']) });
    runInScope(orm, request.diScope, done);
  });

  app.get('/notes', async () => (await orm.em.findAll(Note)).map((note) => note.view()));
  app.post<{ Body: { text: string } }>('/notes', async (request) => {
    const note = orm.em.create(Note, { text: request.body.text }, { partial: true });
    await orm.em.flush();
    return note.view();
  });
  return app;
}
