import { inspect } from 'node:util';
import {
  AwilixEntityFactory,
  asEntityFactory,
  asEntityManager,
  asEntityServices,
  providedByScope,
  runInScope,
} from '@mikro-inject/awilix';
import { CompositeEntityFactory, EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { newEntity, withEntityFactory } from '@mikro-inject/orm';
import { ProxyManager } from '@mikro-inject/proxy';
import { allDatabases, awilixMajor, isCollected, openOrm, ormMajor } from '@mikro-inject/testing';
import { Collection, EntitySchema, RequestContext, rel } from '@mikro-orm/core';
import { asFunction, asValue, createContainer } from 'awilix';
import { describe, expect, test } from 'vitest';

const id = () => ({ type: 'number', primary: true });
const text = () => ({ type: 'string', nullable: true });
const coded = (code, message = '') =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

/** Posts with comments, a signature and stamps, all of which know who is looking. */
async function openBlog({ options = {}, wrapFactory = (factory) => factory, database = undefined } = {}) {
  class Signature {
    declare readonly user: string;
    constructor(text) {
      this.text = text;
    }
  }
  class Post {
    declare readonly user: string;
    declare readonly ticket: number;
    comments = new Collection(this);
  }
  class Poll extends Post {
    declare readonly counter: string;
  }
  class Comment {
    declare readonly user: string;
  }
  class Tally {
    declare readonly user: string;
  }
  const embedded = { kind: 'embedded', entity: () => Signature, nullable: true };
  const posts = new EntitySchema({
    class: Post,
    discriminatorColumn: 'type',
    properties: {
      id: id(),
      title: text(),
      signature: { ...embedded },
      stamps: { ...embedded, array: true },
      comments: { kind: '1:m', entity: () => Comment, mappedBy: 'post' },
    },
  });
  const entities = [
    posts,
    new EntitySchema({ class: Poll, extends: ormMajor === 6 ? 'Post' : Post }),
    new EntitySchema({ class: Signature, embeddable: true, properties: { text: text() } }),
    new EntitySchema({
      class: Comment,
      properties: { id: id(), post: { kind: 'm:1', entity: () => Post, inversedBy: 'comments' } },
    }),
    new EntitySchema({
      class: Tally,
      expression: () => [{ count: 1 }],
      properties: { count: { type: 'number' } },
    }),
  ];
  let tickets = 0;
  const container = createContainer({ strict: true }).register({
    user: providedByScope(),
    ticket: asFunction(() => ++tickets),
    voteCounter: asValue('counter'),
    posts: asEntityServices(Post, ['user', 'ticket']),
    polls: asEntityServices(Poll, { counter: 'voteCounter' }),
    comments: asEntityServices(Comment, ['user']),
    signatures: asEntityServices(Signature, ['user']),
    tallies: asEntityServices(Tally, ['user']),
  });
  const entityFactory = wrapFactory(new AwilixEntityFactory(container));
  const { orm } = await openOrm(withEntityFactory({ entities, entityFactory, ...options }), database);
  container.register({ em: asEntityManager(orm) });
  const em = orm.em.fork();
  em.create(Post, { id: 1, signature: { text: 'a' }, stamps: [{ text: 'b' }], comments: [{ id: 1 }] });
  em.create(Poll, { id: 2, comments: [{ id: 2 }] });
  await em.flush();

  const scopeFor = (user) => container.createScope().register({ user: asValue(user) });
  const as = (user, work) => runInScope(orm, scopeFor(user), work);
  const emOf = (user) => scopeFor(user).resolve('em');
  return {
    orm,
    container,
    scopeFor,
    as,
    emOf,
    Post,
    Poll,
    Comment,
    Signature,
    Tally,
    tickets: () => tickets,
  };
}

describe('an instance has the services of the scope that loaded it, whoever reads them', () => {
  async function expectOwnServices({ orm, as, Post, Comment }) {
    const instances = await as('ada', async () => {
      const post = await orm.em.findOne(Post, 1, { populate: ['comments'] });
      const reference = orm.em.getReference(Comment, 2);
      return [post, post.comments[0], post.signature, post.stamps[0], reference, rel(Post, 9)];
    });
    expect(as('bob', () => instances.map(({ user }) => user))).toEqual(Array(6).fill('ada'));
  }

  test.each(allDatabases)('on $name', async (database) => expectOwnServices(await openBlog({ database })));

  test('under forceEntityConstructor', async () =>
    expectOwnServices(await openBlog({ options: { forceEntityConstructor: true } })));

  test.each([
    ['a registry', (factory) => new EntityFactoryRegistry(factory)],
    ['a composite', (factory) => new CompositeEntityFactory(new EntityFactoryRegistry(), factory)],
    [
      'a wrapper that has only mapDelegates',
      function wrap(factory) {
        return { create() {}, supports: () => false, mapDelegates: (replace) => wrap(replace(factory)) };
      },
    ],
  ])('through %s', async (_, wrapFactory) => expectOwnServices(await openBlog({ wrapFactory })));

  test('however it was read', async () => {
    const { as, emOf, Post } = await openBlog();
    const ways = [
      (em) => em.findOne(Post, 1, { disableIdentityMap: true }),
      (em) => em.createQueryBuilder(Post).where({ id: 1 }).getSingleResult(),
      (em) => em.refresh(em.getReference(Post, 1)),
      (em) => em.transactional((inner) => inner.findOne(Post, 1)),
      (em) => em.transactional((inner) => inner.findOne(Post, 1), { clear: true }),
      (em) => em.upsert(Post, { id: 1, type: 'post', signature: { text: 'a' } }),
      async (em) => em.assign(await em.findOne(Post, 2), { signature: { text: 'new' } }),
    ];
    for (const read of ways) {
      const post = await read(emOf('ada'));
      expect(
        as('bob', () => [post.user, post.signature.user]),
        String(read),
      ).toEqual(['ada', 'ada']);
    }
  });

  test('after its transaction has committed', async () => {
    const { orm, as, Post } = await openBlog();
    const post = await orm.em.fork().transactional(() => as('ada', () => orm.em.findOne(Post, 1)));
    expect(as('bob', () => post.user)).toBe('ada');
  });

  test('after another scope has merged and flushed it', async () => {
    const { emOf, Post } = await openBlog();
    const post = await emOf('ada').findOne(Post, 1);
    const other = emOf('bob');
    other.merge(post).title = 'edited';
    await other.persist(post).flush();
    expect([post.user, post.signature.user]).toEqual(['ada', 'ada']);
  });

  test('when it comes from the result cache', async () => {
    const { emOf, Post, Tally } = await openBlog();
    const read = async (em) => {
      const [[post], [tally]] = [
        await em.find(Post, 1, { cache: 60_000 }),
        await em.findAll(Tally, { cache: 60_000 }),
      ];
      return [post.user, post.signature.user, tally.user];
    };
    expect(await read(emOf('ada'))).toEqual(['ada', 'ada', 'ada']);
    expect(await read(emOf('bob'))).toEqual(['bob', 'bob', 'bob']);
  });

  test.each(['live', 'copy'])('through a %s proxy', async (mode) => {
    const { as, emOf, Post } = await openBlog();
    class Editing extends Post {
      byline() {
        return `${this.user} ${this.ticket} ${this.signature.user}`;
      }
    }
    const post = await emOf('ada').findOne(Post, 1);
    const proxy = new ProxyManager().register(Post, Editing, { mode }).transform(post);
    expect(as('bob', () => proxy.byline())).toBe('ada 1 ada');
    expect([post.ticket, Object.keys(proxy).includes('user')]).toEqual([1, false]);
  });
});

describe('an instance that new made', () => {
  test('belongs to the scope of its first read', async () => {
    const { as, emOf, Post } = await openBlog();
    const post = new Post();
    as('ada', () => post.ticket);
    emOf('eve').persist(post);
    expect(as('bob', () => post.user)).toBe('ada');
  });

  test('belongs to the scope that persists it, with what it cascades to and embeds', async () => {
    const { as, emOf, Post, Comment, Signature } = await openBlog();
    const post = Object.assign(new Post(), {
      id: 3,
      signature: new Signature('a'),
      stamps: [new Signature('b')],
    });
    post.comments.add(Object.assign(new Comment(), { id: 3 }));
    const em = emOf('ada').persist(post);
    const instances = [post, post.signature, post.stamps[0]];
    expect(as('bob', () => instances.map(({ user }) => user))).toEqual(['ada', 'ada', 'ada']);
    await em.flush();
    expect(as('bob', () => post.comments[0].user)).toBe('ada');
  });

  test('belongs to the scope that flushes it as part of a loaded entity', async () => {
    const { as, emOf, Post, Comment, Signature } = await openBlog();
    const em = emOf('ada');
    const post = await em.findOne(Post, 1);
    const [signature, comment] = [new Signature('new'), Object.assign(new Comment(), { id: 3 })];
    post.signature = signature;
    post.comments.add(comment);
    await em.flush();
    expect(as('bob', () => [signature.user, comment.user])).toEqual(['ada', 'ada']);
  });

  test('can still join a scope after reads outside any, failed or not', async () => {
    const { orm, emOf, Post } = await openBlog();
    const post = new Post();
    expect(RequestContext.create(orm.em, () => post.ticket)).toBe(1);
    expect(() => post.user).toThrow(coded('NOT_PROVIDED_BY_SCOPE', 'Post.user'));
    emOf('ada').persist(post);
    expect([post.user, post.ticket]).toEqual(['ada', 1]);
  });

  test('may be frozen', async () => {
    const { as, Signature } = await openBlog();
    const signature = Object.freeze(new Signature('a'));
    expect([as('ada', () => signature.user), as('bob', () => signature.user)]).toEqual(['ada', 'ada']);
  });

  test('belongs to the scope that upserts it', async () => {
    const { as, emOf, Post } = await openBlog();
    const post = Object.assign(new Post(), { id: 3, type: 'post' });
    await emOf('ada').upsert(post);
    expect(as('bob', () => post.user)).toBe('ada');
  });
});

test('a service is resolved at its first read, once for each instance', async () => {
  const { orm, Post, tickets } = await openBlog();
  const [first, second] = await orm.em.fork().findAll(Post);
  expect(tickets()).toBe(0);
  expect([second.ticket, first.ticket, second.ticket, first.ticket]).toEqual([1, 2, 1, 2]);
  expect(() => first.user).toThrow(coded('NOT_PROVIDED_BY_SCOPE', 'runInScope'));
});

test("a subclass has its base's services and its own, also if it began as a reference to the base", async () => {
  const { as, emOf, Post, Poll } = await openBlog();
  const em = emOf('ada');
  const reference = em.getReference(Post, 2);
  const [post, poll] = await em.findAll(Post, { orderBy: { id: 'asc' } });
  expect(poll).toBeInstanceOf(Poll);
  expect(as('bob', () => [reference.user, poll.user, poll.counter, post.counter])).toEqual([
    'ada',
    'ada',
    'counter',
    undefined,
  ]);
});

test('a service that was read shows nowhere, and data cannot replace it', async () => {
  const { emOf, Post } = await openBlog();
  const em = emOf('ada');
  const warned = new Promise((resolve) => process.once('warning', resolve));
  const created = em.create(Post, { id: 3, user: 'mallory', signature: { text: 'a', user: 'mallory' } });
  const loaded = em.assign(await em.findOne(Post, 1), { user: 'mallory', title: 'edited' });
  await em.flush();
  expect([created.user, created.signature.user, loaded.user, loaded.title]).toEqual([
    'ada',
    'ada',
    'ada',
    'edited',
  ]);
  for (const post of [created, loaded])
    expect(JSON.stringify(post) + inspect(post, { showHidden: true }) + inspect({ ...post })).not.toMatch(
      /ada|mallory/,
    );
  expect(await warned).toEqual(coded('SERVICE_ASSIGNED', 'overrideServices'));
});

test.each([false, true])(
  'a constructor reads from the entity manager that runs it, forced: %s',
  async (forced) => {
    class Line {
      declare readonly user: string;
      seenBy = this.user;
    }
    class Order {
      line = new Line();
    }
    class Invoice {
      declare readonly user: string;
      constructor({ rate }) {
        this.heading = `${this.user} ${rate}`;
      }
    }
    const container = createContainer().register({
      user: providedByScope(),
      rate: asValue(20),
      lines: asEntityServices(Line, ['user']),
      invoiceServices: asEntityServices(Invoice, ['user']),
      invoices: asEntityFactory(Invoice),
    });
    const entities = [Order, Line, Invoice].map(
      (Class) => new EntitySchema({ class: Class, properties: { id: id() } }),
    );
    const entityFactory = new AwilixEntityFactory(container);
    const { orm } = await openOrm(
      withEntityFactory({ entities, entityFactory, forceEntityConstructor: forced }),
    );
    container.register({ em: asEntityManager(orm) });
    const emOf = (user) =>
      container
        .createScope()
        .register({ user: asValue(user) })
        .resolve('em');

    const em = emOf('ada');
    const made = [
      em.create(Line, {}).seenBy,
      em.create(Order, {}).line.seenBy,
      em.create(Invoice, {}).heading,
    ];
    expect([...made, newEntity(em, Invoice).heading]).toEqual(['ada', 'ada', 'ada 20', 'ada 20']);
    await em.flush();
    const other = emOf('bob');
    expect((await other.findOne(Invoice, 1)).heading).toBe('bob 20');
    expect((await other.findOne(Line, 1)).seenBy).toBe(forced ? 'bob' : undefined);
  },
);

test.runIf(awilixMajor >= 14)(
  'after its scope is disposed, an instance has only what it has read',
  async () => {
    const { scopeFor, Post } = await openBlog();
    const scope = scopeFor('ada');
    const post = await scope.resolve('em').findOne(Post, 1);
    expect(post.user).toBe('ada');
    await scope.dispose();
    expect(post.user).toBe('ada');
    expect(() => post.ticket).toThrow(coded('SCOPE_DISPOSED', 'Post.ticket'));
  },
);

test('a finished request is freed', async () => {
  const { orm, as, Post } = await openBlog();
  const serve = async () => {
    const user = { name: 'ada' };
    await as(user, async () => [(await orm.em.findOne(Post, 1)).user, new Post().user]);
    return new WeakRef(user);
  };
  const finished = await serve();
  await serve();
  expect(await isCollected(finished)).toBe(true);
});

describe('wiring', () => {
  const start = (Class, registrations) => {
    const entityFactory = new AwilixEntityFactory(createContainer().register(registrations));
    const entities = [new EntitySchema({ class: Class, properties: { id: id() } })];
    return openOrm(withEntityFactory({ entities, entityFactory }));
  };

  test("a missing service stops start-up, be it the class's or an unmapped base's", async () => {
    class Base {}
    class User extends Base {}
    await expect(start(User, { users: asEntityServices(User, { hasher: 'scrypt' }) })).rejects.toThrow(
      coded('MISSING_DEPENDENCY', "User.hasher: it needs 'scrypt'"),
    );
    await expect(start(User, { bases: asEntityServices(Base, ['clock']) })).rejects.toThrow(
      coded('MISSING_DEPENDENCY', "Base.clock: it needs 'clock'"),
    );
    expect(() => new User().clock).toThrow(coded('NO_RUNNING_ORM'));
  });

  test("a service's own fault comes at the first read", async () => {
    class User {}
    await start(User, {
      users: asEntityServices(User, ['hasher', 'mailer']),
      hasher: asFunction(({ pepper }) => pepper),
      mailer: asFunction(() => JSON.parse('{')),
    });
    expect(() => new User().hasher).toThrow(
      coded('MISSING_DEPENDENCY', "its dependency hasher needs 'pepper'"),
    );
    expect(() => new User().mailer).toThrow(SyntaxError);
  });

  test('a class has one asEntityServices', async () => {
    class User {}
    await expect(
      start(User, { a: asEntityServices(User, []), b: asEntityServices(User, []) }),
    ).rejects.toThrow(coded('DUPLICATE_FACTORY', "'a' and 'b'"));
  });

  test.each([['hasher'], [undefined], [[1]], [[Symbol()]], [{ hasher: {} }], [new Set(['hasher'])]])(
    'asEntityServices refuses %o',
    (services) => expect(() => asEntityServices(class {}, services)).toThrow(coded('INVALID_SERVICES')),
  );

  test('asEntityServices refuses a class that a circular import left undefined', () => {
    expect(() => asEntityServices(undefined, ['hasher'])).toThrow(coded('NOT_A_CLASS'));
  });
});
