import { AwilixEntityFactory } from '@mikro-inject/awilix';
import { Seeder } from '@mikro-orm/seeder';
import type { EntityManager } from '@mikro-orm/sqlite';
import { asValue } from 'awilix';
import { container } from '../container.ts';
import { Member } from '../member.ts';

export class ScopedSeeder extends Seeder {
  async run(em: EntityManager): Promise<void> {
    const scope = container.createScope().register({ codes: asValue({ next: () => 'from-scope' }) });
    const scoped = em.fork({ entityFactory: new AwilixEntityFactory(scope) });
    scoped.create(Member, { name: 'Grace' });
    await scoped.flush();
  }
}
