import { MikroOrmModule } from '@mikro-orm/nestjs';
import { SeedManager } from '@mikro-orm/seeder';
import { defineConfig } from '@mikro-orm/sqlite';
import { Module } from '@nestjs/common';
import { User } from './user.ts';
import { UsersService } from './users.service.ts';

const config = defineConfig({ entities: [User], extensions: [SeedManager], dbName: ':memory:' });

@Module({ imports: [MikroOrmModule.forRoot(config)], providers: [UsersService] })
export class AppModule {}
