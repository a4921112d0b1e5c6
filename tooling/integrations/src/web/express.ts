import { runInScope } from '@mikro-inject/awilix';
import type { MikroORM } from '@mikro-orm/sqlite';
import { type AwilixContainer, asValue } from 'awilix';
import { scopePerRequest } from 'awilix-express';
import express from 'express';
import { Note } from './note.ts';

declare global {
  namespace Express {
    interface Request {
      container: AwilixContainer;
    }
  }
}

export function expressApp(container: AwilixContainer, orm: MikroORM) {
  const app = express();
  app.use(express.json(), scopePerRequest(container), (request, response, next) => {
    request.container.register({ currentUser: asValue(request.get('x-user')) });
    response.on('close', () => request.container.dispose().catch(console.error));
    runInScope(orm, request.container, next);
  });

  app.get('/notes', async (_request, response) => {
    response.json((await orm.em.findAll(Note)).map((note) => note.view()));
  });
  app.post('/notes', async (request, response) => {
    const note = orm.em.create(Note, { text: request.body.text }, { partial: true });
    await orm.em.flush();
    response.json(note.view());
  });
  return app;
}
