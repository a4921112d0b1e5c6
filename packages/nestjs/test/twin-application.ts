import { AsyncResource } from 'node:async_hooks';
import { randomBytes } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { EntityInjectionModule, NestEntityFactory, runInScope } from '@mikro-inject/nestjs';
import { withEntityFactory } from '@mikro-inject/orm';
import { EntityManager, MikroORM, RequestContext } from '@mikro-orm/core';
import { MikroOrmMiddleware, MikroOrmModule } from '@mikro-orm/nestjs';
import { SqliteDriver } from '@mikro-orm/sqlite';
import {
  type ArgumentsHost,
  Controller,
  type ExecutionContext,
  Get,
  Inject,
  Injectable,
  type MiddlewareConsumer,
  Module,
  Req,
  Scope,
} from '@nestjs/common';
import { APP_FILTER, APP_GUARD, NestFactory } from '@nestjs/core';
import { CurrentUser } from './app/providers.ts';
import { caller, closeLater, type platforms, Row, schemaOf } from './start.ts';

// One application that manages its own contexts, in the way that each request's headers choose.

@Injectable()
class Note extends Row {
  constructor(readonly user: CurrentUser) {
    super();
  }
}

class Memo extends Row {
  @Inject(CurrentUser) declare readonly user: CurrentUser;
}

interface Request {
  headers: Record<string, string>;
  raw?: Request;
  user?: string;
  em?: EntityManager;
  loaded?: Note | Memo;
}

export interface Variant {
  hasModule: boolean;
  /** The options of `MikroOrmModule`. */
  options: object;
  /** Whether it applies `MikroOrmMiddleware` itself, between the middleware 'before' and 'after'. */
  appliesMiddleware?: boolean;
  adapter: (typeof platforms)[keyof typeof platforms];
  postgresUrl: string | undefined;
}

async function connectionTo(url: string | undefined): Promise<object> {
  if (!url) return { driver: SqliteDriver, dbName: ':memory:' };
  const clientUrl = Object.assign(new URL(url), {
    pathname: `mikro_inject_${randomBytes(6).toString('hex')}`,
  });
  return { driver: (await import('@mikro-orm/postgresql')).PostgreSqlDriver, clientUrl: clientUrl.href };
}

