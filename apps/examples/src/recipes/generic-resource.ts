// Library code builds its caller's classes through EntityFactory, and the caller chooses how.
import {
  BypassConstructorEntityFactory,
  type EntityClass,
  type EntityFactory,
  SimpleEntityFactory,
} from '@mikro-inject/entity-factory';
import { type EntityManager, EntitySchema, MikroORM } from '@mikro-orm/sqlite';

class Resource<T extends object> {
  readonly #entityClass: EntityClass<T>;
  readonly #writable: readonly (keyof T & string)[];
  readonly #factory: EntityFactory;

  constructor(entityClass: EntityClass<T>, writable: (keyof T & string)[], factory: EntityFactory) {
    this.#entityClass = entityClass;
    this.#writable = writable;
    this.#factory = factory;
  }

  async post(em: EntityManager, body: Record<string, unknown>): Promise<T> {
    const data = Object.fromEntries(
      this.#writable.filter((key) => key in body).map((key) => [key, body[key]]),
    );
    const entity = Object.assign(this.#factory.create(this.#entityClass, { reason: 'create', data }), data);
    await em.persist(entity).flush();
    return entity;
  }
}

class Article {
  id!: number;
  title!: string;
  tags?: string[] = ['unsorted'];
}

const articles = new EntitySchema({
  class: Article,
  properties: {
    id: { type: 'number', primary: true },
    title: { type: 'string' },
    tags: { type: 'json', nullable: true },
  },
});

const orm = await MikroORM.init({ entities: [articles], dbName: ':memory:' });
await orm.schema.create();

for (const factory of [new SimpleEntityFactory(), new BypassConstructorEntityFactory()]) {
  const article = await new Resource(Article, ['title'], factory).post(orm.em.fork(), {
    title: 'Hello',
    id: 99,
  });
  console.log(`${factory.constructor.name}: ${JSON.stringify(article)}`);
}
await orm.close();
