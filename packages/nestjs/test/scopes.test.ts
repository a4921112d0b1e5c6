import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { auditing } from '@mikro-inject/audit';
import { EntityInjectionModule, NestEntityFactory, providerOf, runInScope } from '@mikro-inject/nestjs';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { EntityManager, MikroORM, RequestContext } from '@mikro-orm/core';
import { getMikroORMToken, InjectEntityManager, MikroOrmModule } from '@mikro-orm/nestjs';
import { Controller, forwardRef, Get, Inject, Injectable, Module, Scope } from '@nestjs/common';
import { NestFactory, REQUEST } from '@nestjs/core';
import { ClientProxyFactory, MessagePattern, Payload, Transport } from '@nestjs/microservices';
import { firstValueFrom } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { BillingModule, CLOCK, type Clock, CurrentUser } from './app/providers.ts';
import { caller, closeLater, compile, failure, ormOptions, Row, schemaOf, serve, start } from './start.ts';

@Injectable()
class Note extends Row {
  constructor(readonly user: CurrentUser) {
    super();
  }
}

const userIn = (em: EntityManager) => em.getReference(Note, 1).user;

/** Does what a guard would. */
const signIn = (
  request: { user?: string; headers: Record<string, string> },
  _response: unknown,
  next: () => void,
) => {
  request.user = request.headers['x-user'];
  next();
};

