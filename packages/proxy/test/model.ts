import { ProxyManager } from '@mikro-inject/proxy';
import { openOrm, sqlite } from '@mikro-inject/testing';
import { Collection, EntitySchema, Type } from '@mikro-orm/core';
import { expect } from 'vitest';

export const day = (n) => new Date(Date.UTC(2030, 0, n));
export const id = () => ({ type: 'number', primary: true });
export const failure = (code, message = '') => ({ code, message: expect.stringMatching(message) });

export class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  add(cents) {
    this.#cents += cents;
  }
}

class MoneyType extends Type {
  convertToDatabaseValue = (money) => (money instanceof Money ? money.cents : money);
  convertToJSValue = (cents) => (cents === null || cents instanceof Money ? cents : new Money(cents));
  getColumnType = () => 'integer';
}

/** New classes for each ORM. */
export function defineModel() {
  class Place {
    describe() {
      return `in ${this.city}`;
    }
  }
  class Author {
    articles = new Collection(this);
  }
  class Tag {
    articles = new Collection(this);
  }
  class Article {
    title;
    attachment;
    tags = new Collection(this);
    reading = new Collection(this);
    setTitle(title) {
      this.title = title;
      return this;
    }
    handTo(author) {
      this.author = author;
    }
  }
  class Edit {}
  class AuthorActions extends Author {}
  class TagActions extends Tag {}
  class ArticleActions extends Article {
    mailer = { apiKey: 'secret', send() {} };
    #suffix = '!';
    shout() {
      return this.title.toUpperCase() + this.#suffix;
    }
  }

  const optional = (prop) => ({ nullable: true, ...prop });
  const entities = [
    new EntitySchema({ class: Edit, properties: { id: id(), changes: { type: 'json' } } }),
    new EntitySchema({
      class: Place,
      embeddable: true,
      properties: { city: { type: 'string' }, since: optional({ type: 'Date' }) },
    }),
    new EntitySchema({
      class: Author,
      properties: {
        id: id(),
        name: { type: 'string' },
        articles: { kind: '1:m', entity: () => Article, mappedBy: 'author' },
      },
    }),
    new EntitySchema({
      class: Tag,
      properties: { id: id(), articles: { kind: 'm:n', entity: () => Article, mappedBy: 'tags' } },
    }),
    new EntitySchema({
      class: Article,
      properties: {
        id: id(),
        title: { type: 'string' },
        cents: optional({ type: 'integer' }),
        token: optional({ type: 'string', hidden: true }),
        body: optional({ type: 'text', lazy: true, ref: true }),
        due: optional({ type: 'Date' }),
        extra: optional({ type: 'json' }),
        views: optional({ type: 'bigint' }),
        bytes: optional({ type: 'blob' }),
        price: optional({ type: new MoneyType() }),
        place: optional({ kind: 'embedded', entity: () => Place }),
        stops: optional({ kind: 'embedded', entity: () => Place, array: true }),
        author: optional({ kind: 'm:1', entity: () => Author, inversedBy: 'articles' }),
        editor: optional({ kind: 'm:1', entity: () => Author, ref: true }),
        tags: { kind: 'm:n', entity: () => Tag, inversedBy: 'articles' },
        reading: { kind: 'm:n', entity: () => Tag, fixedOrder: true },
      },
    }),
  ];
  return { entities, Edit, Place, Author, Tag, Article, AuthorActions, TagActions, ArticleActions };
}

/** Article 1 by Ann (1), edited by Bob (2), with tags 1 and 2 of three. `options` are for its proxy. */
export async function openBlog(database = sqlite, options = {}) {
  const model = defineModel();
  const { Author, Tag, Article } = model;
  const { orm, sql } = await openOrm({ entities: model.entities }, database);
  const seed = orm.em.fork();
  const [author, editor] = ['Ann', 'Bob'].map((name) => seed.create(Author, { name }));
  const tags = [1, 2, 3].map(() => seed.create(Tag, {})).slice(0, 2);
  await seed.flush();
  seed.create(Article, {
    title: 'first',
    cents: 100,
    token: 'hidden',
    body: 'long',
    due: day(1),
    extra: { list: [1] },
    views: 5n,
    bytes: Buffer.from('ab'),
    price: new Money(7),
    place: { city: 'Oslo', since: day(1) },
    stops: [{ city: 'Rome' }],
    author,
    editor,
    tags,
    reading: tags,
  });
  await seed.flush();

  const proxies = new ProxyManager()
    .register(Author, model.AuthorActions)
    .register(Tag, model.TagActions)
    .register(Article, model.ArticleActions, options);
  async function load(populate = ['*']) {
    const em = orm.em.fork();
    const article = await em.findOneOrFail(Article, 1, { populate });
    sql.splice(0);
    return { em, article, proxy: proxies.transform(article) };
  }
  return { ...model, orm, sql, proxies, load };
}

export const ids = (items) => [...items].map((item) => item.id);

/** libSQL loads a blob as an ArrayBuffer, and MongoDB as a Binary. */
export const bytesOf = ({ bytes }) =>
  bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes._bsontype ? bytes.buffer : bytes;
