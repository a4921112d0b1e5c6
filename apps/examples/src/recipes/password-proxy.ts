// The entity is plain data. The logic, and the service that it needs, live in a proxy.
import { randomBytes, scryptSync, timingSafeEqual } from 'node:crypto';
import { AwilixEntityFactory, asEntityFactory } from '@mikro-inject/awilix';
import { ProxyManager } from '@mikro-inject/proxy';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';
import { asClass, createContainer } from 'awilix';

class Hasher {
  hash(password: string, salt = randomBytes(16).toString('hex')): string {
    return `${salt}:${scryptSync(password, salt, 32).toString('hex')}`;
  }

  verify(password: string, hash: string): boolean {
    return timingSafeEqual(Buffer.from(this.hash(password, hash.split(':')[0])), Buffer.from(hash));
  }
}

class User {
  id!: number;
  name!: string;
  passwordHash?: string;
}

class UserActions extends User {
  readonly #hasher: Hasher;

  constructor({ hasher }: { hasher: Hasher }) {
    super();
    this.#hasher = hasher;
  }

  setPassword(password: string): void {
    this.passwordHash = this.#hasher.hash(password);
  }

  hasPassword(password: string): boolean {
    return typeof this.passwordHash === 'string' && this.#hasher.verify(password, this.passwordHash);
  }
}

const users = new EntitySchema({
  class: User,
  properties: {
    id: { type: 'number', primary: true },
    name: { type: 'string' },
    passwordHash: { type: 'string', nullable: true, hidden: true },
  },
});
const orm = await MikroORM.init({ entities: [users], dbName: ':memory:' });
await orm.schema.create();

const container = createContainer({ strict: true }).register({
  hasher: asClass(Hasher).singleton(),
  userActionsFactory: asEntityFactory(UserActions),
});
const proxies = new ProxyManager(new AwilixEntityFactory(container)).register(User, UserActions);

const em = orm.em.fork();
proxies.transform(em.create(User, { name: 'Alice' })).setPassword('open sesame');
await em.flush();

const alice = proxies.transform(await orm.em.fork().findOneOrFail(User, { name: 'Alice' }));
console.log(`right password: ${alice.hasPassword('open sesame')}`);
console.log(`wrong password: ${alice.hasPassword('open barley')}`);
console.log(`as JSON: ${JSON.stringify(alice)}`);
await orm.close();
