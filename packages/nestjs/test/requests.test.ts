import { setTimeout } from 'node:timers/promises';
import { providerOf, runInScope } from '@mikro-inject/nestjs';
import { EntityManager, MikroORM, RequestContext } from '@mikro-orm/core';
import {
  type ArgumentsHost,
  Body,
  type CanActivate,
  Controller,
  type ExecutionContext,
  Get,
  Global,
  type INestApplication,
  Inject,
  Injectable,
  type MiddlewareConsumer,
  Module,
  Post,
  Req,
  Scope,
} from '@nestjs/common';
import { APP_FILTER, APP_GUARD, ApplicationConfig, ContextIdFactory, ModuleRef, REQUEST } from '@nestjs/core';
import { afterEach, describe, expect, test } from 'vitest';
import { Comment } from './app/comment.ts';
import { Invoice } from './app/invoice.ts';
import { entityFactory } from './app/mikro-orm.config.ts';
import { BillingModule, CurrentUser, TaxRates } from './app/providers.ts';
import { platforms, Row, type SetUp, serve } from './start.ts';

interface Request {
  headers: Record<string, string>;
  params?: Record<string, string>;
  user?: string;
  tenant?: string;
  seen?: unknown;
}

/** Request-scoped only through what it depends on. */
@Injectable()
class Permissions {
  constructor(readonly user: CurrentUser) {}
}

@Injectable()
class Note extends Row {
  constructor(
    readonly permissions: Permissions,
    @Inject(REQUEST) readonly request: Request,
    readonly rates: TaxRates,
  ) {
    super();
  }
}

class Plain extends Row {}

@Injectable()
class SignIn implements CanActivate {
  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<Request>();
    await setTimeout(Number(request.headers['x-wait'] ?? 0));
    request.user = request.headers['x-user'];
    return true;
  }
}

const signIn = { provide: APP_GUARD, useClass: SignIn };
const showErrors = {
  provide: APP_FILTER,
  useValue: {
    catch({ code, message }: Error & { code: string }, host: ArgumentsHost) {
      const response = host.switchToHttp().getResponse();
      (response.raw ?? response).end(JSON.stringify({ code, message }));
    },
  },
};

@Controller('scoped')
class ScopedController {
  constructor(
    private readonly em: EntityManager,
    private readonly permissions: Permissions,
  ) {}

  @Post()
  async show(@Req() request: Request, @Body() { wait }: { wait: number }) {
    const reference = this.em.fork().getReference(Note, 1);
    await setTimeout(wait);
    const notes = [reference, await this.em.findOneOrFail(Note, 1), this.em.create(Note, {})];
    return {
      users: notes.map((note) => note.permissions.user.name),
      isSame: notes.every((note) => note.permissions === this.permissions && note.request === request),
    };
  }
}

@Controller('static')
class StaticController {
  constructor(
    private readonly em: EntityManager,
    private readonly modules: ModuleRef,
  ) {}

  @Post()
  async show(@Req() request: Request, @Body() { wait }: { wait: number }) {
    await setTimeout(wait);
    const notes = await this.em.transactional(async (em) => [
      await em.findOneOrFail(Note, 1),
      await RequestContext.create(this.em, () => this.em.findOneOrFail(Note, 1, { cache: 1000 })),
    ]);
    const permissions = await this.modules.resolve(Permissions, ContextIdFactory.getByRequest(request));
    return {
      users: notes.map((note) => note.permissions.user.name),
      isSame: notes.every((note) => note.permissions === permissions && note.request === request),
    };
  }

  @Get()
  seen(@Req() request: Request & { raw?: Request }) {
    return { seen: request.seen ?? request.raw?.seen };
  }

  @Get('flush')
  async flush() {
    await this.em.flush();
    return {};
  }
}

function withMiddleware(use: (orm: MikroORM, request: Request) => unknown) {
  @Global()
  @Module({})
  class WithMiddleware {
    constructor(private readonly orm: MikroORM) {}
    configure(consumer: MiddlewareConsumer) {
      const middleware = async (request: Request, _response: unknown, next: () => void) => {
        await use(this.orm, request);
        next();
      };
      consumer.apply(middleware).forRoutes('{*all}');
    }
  }
  return WithMiddleware;
}

