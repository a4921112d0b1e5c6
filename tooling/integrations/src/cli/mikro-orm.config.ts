import { AwilixEntityFactory } from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { Migrator } from '@mikro-orm/migrations';
import { SeedManager } from '@mikro-orm/seeder';
import { defineConfig } from '@mikro-orm/sqlite';
import { container } from './container.ts';
import { memberSchema } from './member.ts';

export default defineConfig(
  withEntityFactory({
    entities: [memberSchema],
    dbName: 'app.db',
    extensions: [Migrator, SeedManager],
    entityFactory: new AwilixEntityFactory(container),
  }),
);
