import { AwilixEntityFactory, asEntityFactory } from '@mikro-inject/awilix';
import { aliasTo, asClass, asFunction, asValue, createContainer, InjectionMode, RESOLVER } from 'awilix';
import { expect, test } from 'vitest';
import { openWith } from './shop.ts';

function holder() {
  return class Holder {
    constructor({ shared, perScope, fresh }) {
      Object.assign(this, { shared, perScope, fresh });
    }
  };
}

const services = {
  shared: asClass(class {}).singleton(),
  perScope: asClass(class {}).scoped(),
  fresh: asClass(class {}).transient(),
};

function handWritten(Holder) {
  return class {
    constructor({ shared, perScope, fresh }) {
      this.services = { shared, perScope, fresh };
    }
    create() {
      return new Holder(this.services);
    }
  };
}

test.each([
  ['generated', false, (Holder) => asEntityFactory(Holder)],
  ['generated', true, (Holder) => asEntityFactory(Holder)],
  ['generated singleton', false, (Holder) => asEntityFactory(Holder).singleton()],
  ['hand-written', true, (Holder) => asEntityFactory(Holder, handWritten(Holder))],
  ['function', true, (Holder) => asEntityFactory(Holder, (cradle) => ({ create: () => new Holder(cradle) }))],
])('lifetimes hold for a %s factory, strict %s', async (_, strict, resolver) => {
  const Holder = holder();
  const { container } = await openWith([Holder], { ...services, anyName: resolver(Holder) }, { strict });
  const [one, two] = [container.createScope(), container.createScope()];
  const entities = [one, one, two].map((scope, key) => scope.resolve('em').getReference(Holder, key));
  const distinct = (name) => new Set(entities.map((entity) => entity[name])).size;
  expect(['shared', 'perScope', 'fresh'].map(distinct)).toEqual([1, 2, 3]);
  expect(entities[0].perScope).toBe(one.resolve('perScope'));
});

test('CLASSIC injection, for the container or for one resolver, with optional parameters', async () => {
  class Post {
    constructor(clock, id, mailer = 'none') {
      this.services = [clock, id, mailer];
    }
  }
  const registrations = { clock: asValue('C'), id: asValue('I') };
  for (const [resolver, injectionMode] of [
    [asEntityFactory(Post), InjectionMode.CLASSIC],
    [asEntityFactory(Post).classic(), InjectionMode.PROXY],
  ]) {
    const { em } = await openWith([Post], { ...registrations, posts: resolver }, { injectionMode });
    const post = em.create(Post, { id: 7 });
    expect([post.id, post.services]).toEqual([7, ['C', 'I', 'none']]);
  }
});

test("a class's own RESOLVER options are respected", () => {
  class Post {
    static [RESOLVER] = { injectionMode: InjectionMode.CLASSIC, lifetime: 'SINGLETON' };
    constructor(clock) {
      this.clock = clock;
    }
  }
  const factory = new AwilixEntityFactory(
    createContainer().register({ clock: asValue('C'), posts: asEntityFactory(Post) }),
  );
  expect(factory.create(Post).clock).toBe('C');
  expect(factory.create(Post)).not.toBe(factory.create(Post));
});

test('aliases and local injections', async () => {
  const Holder = holder();
  const holders = asEntityFactory(Holder).inject(() => ({ fresh: 'local' }));
  const { em } = await openWith([Holder], { shared: asValue('S'), perScope: aliasTo('shared'), holders });
  expect(em.create(Holder, {})).toMatchObject({ shared: 'S', perScope: 'S', fresh: 'local' });
});

test('the name resolves to the ClassFactory, which a singleton may use in strict mode', () => {
  class Post {
    constructor({ clock }) {
      this.clock = clock;
    }
  }
  const container = createContainer({ strict: true }).register({
    clock: asValue('C'),
    posts: asEntityFactory(Post),
    importer: asFunction(({ posts }) => posts).singleton(),
  });
  expect(container.resolve('importer').create({ reason: 'create', data: {} })).toEqual(
    new Post({ clock: 'C' }),
  );
});

test('classes are told apart by identity, and registrations may have any name', () => {
  const [First, Second, Unregistered] = [holder(), holder(), holder()];
  const container = createContainer().register({
    ...services,
    holderFactory: asEntityFactory(First),
    [Symbol('second')]: asEntityFactory(Second),
  });
  createContainer().register({ holderFactory: asEntityFactory(Unregistered) });
  const factory = new AwilixEntityFactory(container);
  const classes = [First, Second, Unregistered, class extends First {}];
  expect(classes.map((Class) => factory.supports(Class))).toEqual([true, true, false, false]);
  expect(factory.create(Second)).toBeInstanceOf(Second);
});

test('a factory registered later counts, whenever its resolver was made', () => {
  const Holder = holder();
  const resolver = asEntityFactory(Holder);
  new AwilixEntityFactory(createContainer().register({ elsewhere: resolver })).supports(Holder);
  const container = createContainer();
  const factory = new AwilixEntityFactory(container);
  expect(factory.supports(Holder)).toBe(false);
  container.register({ holders: resolver });
  expect(factory.supports(Holder)).toBe(true);
});

test('a scope overrides a service or the factory itself, and leaves the container alone', async () => {
  const Holder = holder();
  const { container, em } = await openWith([Holder], { ...services, holders: asEntityFactory(Holder) });
  const inScope = (overrides) =>
    container.createScope().register(overrides).resolve('em').create(Holder, {}).shared;
  const making = (shared) => ({ create: () => new Holder({ shared }) });

  expect(inScope({ shared: asValue('service') })).toBe('service');
  expect(inScope({ holders: asEntityFactory(Holder, () => making('factory')) })).toBe('factory');
  expect(inScope({ holders: asValue(making('value')) })).toBe('value');
  expect(em.create(Holder, {}).shared).toBe(container.resolve('shared'));
});

test('a hand-written factory is told the reason and the data', async () => {
  class Post {}
  const seen = [];
  const create = ({ reason, data }) => {
    seen.push([reason, data.id]);
    return new Post();
  };
  const { em } = await openWith([Post], { posts: asEntityFactory(Post, () => ({ create })) });
  em.create(Post, { id: 1 });
  await em.flush();
  await em.fork().findAll(Post);
  em.getReference(Post, 2);
  expect(seen).toEqual([
    ['create', 1],
    ['load', 1],
    ['reference', 2],
  ]);
});
