import { AwilixEntityFactory, asEntityServices } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { type EntityManager, EntitySchema, MikroORM, type Opt } from '@mikro-orm/sqlite';
import { asClass, createContainer } from 'awilix';
import { Hasher } from './hasher.ts';

export class User {
  declare private readonly hasher: Hasher;
  id!: number;
  email: string;
  password: string;
  role: Opt<string> = 'reader';

  constructor(email: string, password: string) {
    if (!email.includes('@')) throw new RangeError('That is not an email address.');
    this.email = email;
    this.password = this.hasher.hash(password);
  }

  hasPassword(password: string): boolean {
    return this.hasher.verify(password, this.password);
  }
}

export function signUp(em: EntityManager, email: string, password: string): User {
  const user = new User(email, password);
  em.persist(user);
  return user;
}

const users = new EntitySchema({
  class: User,
  properties: {
    id: { type: 'number', primary: true },
    email: { type: 'string' },
    password: { type: 'string', hidden: true },
    role: { type: 'string' },
  },
});

export function start(dbName: string): Promise<MikroORM> {
  const container = createContainer({ strict: true }).register({
    hasher: asClass(Hasher).singleton(),
    userServices: asEntityServices(User, ['hasher']),
  });
  const entityFactory = new AwilixEntityFactory(container);
  return MikroORM.init(withEntityFactory({ entities: [users], dbName, entityFactory }));
}
