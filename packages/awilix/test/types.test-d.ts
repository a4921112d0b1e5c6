import {
  AwilixEntityFactory,
  asEntityFactory,
  asEntityManager,
  providedByScope,
  runInScope,
  scopeOf,
} from '@mikro-inject/awilix';
import {
  type ClassFactory,
  type Creation,
  type EntityClass,
  EntityFactoryRegistry,
} from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { defineConfig as definePostgresConfig } from '@mikro-orm/postgresql';
import { defineConfig, type EntityManager, MikroORM, type Opt, SqliteDriver } from '@mikro-orm/sqlite';
import { asValue, createContainer } from 'awilix';
import { expectTypeOf } from 'vitest';

interface Hasher {
  hash(text: string): string;
}
interface Cradle {
  hasher: Hasher;
  currentUser: string;
  userFactory: ClassFactory<User>;
  em: EntityManager;
}

class User {
  id!: number;
  email!: string;
  role: Opt<string> = 'reader';
  readonly #hasher: Hasher;
  constructor({ hasher }: Pick<Cradle, 'hasher'>) {
    this.#hasher = hasher;
  }
  hash(text: string): string {
    return this.#hasher.hash(text);
  }
}
abstract class Payout {
  amount!: number;
}
declare class UserFactory implements ClassFactory<User> {
  constructor(cradle: Cradle);
  create(): User;
}

const container = createContainer<Cradle>().register({
  currentUser: providedByScope(),
  userFactory: asEntityFactory(User, UserFactory).scoped(),
});
expectTypeOf(container.resolve('userFactory')).toEqualTypeOf<ClassFactory<User>>();
asEntityFactory(Payout);
// @ts-expect-error a factory for another class
asEntityFactory(Payout, UserFactory);
// @ts-expect-error a factory for another class
new EntityFactoryRegistry().register(User, () => new Date());
const inferred = createContainer().register({ payouts: asEntityFactory(Payout) });
expectTypeOf(inferred.cradle.payouts).toEqualTypeOf<ClassFactory<Payout>>();

const entityFactory = new AwilixEntityFactory(container);
const orm = await MikroORM.init(withEntityFactory({ entities: [User], dbName: 'app.db', entityFactory }));
expectTypeOf(orm.em).toExtend<EntityManager>();
container.register({ em: asEntityManager(orm), currentUser: asValue('alice') });
expectTypeOf(runInScope(orm, container, () => 1)).toEqualTypeOf<number>();
expectTypeOf(scopeOf<Cradle>(orm.em).cradle.currentUser).toEqualTypeOf<string>();
expectTypeOf(scopeOf(orm.em).cradle.anything).toBeAny();

expectTypeOf(orm.em.fork({ entityFactory }).create(User, { email: 'a@example.com' })).toEqualTypeOf<User>();
// @ts-expect-error email is required
orm.em.create(User, {});
// @ts-expect-error email is a string
orm.em.create(User, { email: 1 });

export class OverridingRegistry extends EntityFactoryRegistry {
  override register<T extends object>(
    entityClass: EntityClass<T>,
    factory: ClassFactory<NoInfer<T>> | ((creation: Creation) => NoInfer<T>),
  ): this {
    return super.register(entityClass, factory);
  }
}

defineConfig(withEntityFactory({ driver: SqliteDriver, entityFactory, flushMode: 'commit' }));
definePostgresConfig(withEntityFactory({ ...definePostgresConfig({ entities: [User] }), entityFactory }));
await MikroORM.init(withEntityFactory({ ...defineConfig({ entities: [User] }), entityFactory }));
withEntityFactory({
  entityFactory,
  discovery: { onMetadata: (meta) => void expectTypeOf(meta).not.toBeAny() },
});
// @ts-expect-error the factory is required
withEntityFactory({ entities: [User] });
// @ts-expect-error a misspelt option
withEntityFactory({ entityFactory, entities: [User], dbNam: 'app.db' });
// @ts-expect-error MikroORM itself has no such option
await MikroORM.init({ entities: [User], entityFactory });
