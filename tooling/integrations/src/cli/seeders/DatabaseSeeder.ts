import { Factory, Seeder } from '@mikro-orm/seeder';
import type { EntityManager } from '@mikro-orm/sqlite';
import { Member } from '../member.ts';

class MemberFactory extends Factory<Member> {
  model = Member;

  definition() {
    return { name: 'Guest' };
  }
}

export class DatabaseSeeder extends Seeder {
  run(em: EntityManager): void {
    em.create(Member, { name: 'Ada', role: 'admin' });
    new MemberFactory(em).make(2);
  }
}
