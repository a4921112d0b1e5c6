// A user hashes and checks its own password, with a hasher that is there after a load too.
import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import { AwilixEntityFactory, asEntityFactory } from '@mikro-inject/awilix';
import type { ClassFactory } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';
import { asClass, createContainer } from 'awilix';

const deriveKey = promisify<string, Buffer, number, Buffer>(scrypt);

class ScryptHasher {
  async hash(password: string): Promise<string> {
    const salt = randomBytes(16);
    return Buffer.concat([salt, await deriveKey(password, salt, 32)]).toString('base64');
  }

  async verify(password: string, hash: string): Promise<boolean> {
    const stored = Buffer.from(hash, 'base64');
    return timingSafeEqual(stored.subarray(16), await deriveKey(password, stored.subarray(0, 16), 32));
  }
}

// One interface types the container, and each constructor picks its share.
interface Cradle {
  hasher: ScryptHasher;
  userFactory: ClassFactory<User>;
}

class User {
  id!: number;
  email!: string;
  passwordHash?: string;
  readonly #hasher: ScryptHasher;

  constructor({ hasher }: Pick<Cradle, 'hasher'>) {
    this.#hasher = hasher;
  }

  async setPassword(password: string): Promise<void> {
    this.passwordHash = await this.#hasher.hash(password);
  }

  async hasPassword(password: string): Promise<boolean> {
    return this.passwordHash !== undefined && this.#hasher.verify(password, this.passwordHash);
  }
}

const users = new EntitySchema({
  class: User,
  properties: {
    id: { type: 'number', primary: true },
    email: { type: 'string' },
    passwordHash: { type: 'string', hidden: true },
  },
});

const container = createContainer<Cradle>({ strict: true }).register({
  hasher: asClass(ScryptHasher).singleton(),
  userFactory: asEntityFactory(User),
});
const entityFactory = new AwilixEntityFactory(container);
const orm = await MikroORM.init(withEntityFactory({ entities: [users], dbName: ':memory:', entityFactory }));
await orm.schema.create();

const em = orm.em.fork();
await em.create(User, { email: 'ada@example.com' }).setPassword('correct horse');
await em.flush();

const loaded = await orm.em.fork().findOneOrFail(User, { email: 'ada@example.com' });
console.log(`Loaded in a new entity manager: ${JSON.stringify(loaded)}`);
console.log(`Right password accepted: ${await loaded.hasPassword('correct horse')}`);
console.log(`Wrong password accepted: ${await loaded.hasPassword('battery staple')}`);
await orm.close();
