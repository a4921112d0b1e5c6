import { Seeder } from '@mikro-orm/seeder';
import type { EntityManager } from '@mikro-orm/sqlite';
import { Invoice } from '../invoice.ts';

/** The mistake: nothing has started the application that has the providers. */
export class WithoutNestSeeder extends Seeder {
  async run(em: EntityManager): Promise<void> {
    em.create(Invoice, { country: 'DE', net: 100 });
  }
}
