import { EntityInjectionModule, NestEntityFactory } from '@mikro-inject/nestjs';
import { withEntityFactory } from '@mikro-inject/orm';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { SeedManager } from '@mikro-orm/seeder';
import { defineConfig } from '@mikro-orm/sqlite';
import { Module } from '@nestjs/common';
import { Hasher } from './hasher.ts';
import { User } from './user.ts';
import { UsersService } from './users.service.ts';

const entityFactory = new NestEntityFactory();
const config = defineConfig(
  withEntityFactory({ entities: [User], extensions: [SeedManager], dbName: ':memory:', entityFactory }),
);

@Module({
  imports: [MikroOrmModule.forRoot(config), EntityInjectionModule.forRoot(entityFactory)],
  providers: [UsersService, Hasher],
})
export class AppModule {}
