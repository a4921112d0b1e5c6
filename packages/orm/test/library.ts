import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm } from '@mikro-inject/testing';
import { Collection, EntitySchema } from '@mikro-orm/core';

export const id = { type: 'number', primary: true };

/** A base class that takes one service. Its plain twin has the same methods and no constructor. */
export function serviced(injected = true) {
  if (!injected) return class {};
  return class {
    #service;
    constructor({ service }) {
      this.#service = service;
    }
    get service() {
      return this.#service;
    }
  };
}

export function factoryFor(classes, service, log = []) {
  const registry = new EntityFactoryRegistry();
  for (const Class of classes) {
    registry.register(Class, ({ reason }) => {
      log.push(`${reason} ${Class.name}`);
      return new Class({ service });
    });
  }
  return registry;
}

/** A model with defaults, relations in both directions, an embeddable and inheritance. Each table also maps `extra()`. */
export function library(injected = true, extra = () => ({})) {
  const Serviced = serviced(injected);
  class Address extends Serviced {
    city = 'Nowhere';
    zip;
  }
  class Author extends Serviced {
    id;
    name;
    rank = 1;
    bio = 'none';
    address;
    previous = [];
    books = new Collection(this);
    profile;
  }
  class Profile extends Serviced {
    id;
    motto = 'carpe diem';
    author;
  }
  class Book extends Serviced {
    id;
    title;
    status = 'draft';
    author;
    cover;
    tags = new Collection(this);
  }
  // Its fields are not declared, as with useDefineForClassFields off.
  class Tag extends Serviced {
    constructor(services) {
      super(services);
      this.label = 'new';
      this.books = new Collection(this);
    }
  }
  class Cover extends Serviced {
    id;
    colour = 'white';
  }
  class Hardback extends Cover {
    #binder;
    boards = 2;
    constructor(services) {
      super(services);
      this.#binder = services?.service;
    }
    get binder() {
      return this.#binder;
    }
  }
  class Paperback extends Cover {
    glossy = true;
  }

  const text = { type: 'string' };
  const entities = [
    new EntitySchema({
      class: Address,
      embeddable: true,
      properties: { city: text, zip: { ...text, nullable: true } },
    }),
    new EntitySchema({
      class: Author,
      properties: {
        id,
        ...extra(),
        name: text,
        rank: { type: 'number' },
        bio: { ...text, lazy: true },
        address: { kind: 'embedded', entity: () => Address, nullable: true },
        previous: { kind: 'embedded', entity: () => Address, array: true },
        books: { kind: '1:m', entity: () => Book, mappedBy: 'author', orderBy: { id: 'asc' } },
        profile: { kind: '1:1', entity: () => Profile, mappedBy: 'author', nullable: true },
      },
    }),
    new EntitySchema({
      class: Profile,
      properties: {
        id,
        ...extra(),
        motto: text,
        author: { kind: '1:1', entity: () => Author, owner: true, inversedBy: 'profile', nullable: true },
      },
    }),
    new EntitySchema({
      class: Book,
      properties: {
        id,
        ...extra(),
        title: text,
        status: text,
        author: { kind: 'm:1', entity: () => Author, inversedBy: 'books', nullable: true },
        cover: { kind: 'm:1', entity: () => Cover, nullable: true },
        tags: { kind: 'm:n', entity: () => Tag, owner: true, inversedBy: 'books', orderBy: { id: 'asc' } },
      },
    }),
    new EntitySchema({
      class: Tag,
      properties: {
        id,
        ...extra(),
        label: text,
        books: { kind: 'm:n', entity: () => Book, mappedBy: 'tags', orderBy: { id: 'asc' } },
      },
    }),
    new EntitySchema({
      class: Cover,
      abstract: true,
      discriminatorColumn: 'type',
      properties: { id, ...extra(), colour: text },
    }),
    new EntitySchema({ class: Hardback, properties: { boards: { type: 'number' } } }),
    new EntitySchema({ class: Paperback, properties: { glossy: { type: 'boolean' } } }),
  ];
  return { entities, classes: { Address, Author, Profile, Book, Tag, Cover, Hardback, Paperback } };
}

export async function seed(em, { Author, Book, Hardback, Paperback, Profile, Tag }) {
  const tags = [1, 2].map((id) => em.create(Tag, { id, label: `tag ${id}` }));
  const ann = em.create(Author, {
    id: 1,
    name: 'Ann',
    rank: 5,
    bio: 'long',
    address: { city: 'Oslo' },
    previous: [{ city: 'Rome' }],
  });
  em.create(Author, { id: 2, name: 'Bob', rank: 6 });
  em.create(Profile, { id: 1, motto: 'onward', author: ann });
  const hardback = em.create(Hardback, { id: 1, colour: 'red', boards: 3 });
  const paperback = em.create(Paperback, { id: 2, colour: 'blue', glossy: false });
  em.create(Book, { id: 1, title: 'One', status: 'sold', author: ann, cover: hardback, tags });
  em.create(Book, { id: 2, title: 'Two', status: 'sold', author: ann, cover: paperback });
  await em.flush();
}

/** The injected library, seeded, with a fresh entity manager and empty logs. */
export async function openLibrary({ database, ...options } = {}) {
  const { entities, classes } = library();
  const service = { secret: 'hunter2' };
  const built = [];
  const entityFactory = factoryFor(Object.values(classes), service, built);
  const { orm, sql } = await openOrm(withEntityFactory({ entities, entityFactory, ...options }), database);
  await seed(orm.em.fork(), classes);
  sql.length = built.length = 0;
  return { ...classes, classes, orm, em: orm.em.fork(), sql, built, service, entityFactory };
}

/** Opens `model(injected)`, a function that returns `{ entities, classes }`, with the service 'S'. */
export async function openModel(model, injected = true, { database, ...options } = {}) {
  const { entities, classes, plain = {} } = model(injected);
  const entityFactory = factoryFor(Object.values(classes), 'S');
  const all = { entities, ...options };
  const { orm, sql } = await openOrm(injected ? withEntityFactory({ ...all, entityFactory }) : all, database);
  return { ...classes, ...plain, orm, sql, em: orm.em.fork() };
}

/**
 * The statements of one flush, but for an update of the discriminator alone: plain MikroORM also makes
 * that one after loading a subclass into a reference. The property test compares those.
 */
export async function flushed(em, sql) {
  sql.length = 0;
  await em.flush();
  const rewrite = /^update `\w+` set `type` = ('\w+'|case [^,]* end) where /;
  const rewriteOnMongo = /^db.getCollection\('\w+'\).update\w+\({ _id: \d+ }, { '\$set': { type: '\w+' } }/;
  const writes = sql.filter((line) => !/^(db\.)?(begin|commit)/.test(line));
  return writes.length === 1 && [rewrite, rewriteOnMongo].some((pattern) => pattern.test(writes[0]))
    ? []
    : [...sql];
}
