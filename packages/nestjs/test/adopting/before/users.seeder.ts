import type { EntityManager } from '@mikro-orm/core';
import { Seeder } from '@mikro-orm/seeder';
import { User } from './user.ts';

export class UsersSeeder extends Seeder {
  async run(em: EntityManager): Promise<void> {
    em.persist(new User('Admin', 'Admin@example.com', 'change me'));
    em.create(User, { name: 'Guest', email: 'guest@example.com', password: 'guest', bio: 'Visiting' });
  }
}
