import { asEntityServices } from '@mikro-inject/awilix';
import {
  type AnyClass,
  type EntityFactory,
  EntityFactoryRegistry,
  overrideServices,
} from '@mikro-inject/entity-factory';
import type { EntityManager } from '@mikro-orm/sqlite';
import { createContainer } from 'awilix';
import { expectTypeOf } from 'vitest';

interface Hasher {
  hash(text: string): string;
  verify(text: string, hash: string): boolean;
}

class User {
  declare private readonly hasher: Hasher;
  declare protected readonly now: () => Date;
  declare readonly viewer?: string;
  id!: number;
  password: string;
  constructor(password: string) {
    this.password = this.hasher.hash(password);
  }
}
class Admin extends User {
  declare private readonly log: string[];
}
class ApiKey {
  declare private readonly hasher: Hasher;
  private constructor() {}
}

declare const em: EntityManager;
declare const hasher: Hasher;
const registry = new EntityFactoryRegistry();

expectTypeOf(em.create(User, { password: 'secret' })).toEqualTypeOf<User>();
// @ts-expect-error data cannot name a private service
em.create(User, { password: 'secret', hasher });

createContainer<{ userServices: unknown }>().register({ userServices: asEntityServices(User, ['hasher']) });
asEntityServices(User, ['hasher', 'now', 'viewer']);
asEntityServices(User, { hasher: 'passwordHasher', now: Symbol() });
asEntityServices(Admin, ['hasher', 'log']);
asEntityServices(ApiKey, ['hasher']);
// @ts-expect-error a misspelt name
asEntityServices(User, ['hasher', 'nwo']);
// @ts-expect-error a misspelt name
asEntityServices(User, { haser: 'hasher' });
// @ts-expect-error the subclass's
asEntityServices(User, ['log']);
// @ts-expect-error a service in place of its name
asEntityServices(User, { hasher });

expectTypeOf(
  registry.supply(User, { hasher: () => hasher, now: () => () => new Date() }),
).toExtend<EntityFactory>();
registry.supply(User, { viewer: () => undefined }).supply(ApiKey, { hasher: () => hasher });
// @ts-expect-error a misspelt name
registry.supply(User, { haser: () => hasher });
// @ts-expect-error another type
registry.supply(User, { hasher: () => new Date() });
// @ts-expect-error the service in place of a function
registry.supply(User, { hasher });

expectTypeOf(overrideServices(User, { hasher, now: () => new Date() })).toEqualTypeOf<() => void>();
overrideServices(Admin, { hasher: { hash: (text) => text.toUpperCase() } });
// @ts-expect-error a misspelt name
overrideServices(User, { haser: hasher });
// @ts-expect-error another type
overrideServices(User, { hasher: { hash: () => 1 } });
// @ts-expect-error another type
overrideServices(User, { now: 5 });

declare const names: string[];
declare const someClass: AnyClass;
asEntityServices(someClass, names);
