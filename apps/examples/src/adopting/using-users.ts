import { entityFactoryOf, newEntity } from '@mikro-inject/orm';
import type { EntityManager } from '@mikro-orm/sqlite';
import { plainToInstance } from 'class-transformer';
import { User } from './after.ts';

class SignUpBody {
  email!: string;
  password!: string;
}

export function userFromBody(em: EntityManager, body: object): User {
  const { email, password } = plainToInstance(SignUpBody, body);
  return newEntity(em, User, { email, password });
}

export function copyOf(em: EntityManager, user: User): User {
  const { email, password, role } = user;
  return em.assign(entityFactoryOf(em).create(User), { email, password, role });
}
