import { runInScope } from '@mikro-inject/nestjs';
import { Seeder } from '@mikro-orm/seeder';
import { type EntityManager, MikroORM } from '@mikro-orm/sqlite';
import { NestFactory } from '@nestjs/core';
import { AppModule } from '../app.module.ts';
import { Comment } from '../comment.ts';
import { Invoice } from '../invoice.ts';

export class DatabaseSeeder extends Seeder {
  async run(em: EntityManager): Promise<void> {
    const app = await NestFactory.createApplicationContext(AppModule);
    try {
      em.create(Invoice, { country: 'DE', net: 100 }).pay();
      await em.flush();

      // Only for entities that take request-scoped providers:
      const orm = app.get(MikroORM);
      await runInScope(orm, { user: 'seeder' }, async () => {
        orm.em.create(Comment, { text: 'Welcome' });
        await orm.em.flush();
      });
    } finally {
      await app.close();
    }
  }
}