describe('runInScope', () => {
  const startNotes = (orm = {}) => start({ entities: [Note], imports: [BillingModule], orm });

  test('gives each job its own providers, even for one request object, and none outside', async () => {
    const { orm } = await startNotes();
    const system = Object.freeze({ user: 'system' });
    const [first, second] = await Promise.all(
      [1, 2].map(() => runInScope(orm, system, () => userIn(orm.em))),
    );
    expect([first?.name, second?.name, first === second]).toEqual(['system', 'system', false]);

    const error = await failure(() => userIn(orm.em.fork()));
    expect(error.code).toBe('NOT_PROVIDED_BY_SCOPE');
    expect(error.message).toMatch(/^Cannot build Note: .* CurrentUser, .* runInScope/);
  });

  test('inherits filters and takes fork options, and the outer scope returns', async () => {
    const { orm, em } = await startNotes({
      filters: { tenant: { cond: (args: object) => args, default: true } },
    });
    await em.insertMany(Note, [{ text: 'a' }, { text: 'b' }]);
    const seen = await runInScope(orm, { user: 'alice' }, async () => {
      orm.em.setFilterParams('tenant', { text: 'a' });
      const read = async () => (await orm.em.findAll(Note)).map(({ text, user }) => `${text} ${user.name}`);
      const options = { loggerContext: { job: 7 } };
      const inner = async () => [...(await read()), RequestContext.getEntityManager()?.getLoggerContext()];
      return [await read(), await runInScope(orm, { user: 'bob' }, inner, options), await read()];
    });
    expect(seen).toEqual([['a alice'], ['a bob', expect.objectContaining({ job: 7 })], ['a alice']]);
  });

  test('joins a running transaction, and shares its commit and its rollback', async () => {
    const { orm, em } = await startNotes();
    const write = (text: string, end: () => void) =>
      orm.em.fork().transactional(async () => {
        await runInScope(orm, {}, async () => {
          orm.em.create(Note, { text: `${text} flushed` });
          await orm.em.flush();
          orm.em.create(Note, { text: `${text} unflushed` });
        });
        end();
      });
    await write('kept', () => {});
    await failure(() => write('undone', () => JSON.parse('')));
    const rows = await runInScope({ em: orm.em }, {}, () => orm.em.findAll(Note));
    expect(rows.map(({ text }) => text)).toEqual(['kept flushed', 'kept unflushed']);
    expect(await em.count(Note)).toBe(2);
  });

  test("resolves providers inside the scope's context, so that a factory can query", async () => {
    class Account extends Row {}
    const useFactory = (em: EntityManager, { id }: { id: number }) => em.findOneOrFail(Account, id);
    const { orm, em } = await start({
      entities: [Note, Account],
      providers: [{ provide: CurrentUser, useFactory, inject: [EntityManager, REQUEST] }],
    });
    await em.insert(Account, { id: 4 });
    const isSame = await runInScope(orm, { id: 4 }, () =>
      Object.is(userIn(orm.em), orm.em.getReference(Account, 4)),
    );
    expect(isSame).toBe(true);
  });

  test('resolves providers that depend on each other, and an alias of one', async () => {
    @Injectable({ scope: Scope.REQUEST })
    class Left {
      constructor(@Inject(forwardRef(() => Right)) readonly right: object) {}
    }
    @Injectable()
    class Right {
      constructor(
        @Inject(forwardRef(() => Left)) readonly left: object,
        readonly user: CurrentUser,
      ) {}
    }
    @Injectable()
    class Pair extends Row {
      constructor(
        readonly left: Left,
        @Inject('alias') readonly right: Right,
      ) {
        super();
      }
    }
    const providers = [Left, Right, CurrentUser, { provide: 'alias', useExisting: Right }];
    const { orm } = await start({ entities: [Pair], providers });
    for (const user of ['alice', 'bob']) {
      const { left, right } = await runInScope(orm, { user }, () => orm.em.getReference(Pair, 1));
      expect([left.right === right, right.left === left, right.user.name]).toEqual([true, true, user]);
    }
  });

  test('keeps nothing of a finished job', async () => {
    const { orm } = await startNotes();
    setFlagsFromString('--expose-gc');
    const job = await runInScope(orm, {}, () => new WeakRef(userIn(orm.em)));
    await runInScope(orm, {}, () => void userIn(orm.em));
    for (let turn = 0; turn < 3; turn++) {
      await setImmediate();
      runInNewContext('gc')();
    }
    expect(job.deref()).toBeUndefined();
  });

  test("in a message handler, gives entities the handler's own instances", async () => {
    @Controller()
    class ScopedHandler {
      constructor(
        private readonly orm: MikroORM,
        private readonly user: CurrentUser,
        @Inject(REQUEST) private readonly request: object,
      ) {}
      @MessagePattern('scoped')
      handle() {
        return runInScope(this.orm, this.request, () => userIn(this.orm.em) === this.user);
      }
    }
    @Controller()
    class StaticHandler {
      constructor(private readonly orm: MikroORM) {}
      @MessagePattern('static')
      handle(@Payload() message: { user: string }) {
        return runInScope(this.orm, message, () => userIn(this.orm.em).name);
      }
    }
    const controllers = [ScopedHandler, StaticHandler];
    const { module } = await compile({ entities: [Note], controllers, providers: [CurrentUser] });
    const transport = { transport: Transport.TCP, options: { host: '127.0.0.1', port: 0 } } as const;
    const service = closeLater(module.createNestMicroservice({ ...transport, logger: false }));
    await service.listen();
    const { port } = service.unwrap<{ address(): { port: number } }>().address();
    const client = ClientProxyFactory.create({ ...transport, options: { ...transport.options, port } });
    closeLater({ close: async () => client.close() });
    expect(await firstValueFrom(client.send('scoped', {}))).toBe(true);
    expect(await firstValueFrom(client.send('static', { user: 'alice' }))).toBe('alice');
  });
});