describe.each(Object.entries(platforms))('on %s', (_name, adapter) => {
  async function serveNotes({ providers = [], ...setUp }: Partial<SetUp> = {}) {
    const served = await serve({
      entities: [Note, Plain],
      adapter: adapter(),
      controllers: [ScopedController, StaticController],
      providers: [TaxRates, CurrentUser, Permissions, showErrors, ...providers, signIn],
      ...setUp,
    });
    await served.em.insert(Note, { id: 1 });
    await served.em.insert(Plain, { id: 1, text: 'old' });
    return served;
  }

  const variants: [string, number, Partial<SetUp>][] = [
    ["Nest's defaults", 300, {}],
    ['a request-scoped entity manager', 30, { orm: { scope: Scope.REQUEST } }],
    ['registerRequestContext off', 30, { orm: { registerRequestContext: false } }],
  ];
  test.each(variants)(
    "with %s, %i interleaved requests each give entities their controller's instances",
    async (_variant, count, setUp) => {
      const { call } = await serveNotes(setUp);
      const users = Array.from({ length: count }, (_, index) => `user ${index}`);
      const answers = await Promise.all(
        users.map((user, index) => {
          const headers = { 'x-user': user, 'x-wait': `${(index * 7) % 20}` };
          return call(index % 2 ? '/scoped' : '/static', headers, { wait: (index * 13) % 30 });
        }),
      );
      expect(answers).toEqual(
        users.map((user, index) => ({ users: Array(index % 2 ? 3 : 2).fill(user), isSame: true })),
      );
    },
  );

  test("a guard's user reaches the constructor and the methods of the manual's entity", async () => {
    @Controller()
    class Comments {
      constructor(private readonly em: EntityManager) {}
      @Post()
      async add(@Body() { text }: { text: string }) {
        this.em.create(Comment, { text });
        await this.em.flush();
        return (await this.em.fork().findAll(Comment)).map((row) => [row.text, row.author, row.isMine()]);
      }
    }
    const { call } = await serve({
      entities: [Invoice, Comment],
      entityFactory,
      adapter: adapter(),
      imports: [BillingModule],
      controllers: [Comments],
      providers: [signIn],
      beforeInit: (app) => app.setGlobalPrefix('api'),
    });
    await call('/api', { 'x-user': 'alice' }, { text: ' a ' });
    expect(await call('/api', { 'x-user': 'bob' }, { text: 'b' })).toEqual([
      ['a', 'alice', false],
      ['b', 'bob', true],
    ]);
  });

  test('the first guard can load an entity that takes request-scoped providers', async () => {
    const loading = (em: EntityManager): CanActivate => ({
      async canActivate(context) {
        const request = context.switchToHttp().getRequest<Request>();
        request.seen = (await em.findOneOrFail(Note, 1)).request === request;
        return true;
      },
    });
    const providers = [{ provide: APP_GUARD, useFactory: loading, inject: [EntityManager] }];
    const { call } = await serveNotes({ providers });
    expect(await call('/static')).toEqual({ seen: true });
  });

  test('providers are made once, after the middleware and the routing, as without injection', async () => {
    const made: unknown[] = [];
    const useFactory = (request: Request & { raw?: Request }) => {
      made.push([(request.raw ?? request).tenant, request.params?.id]);
      return {};
    };
    @Controller()
    class ById {
      @Get(':id')
      show() {
        return {};
      }
    }
    const { call } = await serveNotes({
      imports: [withMiddleware((_orm, request) => Object.assign(request, { tenant: 'acme' }))],
      controllers: [ById],
      override: (builder) =>
        builder.overrideProvider(Permissions).useFactory({ factory: useFactory, inject: [REQUEST] }),
    });
    await call('/7');
    expect(made).toEqual([['acme', '7']]);
  });

  test('middleware is told to use runInScope, and with it shares instances with the controller', async () => {
    let early: Note | undefined;
    const middleware = withMiddleware(async (orm, request) => {
      request.seen = await orm.em.findOneOrFail(Note, 1).catch(({ code }) => code);
      early = await runInScope(orm, request, () => orm.em.findOneOrFail(Note, 1));
    });
    @Controller()
    class Comparing {
      constructor(private readonly permissions: Permissions) {}
      @Get()
      show(@Req() request: Request & { raw?: Request }) {
        const { permissions } = this;
        return [(request.raw ?? request).seen, early?.permissions === permissions, permissions.user.name];
      }
    }
    const { call } = await serveNotes({ imports: [middleware], controllers: [Comparing] });
    expect(await call('/', { 'x-user': 'alice' })).toEqual(['NOT_PROVIDED_BY_SCOPE', true, 'alice']);
  });

  const edit = async (orm: MikroORM) => {
    (await orm.em.findOneOrFail(Plain, 1)).text = 'new';
    orm.em.create(Plain, { text: 'added' });
  };
  const editors: [string, Partial<SetUp>][] = [
    ["a global module's middleware", { imports: [withMiddleware(edit)] }],
    [
      'app.use() with a context of its own',
      {
        orm: { registerRequestContext: false },
        beforeInit(app: INestApplication) {
          const orm = app.get<MikroORM>(MikroORM);
          app.use((_request: unknown, _response: unknown, next: () => void) =>
            RequestContext.create(orm.em, () => edit(orm).then(next)),
          );
        },
      },
    ],
  ];
  test.each(editors)("what %s changes is written by the controller's flush", async (_editor, setUp) => {
    const { call, em } = await serveNotes(setUp);
    await call('/static/flush');
    expect((await em.findAll(Plain)).map(({ text }) => text)).toEqual(['new', 'added']);
  });

  test('a provider that throws fails only a request that builds an entity with it', async () => {
    const factory = () => Promise.reject(new Error('no tenant'));
    const { call } = await serveNotes({
      override: (builder) => builder.overrideProvider(Permissions).useFactory({ factory, inject: [REQUEST] }),
    });
    expect(await call('/static')).toEqual({});
    expect(await call('/static', {}, { wait: 0 })).toEqual({
      code: 'RESOLUTION_FAILED',
      message: expect.stringMatching(/^Cannot build Note: .* Permissions, .* "no tenant"/),
    });
  });

  describe('with durable providers', () => {
    afterEach(() => ContextIdFactory.apply(undefined as never));

    test("each tenant's entities share its instance, which has the payload, whatever the controller", async () => {
      @Injectable({ scope: Scope.REQUEST, durable: true })
      class Tenant {
        constructor(@Inject(REQUEST) readonly payload: object) {}
      }
      @Injectable()
      class Project extends Row {
        constructor(
          readonly user: CurrentUser,
          readonly tenant: Tenant,
          @Inject(REQUEST) readonly request: Request,
        ) {
          super();
        }
      }
      const tenants = new Set<Tenant>();
      const describeProject = (em: EntityManager, own?: Tenant) => {
        const { tenant, user, request } = em.getReference(Project, 1);
        tenants.add(tenant).add(own ?? tenant);
        return [tenant.payload, request.tenant, user.name];
      };
      @Controller('durable')
      class Durable {
        constructor(
          private readonly em: EntityManager,
          private readonly tenant: Tenant,
        ) {}
        @Get()
        show() {
          return describeProject(this.em, this.tenant);
        }
      }
      @Controller('static')
      class Static {
        constructor(private readonly em: EntityManager) {}
        @Get()
        show() {
          return describeProject(this.em);
        }
        @Get('health')
        health() {
          return 'true';
        }
      }
      const trees = { a: ContextIdFactory.create(), b: ContextIdFactory.create() };
      ContextIdFactory.apply({
        attach(contextId, { headers }: Request) {
          const tenant = headers['x-tenant'] as 'a' | 'b';
          if (!tenant) throw new Error('no tenant');
          return {
            resolve: ({ isTreeDurable }) => (isTreeDurable ? trees[tenant] : contextId),
            payload: { tenant },
          };
        },
      });
      const { call } = await serve({
        entities: [Project],
        adapter: adapter(),
        controllers: [Durable, Static],
        providers: [Tenant, CurrentUser, signIn],
      });
      const requests = ['static a', 'durable b', 'durable a', 'static b'].map((pair) => pair.split(' '));
      for (const [index, [path, tenant = '']] of requests.entries()) {
        const user = `user ${index}`;
        expect(await call(`/${path}`, { 'x-tenant': tenant, 'x-user': user })).toEqual([
          { tenant },
          tenant,
          user,
        ]);
      }
      expect(tenants.size).toBe(2);
      expect(await call('/static/health')).toBe(true);
    });
  });

  test('with no request-scoped dependency, a request meets no guard and no context of ours', async () => {
    @Controller()
    class Counting {
      constructor(private readonly em: EntityManager) {}
      @Get()
      show() {
        return [RequestContext.getEntityManager()?.id, providerOf(this.em, TaxRates).percentFor('DE')];
      }
    }
    const setUp = {
      entities: [Invoice],
      adapter: adapter(),
      imports: [BillingModule],
      controllers: [Counting],
    };
    const { app, call } = await serve(setUp);
    const [forks] = await call('/');
    expect(await call('/')).toEqual([forks + 1, 19]);
    expect(app.get(ApplicationConfig).getGlobalGuards()).toEqual([]);
  });
});
