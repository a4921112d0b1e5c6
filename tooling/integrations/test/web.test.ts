import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { EntityManager, MikroORM } from '@mikro-orm/sqlite';
import { type AwilixContainer, asFunction } from 'awilix';
import { inject } from 'awilix-express';
import type { Request, Response } from 'express';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expressApp } from '../src/web/express.ts';
import { fastifyApp } from '../src/web/fastify.ts';
import { Note } from '../src/web/note.ts';
import { start } from '../src/web/start.ts';
import { call } from './call.ts';

type Handler = () => Promise<unknown>;

/** Each serves its recipe, and the scope's `handler` at /resolved. */
const servers: Record<string, (container: AwilixContainer, orm: MikroORM) => Promise<string>> = {
  async Fastify(container, orm) {
    const app = await fastifyApp(container, orm);
    onTestFinished(() => app.close());
    app.get('/resolved', (request) => request.diScope.resolve<Handler>('handler')());
    return app.listen({ port: 0, host: '127.0.0.1' });
  },

  async Express(container, orm) {
    const app = expressApp(container, orm);
    const route =
      ({ handler }: { handler: Handler }) =>
      async (_request: Request, response: Response) =>
        response.json(await handler());
    app.get('/resolved', inject(route));
    const server = app.listen(0, '127.0.0.1');
    onTestFinished(() => server[Symbol.asyncDispose]());
    await once(server, 'listening');
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  },
};

describe.each(Object.entries(servers))('%s', (_name, serve) => {
  async function withAlicesNote() {
    const { container, orm } = await start();
    onTestFinished(() => orm.close());
    await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
    const url = await serve(container, orm);
    const created = await call(`${url}/notes`, { user: 'alice', body: { text: 'Hello' } });
    return { container, orm, url, created };
  }

  test('created and loaded entities know the user of their request', async () => {
    const { url, created } = await withAlicesNote();
    const note = { text: 'Hello', owner: 'alice' };
    expect(created).toEqual({ ...note, editable: true });
    expect(await call(`${url}/notes`, { user: 'alice' })).toEqual([{ ...note, editable: true }]);
    expect(await call(`${url}/notes`, { user: 'bob' })).toEqual([{ ...note, editable: false }]);
  });

  test("overlapping requests keep their own scopes, which the scope's em shares, and dispose them", async () => {
    const { container, orm, url } = await withAlicesNote();
    const users = ['alice', 'bob', 'carol'];
    const disposed: string[] = [];
    let arrived = 0;
    const handler =
      ({ em, session }: { em: EntityManager; session: string }): Handler =>
      async () => {
        arrived++;
        await expect.poll(() => arrived).toBe(users.length);
        const note = await em.findOneOrFail(Note, 1);
        return { session, editable: note.view().editable, shared: note === (await orm.em.findOne(Note, 1)) };
      };
    container.register({
      session: asFunction(({ currentUser }): string => currentUser)
        .scoped()
        .disposer((user) => disposed.push(user)),
      handler: asFunction(handler).scoped(),
    });

    const answers = await Promise.all(users.map((user) => call(`${url}/resolved`, { user })));
    expect(answers).toEqual(
      users.map((session) => ({ session, editable: session === 'alice', shared: true })),
    );
    await expect.poll(() => disposed.toSorted()).toEqual(users);
  });
});
