import { AsyncResource } from 'node:async_hooks';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { NestEntityFactory, providerOf, runInScope } from '@mikro-inject/nestjs';
import { EntityManager, EntitySchema, MikroORM, RequestContext } from '@mikro-orm/core';
import {
  type ArgumentsHost,
  BadRequestException,
  Catch,
  Controller,
  Get,
  type INestApplication,
  Inject,
  Injectable,
  NotFoundException,
  Req,
  Scope,
} from '@nestjs/common';
import { APP_FILTER, REQUEST } from '@nestjs/core';
import { Subject } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { CurrentUser } from './app/providers.ts';
import { gate, id, platforms, Row, type SetUp, serve } from './start.ts';

@Injectable()
class Note extends Row {
  constructor(readonly user: CurrentUser) {
    super();
  }
}

interface Request {
  headers: Record<string, string>;
  raw?: Request;
  note?: Note;
}

@Injectable({ scope: Scope.REQUEST })
class HeaderUser {
  constructor(@Inject(REQUEST) private readonly request: Request) {}
  get name() {
    return this.request.headers.user;
  }
}

type Middleware = (orm: MikroORM, request: Request, next: () => void) => unknown;

describe.each(Object.entries(platforms))('on %s', (_name, adapter) => {
  /** An application whose one route is `handle`. */
  async function serveRoute(
    handle: (em: EntityManager, request: Request, orm: MikroORM) => unknown,
    { use, providers = [], ...setUp }: Partial<SetUp> & { use?: Middleware } = {},
  ) {
    @Controller()
    class Route {
      constructor(
        private readonly em: EntityManager,
        private readonly orm: MikroORM,
      ) {}
      @Get()
      async show(@Req() request: Request) {
        return JSON.stringify(await handle(this.em, request, this.orm));
      }
    }
    const beforeInit = (app: INestApplication) =>
      use &&
      app.use((request: Request, _response: unknown, next: () => void) =>
        use(app.get(MikroORM), request, next),
      );
    const served = await serve({
      entities: [Note],
      adapter: adapter(),
      controllers: [Route],
      providers: [{ provide: CurrentUser, useClass: HeaderUser }, ...providers],
      beforeInit,
      ...setUp,
    });
    await served.em.insert(Note, { id: 1 });
    return { ...served, as: (user: string, path = '/') => served.call(path, { user }) };
  }

  const nameIn = (em: EntityManager) => em.getReference(Note, 1).user.name;

  test('the module makes no fork of its own for a request', async () => {
    const { as } = await serveRoute((em) => [nameIn(em), em.fork().id]);
    const [, forks] = await as('alice');
    expect(await as('bob')).toEqual(['bob', forks + 2]);
  });

  test.each([{}, { registerRequestContext: false }, { registerRequestContext: false, scope: Scope.REQUEST }])(
    'what runInScope loads before there is any context is flushed by the controller, with %j',
    async (orm) => {
      const use: Middleware = async (orm, request, next) => {
        request.note = await runInScope(orm, request, () => orm.em.findOneOrFail(Note, 1));
        next();
      };
      const handle = async (em: EntityManager, request: Request) => {
        const note = (request.raw ?? request).note as Note;
        note.text = note.user.name;
        await em.flush();
        return note === (await em.findOne(Note, 1));
      };
      const { as, em } = await serveRoute(handle, { use, orm });
      expect(await as('alice')).toBe(true);
      expect(await em.getConnection().execute('select text from note')).toEqual([{ text: 'alice' }]);
    },
  );

  test('middleware that goes on inside runInScope keeps its fork options', async () => {
    const use: Middleware = (orm, request, next) =>
      runInScope(orm, request, next, { loggerContext: { own: true } });
    const handle = (em: EntityManager) => [nameIn(em), em.getContext().getLoggerContext()];
    const { as } = await serveRoute(handle, { use, orm: { registerRequestContext: false } });
    expect(await as('alice')).toEqual(['alice', expect.objectContaining({ own: true })]);
  });

  test.each([true, false])(
    "a request that goes on in a running one's context leaves that alone (registerRequestContext: %s)",
    async (registerRequestContext) => {
      const [arrived, answered] = [gate(), gate()];
      let pool: AsyncResource | undefined;
      const use: Middleware = (orm, _request, next) =>
        pool ? pool.runInAsyncScope(next) : RequestContext.create(orm.em, next);
      const handle = async (em: EntityManager) => {
        const before = nameIn(em);
        if (!pool) {
          pool = new AsyncResource('pool');
          arrived.open();
          await answered.opened;
        }
        return [before, em.create(Note, {}).user.name];
      };
      const { as } = await serveRoute(handle, { use, orm: { registerRequestContext } });
      const alice = as('alice');
      await arrived.opened;
      const bob = await as('bob');
      answered.open();
      expect([await alice, bob]).toEqual([
        ['alice', 'alice'],
        ['bob', 'bob'],
      ]);
    },
  );

  test("a fork that a request made has its user in another request's callback", async () => {
    const [arrived, answered] = [gate(), gate()];
    const emitted = new Subject<void>();
    const handle = async (em: EntityManager, request: Request, orm: MikroORM) => {
      if (request.headers.user === 'bob') return emitted.next() ?? 'emitted';
      const own = em.fork();
      const names: unknown[] = [];
      emitted.subscribe(() =>
        names.push(
          nameIn(em),
          nameIn(own),
          runInScope(orm, request, () => nameIn(em)),
        ),
      );
      arrived.open();
      await answered.opened;
      return Promise.all(names);
    };
    const { as } = await serveRoute(handle);
    const alice = as('alice');
    await arrived.opened;
    await as('bob');
    answered.open();
    expect(await alice).toEqual(['bob', 'alice', 'alice']);
  });

  test('a fork that is kept from an earlier request is refused, and a fork of it is not', async () => {
    let kept: EntityManager | undefined;
    const { as } = await serveRoute(async (em) => {
      kept ??= em.fork();
      const direct = await (async () => kept.create(Note, {}).user.name)().catch(({ message }) => message);
      return [direct, nameIn(kept.fork())];
    });
    expect(await as('alice')).toEqual(['alice', 'alice']);
    expect(await as('bob')).toEqual([expect.stringContaining('made by an earlier request'), 'bob']);
  });

  test('such a fork is refused for a service property and for providerOf too', async () => {
    class Memo extends Row {
      @Inject() declare readonly user: CurrentUser;
    }
    let kept: EntityManager | undefined;
    let key = 0;
    const handle = (em: EntityManager) => {
      kept ??= em.fork();
      const reads = [kept, kept.fork()].flatMap((fork) => [
        async () => fork.getReference(Memo, ++key).user.name,
        async () => providerOf(fork, CurrentUser).name,
      ]);
      return Promise.all(reads.map((read) => read().catch(({ code }) => code)));
    };
    const { as } = await serveRoute(handle, {
      entities: [Note, Memo],
      entityFactory: new NestEntityFactory([Note]),
    });
    expect(await as('alice')).toEqual(Array(4).fill('alice'));
    expect(await as('bob')).toEqual(['NOT_PROVIDED_BY_SCOPE', 'NOT_PROVIDED_BY_SCOPE', 'bob', 'bob']);
  });

  test("a filter for a 404 has the request's providers in runInScope", async () => {
    @Catch(NotFoundException)
    class NotFound {
      constructor(private readonly orm: MikroORM) {}
      async catch(_error: unknown, host: ArgumentsHost) {
        const http = host.switchToHttp();
        const name = await runInScope(this.orm, http.getRequest(), () => nameIn(this.orm.em));
        http.getResponse().send(JSON.stringify(name));
      }
    }
    const { as } = await serveRoute(() => {}, { providers: [{ provide: APP_FILTER, useClass: NotFound }] });
    expect([await as('alice', '/gone'), await as('bob', '/gone')]).toEqual(['alice', 'bob']);
  });

  class NoTenant extends Error {}
  test.each([
    [new BadRequestException('no tenant'), 400],
    [Object.assign(new Error('no tenant'), { statusCode: 403, status: 403, expose: true }), 403],
    [new NoTenant(), 421],
    [new TypeError('a bug'), 500],
  ])("a provider's %s is answered with %i", async (error, statusCode) => {
    @Catch(NoTenant)
    class Misdirected {
      catch(_error: unknown, host: ArgumentsHost) {
        host.switchToHttp().getResponse().send({ statusCode: 421 });
      }
    }
    const factory = () => Promise.reject(error);
    const handle = (em: EntityManager, { headers }: Request) =>
      headers.user === 'loads' ? em.findAll(Note) : em.create(Note, {});
    const { as } = await serveRoute(handle, {
      providers: [{ provide: APP_FILTER, useClass: Misdirected }],
      override: (builder) => builder.overrideProvider(CurrentUser).useFactory({ factory, inject: [REQUEST] }),
    });
    expect([await as('loads'), await as('creates')]).toMatchObject([{ statusCode }, { statusCode }]);
  });

  test("a row whose relation met a provider's refusal is not left half loaded", async () => {
    class Pin {
      declare id: number;
      declare note: Note;
      declare label: string;
    }
    const properties = { id, note: { kind: 'm:1', entity: () => Note }, label: { type: 'string' } } as const;
    const factory = () => Promise.reject(new BadRequestException());
    const handle = async (em: EntityManager) => {
      const load = () =>
        em.findOne(Pin, 1).then(
          () => 'loaded',
          ({ status }) => status,
        );
      const statuses = [await load(), await load()];
      await em.flush();
      return statuses;
    };
    const { as, em } = await serveRoute(handle, {
      entities: [Note, new EntitySchema({ class: Pin, properties })],
      override: (builder) => builder.overrideProvider(CurrentUser).useFactory({ factory, inject: [REQUEST] }),
    });
    await em.getConnection().execute("insert into pin (id, note_id, label) values (1, 1, 'a')");
    expect(await as('alice')).toEqual([400, 400]);
  });

  test.each([true, false])(
    'a finished request is collected, though its job runs on (registerRequestContext: %s)',
    async (registerRequestContext) => {
      const users: WeakRef<object>[] = [];
      const job = () => new Promise(() => setTimeout(() => {}, 60_000).unref());
      const handle = async (em: EntityManager, _request: Request, orm: MikroORM) => {
        users.push(new WeakRef((await em.findOneOrFail(Note, 1)).user));
        void runInScope(orm, { headers: {} }, job);
        return true;
      };
      const { call } = await serveRoute(handle, { orm: { registerRequestContext } });
      for (let count = 0; count < 3; count++) await call('/', { connection: 'close' });
      setFlagsFromString('--expose-gc');
      for (let turn = 0; turn < 20 && users[1]?.deref(); turn++) {
        await setImmediate();
        runInNewContext('gc')();
        await setImmediate();
      }
      expect(users[1]?.deref()).toBeUndefined();
    },
  );
});
