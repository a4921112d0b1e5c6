import { auditing } from '@mikro-inject/audit';
import { openOrm, sqlite } from '@mikro-inject/testing';
import { Collection, EntitySchema } from '@mikro-orm/core';

export const day = (n) => new Date(Date.UTC(2030, 0, n));
export const id = { type: 'number', primary: true };
export const time = { type: 'Date', nullable: true };
export const text = { type: 'string', nullable: true };

export function schema(name, properties, options = {}) {
  const entityClass = options.class ?? { [name]: class {} }[name];
  const own = Object.entries({ ...(options.extends || options.embeddable ? {} : { id }), ...properties });
  const copies = Object.fromEntries(own.map(([key, prop]) => [key, { ...prop }]));
  return new EntitySchema({ ...options, class: entityClass, properties: copies });
}

export function open(entities, options, database) {
  const audit = auditing({ entities, clock: { now: () => day(1) }, ...options });
  return openOrm({ entities, extensions: [audit] }, database);
}

/** Opens the entities with a clock and an actor that `next()` moves on: day 1 and 'user 1', then day 2. */
export async function openWithDays(entities, options, database) {
  let today = 1;
  const audit = { clock: { now: () => day(today) }, actor: () => `user ${today}`, ...options };
  const { orm, sql } = await open(entities, audit, database);
  return { orm, sql, em: orm.em.fork(), next: () => ++today };
}

/** New classes for each ORM. `overrides` replaces properties of Post. */
export function defineModel(overrides = {}) {
  class User {}
  class Tag {}
  class Line {}
  class Note {}
  class Post {
    tags = new Collection(this);
    lines = new Collection(this);
    notes = new Collection(this);
    related = new Collection(this);
  }
  const user = { kind: 'm:1', entity: () => User, nullable: true };
  const schemas = [
    new EntitySchema({
      class: User,
      properties: { id: { ...id }, name: { type: 'string' }, createdBy: { ...user } },
    }),
    new EntitySchema({
      class: Tag,
      properties: {
        id: { ...id },
        updatedAt: { ...time },
        posts: { kind: 'm:n', entity: () => Post, mappedBy: 'tags' },
      },
    }),
    new EntitySchema({
      class: Line,
      properties: { id: { ...id }, post: { kind: 'm:1', entity: () => Post } },
    }),
    new EntitySchema({
      class: Note,
      properties: { id: { ...id }, post: { kind: 'm:1', entity: () => Post } },
    }),
    new EntitySchema({
      class: Post,
      properties: {
        id: { ...id },
        title: { type: 'string' },
        slug: { type: 'string', unique: true, nullable: true },
        createdAt: { type: 'Date' },
        updatedAt: { type: 'Date' },
        createdBy: { ...user, ...overrides.createdBy },
        updatedBy: { ...user, ...overrides.updatedBy },
        tags: { kind: 'm:n', entity: () => Tag, inversedBy: 'posts' },
        related: { kind: 'm:n', entity: () => Post },
        lines: { kind: '1:m', entity: () => Line, mappedBy: 'post', orphanRemoval: true },
        notes: { kind: '1:m', entity: () => Note, mappedBy: 'post' },
      },
    }),
  ];
  return { User, Tag, Line, Note, Post, schemas };
}

/** An audited blog on day 1, with Ann (1) acting and Bob (2) at hand. */
export async function openBlog(database = sqlite, { overrides, audit, ...options } = {}) {
  const model = defineModel(overrides);
  const world = { today: 1, actor: undefined, readings: 0, asked: 0 };
  const extension = auditing({
    entities: [model.Post, model.Tag, model.User],
    clock: {
      now() {
        world.readings++;
        return day(world.today);
      },
    },
    actor() {
      world.asked++;
      return world.actor;
    },
    ...audit,
  });
  const { orm, sql } = await openOrm(
    { entities: model.schemas, extensions: [extension], ...options },
    database,
  );
  const users = orm.em.fork();
  const [ann, bob] = ['Ann', 'Bob'].map((name) => users.create(model.User, { name }));
  await users.flush();
  Object.assign(world, { actor: ann, readings: 0, asked: 0 });

  const stampsOf = (post) => [
    post.createdAt.getUTCDate(),
    post.createdBy?.id ?? post.createdBy ?? null,
    post.updatedAt.getUTCDate(),
    post.updatedBy?.id ?? post.updatedBy ?? null,
  ];
  return {
    ...model,
    orm,
    sql,
    world,
    ann,
    bob,
    em: orm.em.fork(),
    /** [day created, creator, day updated, updater] */
    stampsOf,
    async stored() {
      return (await orm.em.fork().find(model.Post, {}, { orderBy: { id: 'asc' } })).map(stampsOf);
    },
    nextDayAsBob() {
      Object.assign(world, { today: world.today + 1, actor: bob, readings: 0, asked: 0 });
    },
  };
}