export async function startTwin({ hasModule, options, appliesMiddleware, adapter, postgresUrl }: Variant) {
  const nowhere = new AsyncResource('nowhere');
  /** As a pooled connection does, it calls back in the async context of the request that first used it. */
  let pool: AsyncResource | undefined;
  let orm: MikroORM;

  function beforeEnd(response: ServerResponse, finish: (hasFailed: boolean) => Promise<unknown>) {
    const end = response.end.bind(response);
    response.end = ((...args: []) => {
      void finish(response.statusCode === 500).then(() => end(...args));
      return response;
    }) as never;
  }

  const middleware: Record<
    string,
    (request: Request, response: ServerResponse, next: () => void) => unknown
  > = {
    context: (_request, _response, next) => RequestContext.create(orm.em, next),
    pooled: (_request, _response, next) => pool?.runInAsyncScope(next),
    lost: (_request, _response, next) => nowhere.runInAsyncScope(next),
    fork(request, _response, next) {
      request.em = orm.em.fork();
      next();
    },
    async loadNote(request, _response, next) {
      const load = () => orm.em.findOneOrFail(Note, Number(request.headers.row) + 1);
      request.loaded = await (hasModule ? runInScope(orm, request, load) : load());
      next();
    },
    async loadMemo(request, _response, next) {
      request.loaded = await orm.em.findOneOrFail(Memo, Number(request.headers.row));
      next();
    },
    begin: (_request, response, next) =>
      RequestContext.create(orm.em, async () => {
        const em = RequestContext.getEntityManager() as EntityManager;
        await em.begin();
        beforeEnd(
          response,
          AsyncResource.bind((hasFailed) => (hasFailed ? em.rollback() : em.commit())),
        );
        next();
      }),
    transactional(_request, response, next) {
      const work = () =>
        new Promise((resolve, reject) => {
          beforeEnd(response, (hasFailed) => {
            (hasFailed ? reject : resolve)(new Error('failed'));
            return transaction;
          });
          next();
        });
      const transaction: Promise<unknown> = orm.em
        .fork()
        .transactional(work)
        .catch(() => {});
    },
  };
  const at = (place: string) => async (request: Request, response: ServerResponse, next: () => void) => {
    try {
      await (middleware[request.headers[place] ?? ''] ?? (() => next()))(request, response, next);
    } catch (error) {
      response.end(JSON.stringify({ error: (error as Error).message }));
    }
  };

  async function handle(em: EntityManager, request: Request) {
    pool ??= new AsyncResource('pool');
    const row = Number(request.headers.row);
    const { loaded } = request.raw ?? request;
    const note = await em.findOneOrFail(Note, row);
    const memo = await em.findOneOrFail(Memo, row);
    const created = em.create(Note, { id: row + 2, text: 'created' });
    note.text = 'changed';
    if (loaded) loaded.text = 'edited';
    await em.flush();
    if (request.headers.fails) throw new Error('failed');
    const seen = {
      isCached: note === (await em.findOne(Note, row)),
      hasLoaded: [memo, await em.findOne(Note, row + 1)].includes(loaded as Note),
      isContext: em.getContext(false) === RequestContext.getEntityManager(),
      hasContext: RequestContext.currentRequestContext() !== undefined,
      isInTransaction: em.isInTransaction(),
    };
    const entities = [note, memo, created, loaded ?? note, em.fork().getReference(Note, row)];
    return { seen, users: hasModule ? entities.map(({ user }) => user.name) : undefined };
  }

  @Injectable({ scope: Scope.REQUEST })
  class OwnFork {
    readonly em = orm.em.fork();
  }

  @Injectable({ scope: Scope.REQUEST, durable: true })
  class Tenant {
    readonly em = orm.em.fork();
  }

  @Injectable({ scope: Scope.REQUEST })
  class ScopedMiddleware {
    constructor(readonly em: EntityManager) {}
    use(_request: unknown, _response: unknown, next: () => void) {
      next();
    }
  }

  @Controller()
  class Injected {
    constructor(private readonly em: EntityManager) {}
    @Get(['injected', 'behind-scoped-middleware'])
    injected(@Req() request: Request) {
      return handle((request.raw ?? request).em ?? this.em, request);
    }
  }

  @Controller()
  class Singleton {
    kept?: EntityManager;
    @Get('kept')
    show(@Req() request: Request) {
      this.kept ??= orm.em.fork({ useContext: true });
      return handle(this.kept, request);
    }
  }

  @Controller()
  class WithOwnFork {
    constructor(private readonly own: OwnFork) {}
    @Get('provided')
    show(@Req() request: Request) {
      return handle(this.own.em, request);
    }
  }

  @Controller()
  class WithTenant {
    constructor(
      private readonly tenant: Tenant,
      readonly user: CurrentUser,
    ) {}
    @Get('durable')
    show(@Req() request: Request) {
      return handle(this.tenant.em.fork(), request);
    }
  }

  const signIn = {
    canActivate(context: ExecutionContext) {
      const request = context.switchToHttp().getRequest<Request>();
      request.user = request.headers.user;
      return true;
    },
  };
  const showErrors = {
    catch({ message }: Error, host: ArgumentsHost) {
      const response = host.switchToHttp().getResponse();
      Object.assign(response.raw ?? response, { statusCode: 500 }).end(JSON.stringify({ error: message }));
    },
  };

  const entityFactory = new NestEntityFactory([Note]);
  const config = { ...(await connectionTo(postgresUrl)), entities: [schemaOf(Note), schemaOf(Memo)] };
  @Module({
    imports: hasModule
      ? [
          MikroOrmModule.forRoot({ ...withEntityFactory({ ...config, entityFactory }), ...options }),
          EntityInjectionModule.forRoot(entityFactory),
        ]
      : [MikroOrmModule.forRoot({ ...config, ...options })],
    controllers: [Injected, Singleton, WithOwnFork, WithTenant],
    providers: [
      ...[CurrentUser, OwnFork, Tenant],
      { provide: APP_GUARD, useValue: signIn },
      { provide: APP_FILTER, useValue: showErrors },
    ],
  })
  class Root {
    configure(consumer: MiddlewareConsumer) {
      consumer
        .apply(at('before'), ...(appliesMiddleware ? [MikroOrmMiddleware] : []), at('after'))
        .forRoutes('{*all}');
      consumer.apply(ScopedMiddleware).forRoutes('behind-scoped-middleware');
    }
  }

  const app = closeLater(await NestFactory.create(Root, adapter(), { logger: false, abortOnError: false }));
  orm = app.get(MikroORM);
  await orm.schema.ensureDatabase();
  if (postgresUrl) closeLater({ close: () => orm.schema.dropDatabase(orm.config.get('dbName')) });
  await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
  const schemas = postgresUrl ? ['public', 'acme'] : [undefined];
  if (postgresUrl) {
    await orm.schema.execute('create schema acme');
    for (const table of ['note', 'memo'])
      await orm.schema.execute(`create table acme.${table} (like ${table} including all)`);
  }
  await app.use(at('use')).listen(0, '127.0.0.1');

  return {
    call: caller(await app.getUrl()),
    async seed(rows: number[]) {
      for (const schema of schemas) {
        const em = orm.em.fork({ schema });
        await em.insertMany(
          Note,
          rows.flatMap((id) => [{ id }, { id: id + 1 }]),
        );
        await em.insertMany(
          Memo,
          rows.map((id) => ({ id })),
        );
      }
    },
    /** Each row that has a text. */
    async written() {
      const tables = schemas.flatMap((schema) =>
        ['note', 'memo'].map((name) => (schema ? `${schema}.${name}` : name)),
      );
      const selects = tables.map(
        (table) => `select '${table}' as source, id, text from ${table} where text is not null`,
      );
      return orm.em.getConnection().execute(`${selects.join(' union all ')} order by 1, 2`);
    },
  };
}