describe('hooks', () => {
  class Ticket {
    id!: number;
    createdBy?: string;
    createdAt?: Date;
    reader?: string;
  }

  test("of audit and of a reconstitutor get the request's providers, though no entity takes them", async () => {
    @Controller()
    class Tickets {
      constructor(private readonly em: EntityManager) {}
      @Get()
      async add() {
        const ticket = this.em.create(Ticket, {});
        await this.em.flush();
        const { createdBy, createdAt, reader } = await this.em.fork().findOneOrFail(Ticket, ticket.id);
        return [createdBy, createdAt?.getTime(), reader];
      }
    }
    const schema = schemaOf(Ticket);
    schema.addProperty('createdBy', 'string', { nullable: true });
    schema.addProperty('createdAt', 'datetime', { nullable: true });
    const extensions = [
      auditing({
        entities: [Ticket],
        clock: (em) => providerOf<Clock>(em, CLOCK),
        actor: (em) => providerOf(em, CurrentUser).name,
      }),
      reconstitution([
        {
          appliesTo: Ticket,
          onLoad(ticket: Ticket, { em }) {
            ticket.reader = providerOf(em, CurrentUser).name;
          },
        },
      ]),
    ];
    const { call } = await serve({
      entities: [schema],
      entityFactory: new NestEntityFactory(),
      orm: { extensions },
      injection: { perRequest: [CurrentUser] },
      imports: [BillingModule],
      controllers: [Tickets],
      override: (builder) => builder.overrideProvider(CLOCK).useValue({ now: () => new Date(5000) }),
      beforeInit: (app) => app.use(signIn),
    });
    const users = ['alice', 'bob', 'carol'];
    const answers = await Promise.all(users.map((user) => call('/', { 'x-user': user })));
    expect(answers).toEqual(users.map((user) => [user, 5000, user]));
  });

  test('are told to list a request-scoped provider that nothing else needs', async () => {
    const providers = [{ provide: 'tenant', scope: Scope.REQUEST, useFactory: () => 'acme' }];
    const { orm } = await start({ entities: [Note], imports: [BillingModule], providers });
    const ask = () => providerOf(orm.em, 'tenant');
    for (const error of [await failure(ask), await failure(() => runInScope(orm, {}, ask))]) {
      expect([error.code, error.message]).toEqual([
        'NOT_PROVIDED_BY_SCOPE',
        expect.stringContaining('perRequest'),
      ]);
    }
  });
});

describe.each([1, 2])('two ORMs with their own contextName and %i factories', (count) => {
  @Injectable()
  class Memo extends Row {
    constructor(readonly user: CurrentUser) {
      super();
    }
  }

  test("share a request's providers, in a controller and in runInScope", async () => {
    @Controller()
    class Both {
      constructor(
        @InjectEntityManager('notes') private readonly notes: EntityManager,
        @InjectEntityManager('memos') private readonly memos: EntityManager,
        private readonly user: CurrentUser,
      ) {}
      @Get()
      show() {
        const users = [userIn(this.notes), this.memos.getReference(Memo, 1).user];
        return users.map((user) => user === this.user && user.name);
      }
    }
    const notes = new NestEntityFactory(count === 1 ? [Note, Memo] : [Note]);
    const memos = count === 1 ? notes : new NestEntityFactory([Memo]);
    const named = (contextName: string) => ({ contextName, registerRequestContext: false });
    @Module({
      imports: [
        MikroOrmModule.forRoot(ormOptions(notes, [Note], named('notes'))),
        MikroOrmModule.forRoot(ormOptions(memos, [Memo], named('memos'))),
        MikroOrmModule.forMiddleware(),
        ...[...new Set([notes, memos])].map((factory) => EntityInjectionModule.forRoot(factory)),
      ],
      controllers: [Both],
      providers: [CurrentUser],
    })
    class Root {}
    const app = closeLater(await NestFactory.create(Root, { logger: false, abortOnError: false }));
    await app.use(signIn).listen(0, '127.0.0.1');
    expect(await caller(await app.getUrl())('/', { 'x-user': 'alice' })).toEqual(['alice', 'alice']);

    const [first, second] = [app.get(getMikroORMToken('notes')), app.get(getMikroORMToken('memos'))];
    const read = () => [userIn(first.em), second.em.getReference(Memo, 1).user];
    const [one, other] = await runInScope([first, second], { user: 'job' }, read);
    expect([one.name, one === other]).toEqual(['job', true]);
    const nested = await runInScope(first, { user: 'outer' }, () =>
      runInScope(second, { user: 'inner' }, read),
    );
    expect(nested.map(({ name }) => name)).toEqual(['outer', 'inner']);
  });
});
