import { asEntityFactory, type EntityFactoryResolver } from '@mikro-inject/awilix';
import {
  type ClassFactory,
  type Creation,
  type EntityClass,
  type EntityFactory,
  EntityFactoryRegistry,
} from '@mikro-inject/entity-factory';
import { newEntity, withEntityFactory } from '@mikro-inject/orm';
import type { Options } from '@mikro-orm/core';
import { defineConfig, type EntityManager, MikroORM } from '@mikro-orm/sqlite';
import { asClass, createContainer } from 'awilix';
import { expectTypeOf } from 'vitest';

interface Hasher {
  hash(text: string): string;
}
interface SignUp {
  email: string;
  password: string;
  bio?: string;
}
declare class User {
  email: string;
  constructor(services: { hasher: Hasher }, input?: SignUp);
}
declare class Positional {
  name: string;
  constructor(hasher: Hasher, clock: Date, input?: { name: string });
}
declare class Spread {
  name: string;
  constructor(hasher: Hasher, name?: string);
}
declare class NoInput {
  total: number;
  constructor(services: { hasher: Hasher });
}
declare class Private {
  code: string;
  private constructor(services: { hasher: Hasher }, input?: { code: string });
  static build(input?: { code: string }): Private;
}
declare abstract class Protected {
  kind: string;
  protected constructor();
}
declare const hasher: Hasher;
declare const em: EntityManager;
declare const entityFactory: EntityFactory;
const registry = new EntityFactoryRegistry();

asEntityFactory(User).takes('email', 'password').scoped().inferDefaults(false);
asEntityFactory(User).proxy().takes('email', 'password', 'bio');
asEntityFactory(Positional).classic().takes('name');
asEntityFactory(NoInput).takes();
// @ts-expect-error a misspelt key
asEntityFactory(User).takes('email', 'password', 'boi');
// @ts-expect-error the constructor would not get its password
asEntityFactory(User).takes('email');
// @ts-expect-error a service is not data
asEntityFactory(NoInput).takes('hasher');

registry.register(
  User,
  ({ input }) => {
    expectTypeOf(input).toEqualTypeOf<SignUp | undefined>();
    return new User({ hasher }, input);
  },
  { takes: ['email', 'password'], inferDefaults: false },
);
// @ts-expect-error a misspelt key
registry.register(User, ({ input }) => new User({ hasher }, input), { takes: ['email', 'password', 'boi'] });
// @ts-expect-error the constructor would not get its password
registry.register(User, ({ input }) => new User({ hasher }, input), { takes: ['email'] });
registry.register(Spread, ({ input }: Creation<{ name: string }>) => new Spread(hasher, input?.name), {
  takes: ['name'],
});
registry.register(Spread, ({ input }) => new Spread(hasher, input && String(input.name)), {
  takes: ['name'],
});

declare class UserFactory implements ClassFactory<User, SignUp> {
  create(creation: Creation<SignUp>): User;
}
asEntityFactory(User, UserFactory).takes('email', 'password');
asEntityFactory(User, () => ({ create: ({ input }) => new User({ hasher }, input) })).takes(
  'email',
  'password',
);
// @ts-expect-error a misspelt key
asEntityFactory(User, UserFactory).takes('email', 'password', 'boi');

expectTypeOf(newEntity(em, User, { email: 'a', password: 'b' })).toEqualTypeOf<User>();
expectTypeOf(newEntity(registry, NoInput)).toEqualTypeOf<NoInput>();
// @ts-expect-error the input is required
newEntity(em, User);
// @ts-expect-error the password is required
newEntity(em, User, { email: 'a' });
// @ts-expect-error the password is a string
newEntity(em, User, { email: 'a', password: 1 });
// @ts-expect-error the constructor takes no role
newEntity(em, User, { email: 'a', password: 'b', role: 'admin' });

declare class Admin extends User {
  level: number;
}
declare class Guest {
  visits: number;
  constructor(services: object, input?: SignUp);
}
declare const either: typeof Admin | typeof Guest;
expectTypeOf(newEntity(em, either, { email: 'a', password: 'b' })).toEqualTypeOf<Admin | Guest>();
// @ts-expect-error both need a password
newEntity(em, either, { email: 'a' });
declare const unlike: typeof User | typeof Positional;
newEntity(em, unlike, { email: 'a', password: 'b', name: 'c' });
// @ts-expect-error one of them needs a name
newEntity(em, unlike, { email: 'a', password: 'b' });

// Private and protected constructors
registry.register(Private, ({ input }) => Private.build(input), { takes: ['code'] });
const { cradle } = createContainer().register({
  privates: asEntityFactory(Private).takes('code'),
  protecteds: asEntityFactory(Protected),
});
expectTypeOf(cradle.privates).toEqualTypeOf<ClassFactory<Private>>();
expectTypeOf(cradle.protecteds).toEqualTypeOf<ClassFactory<Protected>>();
expectTypeOf(newEntity(em, Private, { code: 'a' })).toEqualTypeOf<Private>();
// @ts-expect-error a misspelt key
asEntityFactory(Private).takes('coed');
// @ts-expect-error a factory for another class
registry.register(Private, () => new Date());

// Code that knows nothing of input
declare const someClass: EntityClass<User>;
expectTypeOf(newEntity(em, someClass)).toEqualTypeOf<User>();
registry.register(User, (creation) => entityFactory.create(User, creation));
registry.register<User>(someClass, (_creation: Creation) => new User({ hasher }));
asEntityFactory<User>(User) satisfies EntityFactoryResolver<User>;
asClass<ClassFactory<User>>(class {} as never) satisfies EntityFactoryResolver<User>;
export let resolver: EntityFactoryResolver<User> = asEntityFactory(User);
resolver = asClass<ClassFactory<User>>(class {} as never);
export let fromAsClass = asClass<ClassFactory<User>>(class {} as never);
fromAsClass = asEntityFactory(User);
export function registerAny<T extends object>(entityClass: EntityClass<T>, factory: ClassFactory<T>) {
  newEntity(em, entityClass) satisfies T;
  registry.register(entityClass, factory);
  registry.register(entityClass, (creation) => factory.create(creation));
  asEntityFactory(entityClass, () => factory) satisfies EntityFactoryResolver<T>;
  asEntityFactory(entityClass, () => ({ create: (creation) => factory.create(creation) }));
  return asEntityFactory(entityClass) satisfies EntityFactoryResolver<T>;
}

await MikroORM.init(defineConfig(withEntityFactory({ entities: [User, NoInput] as const, entityFactory })));
const entities = [User, NoInput] as const;
await MikroORM.init(
  withEntityFactory({ ...defineConfig({ entities, entitiesTs: entities }), entityFactory }),
);
withEntityFactory({ entityFactory }) satisfies Partial<Options>;
