import { runInScope } from '@mikro-inject/nestjs';
import { MikroORM } from '@mikro-orm/core';
import { Injectable } from '@nestjs/common';
import { Context, GraphQLModule, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { MercuriusDriver } from '@nestjs/mercurius';
import { expect, test } from 'vitest';
import { CurrentUser } from './app/providers.ts';
import { platforms, Row, serve } from './start.ts';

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
