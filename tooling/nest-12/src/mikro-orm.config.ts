import { NestEntityFactory } from '@mikro-inject/nestjs';
import { withEntityFactory } from '@mikro-inject/orm';
import { defineConfig } from '@mikro-orm/sqlite';
import { Comment } from './comment.ts';
import { Invoice } from './invoice.ts';

export const entityFactory = new NestEntityFactory([Invoice]);
entityFactory.register(Comment, { takes: ['text'] });

export default defineConfig(
  withEntityFactory({
    entities: [Invoice, Comment],
    dbName: process.env.DATABASE ?? ':memory:',
    entityFactory,
  }),
);
