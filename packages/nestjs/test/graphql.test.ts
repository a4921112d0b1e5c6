import { AsyncResource } from 'node:async_hooks';
import {
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { NestEntityFactory, runInScope } from '@mikro-inject/nestjs';
import { EntityManager, MikroORM, RequestContext } from '@mikro-orm/core';
import { ApolloDriver } from '@nestjs/apollo';
import { type ExecutionContext, type INestApplication, Injectable, Scope, UseGuards } from '@nestjs/common';
import { Context, GraphQLModule, Mutation, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { MercuriusDriver } from '@nestjs/mercurius';
import { describe, expect, test } from 'vitest';
import { CurrentUser } from './app/providers.ts';
import { platforms, Row, type SetUp, serve } from './start.ts';

@Injectable()
class Note extends Row {
  constructor(readonly user: CurrentUser) {
    super();
  }
}

@Resolver('Viewer')
class StaticResolver {
  constructor(private readonly orm: MikroORM) {}

  @Query()
  viewer() {
    return {};
  }

  @ResolveField()
  async name() {
    return (await this.orm.em.findOneOrFail(Note, 1)).user.name;
  }
}

@Resolver('Viewer')
class ScopedResolver {
  constructor(
    private readonly orm: MikroORM,
    private readonly user: CurrentUser,
  ) {}

  @ResolveField()
  async isSame(@Context() context: object) {
    const { em } = this.orm;
    const notes = [
      em.getReference(Note, 1),
      await runInScope(this.orm, context, () => em.getReference(Note, 1)),
    ];
    return notes.every(({ user }) => user === this.user);
  }
}

test("over HTTP, resolvers and field resolvers have the operation's providers, also in runInScope", async () => {
  const { call, em } = await serve({
    entities: [Note],
    adapter: platforms.Fastify(),
    imports: [
      GraphQLModule.forRoot({
        driver: MercuriusDriver,
        typeDefs: 'type Viewer { name: String, isSame: Boolean } type Query { viewer: Viewer }',
        context: (req: { headers: Record<string, string> }) => ({ req, user: req.headers['x-user'] }),
      }),
    ],
    providers: [CurrentUser, StaticResolver, ScopedResolver],
  });
  await em.insert(Note, { id: 1 });
  const names = ['alice', 'bob', 'carol'];
  const query = '{ viewer { name isSame } }';
  expect(await Promise.all(names.map((name) => call('/graphql', { 'x-user': name }, { query })))).toEqual(
    names.map((name) => ({ data: { viewer: { name, isSame: true } } })),
  );
});

describe.each([
  ['singleton', Scope.DEFAULT],
  ['request-scoped', Scope.REQUEST],
])('a batch through Apollo, with a %s resolver', (_name, scope) => {
  class Account extends Row {}

  const signIn = {
    canActivate(context: ExecutionContext) {
      const graphql = context.getArgByIndex(2);
      graphql.user = graphql.req.headers['x-user'];
      return true;
    },
  };

  async function serveApollo(setUp: Partial<SetUp> = {}) {
    @Injectable({ scope })
    @Resolver('Viewer')
    class Notes {
      constructor(private readonly em: EntityManager) {}

      @Query()
      async open() {
        return { root: (await this.em.findOneOrFail(Note, 1)).user.name };
      }

      @Query()
      @UseGuards(signIn)
      guarded() {
        return this.open();
      }

      @ResolveField()
      async field() {
        return (await this.em.findOneOrFail(Note, 2)).user.name;
      }

      @Mutation()
      @UseGuards(signIn)
      add(@Context() { req }: { req: { account: Account } }) {
        const note = this.em.create(Note, {});
        note.text = req.account.text = note.user.name;
        return note.text;
      }
    }
    const graphql = GraphQLModule.forRoot({
      driver: ApolloDriver,
      typeDefs: `type Viewer { root: String, field: String }
        type Query { open: Viewer, guarded: Viewer }
        type Mutation { add: String }`,
      allowBatchedHttpRequests: true,
      playground: false,
      plugins: [ApolloServerPluginUsageReportingDisabled(), ApolloServerPluginSchemaReportingDisabled()],
    } as never);
    const served = await serve({
      entities: [Note, Account],
      entityFactory: new NestEntityFactory([Note]),
      imports: [graphql],
      providers: [CurrentUser, Notes],
      ...setUp,
    });
    await served.em.insertMany(Note, [{ id: 1 }, { id: 2 }]);
    await served.em.insert(Account, { id: 1 });
    const batch = async (user: string, ...queries: string[]) => {
      const answers = await served.call(
        '/graphql',
        { 'x-user': user },
        queries.map((query) => ({ query })),
      );
      return answers.map(({ data, errors }: { data: object; errors: object }) => errors ?? data);
    };
    return { ...served, batch };
  }

  test.each([
    {},
    { registerRequestContext: false },
    { registerRequestContext: false, scope: Scope.REQUEST },
    { scope: Scope.REQUEST, forkOptions: { useContext: false } },
  ])("gives each operation's entities its own user, even for one row, with %j", async (orm) => {
    const { batch } = await serveApollo({ orm });
    const [open, guarded] = ['{ open { root field } }', '{ guarded { root field } again: guarded { root } }'];
    const nobody = { open: { root: null, field: null } };
    const as = (user: string) => ({ guarded: { root: user, field: user }, again: { root: user } });
    for (let round = 0; round < 2; round++) {
      expect(await Promise.all([batch('alice', open, guarded, open), batch('bob', guarded, open)])).toEqual([
        [nobody, as('alice'), nobody],
        [as('bob'), nobody],
      ]);
    }
  });

  test.each([
    ['commit', ['alice', 'alice']],
    ['rollback', []],
  ] as const)("a later operation shares middleware's entities and its %s", async (ending, texts) => {
    const beforeInit = (app: INestApplication) =>
      app.use((request: { account?: Account }, response: { end(): unknown }, next: () => void) =>
        RequestContext.create(app.get<MikroORM>(MikroORM).em, async () => {
          const em = RequestContext.getEntityManager() as EntityManager;
          await em.begin();
          request.account = await em.findOneOrFail(Account, 1);
          const end = response.end.bind(response);
          response.end = AsyncResource.bind((...args: []) => em[ending]().then(() => end(...args)));
          next();
        }),
      );
    const { batch, em } = await serveApollo({ orm: { registerRequestContext: false }, beforeInit });
    expect(await batch('alice', '{ open { root } }', 'mutation { add }')).toEqual([
      { open: { root: null } },
      { add: 'alice' },
    ]);
    const sql =
      'select text from note where text is not null union all select text from account where text is not null';
    expect(await em.getConnection().execute(sql)).toEqual(texts.map((text) => ({ text })));
  });
});
