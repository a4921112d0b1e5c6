import { NestEntityFactory } from '@mikro-inject/nestjs';
import { withEntityFactory } from '@mikro-inject/orm';
import { Migrator } from '@mikro-orm/migrations';
import { SeedManager } from '@mikro-orm/seeder';
import { defineConfig } from '@mikro-orm/sqlite';
import { Comment } from './comment.ts';
import { Invoice } from './invoice.ts';

export const entityFactory = new NestEntityFactory([Invoice]);
entityFactory.register(Comment, { takes: ['text'] });

export default defineConfig(
  withEntityFactory({
    entities: [Invoice, Comment],
    extensions: [Migrator, SeedManager],
    dbName: process.env.DATABASE ?? ':memory:',
    entityFactory,
  }),
);
