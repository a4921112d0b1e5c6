// The same application before it had injection, for the migration that adopting it must not need.
import { randomUUID } from 'node:crypto';
import { Migrator } from '@mikro-orm/migrations';
import { defineConfig, EntitySchema } from '@mikro-orm/sqlite';
import { memberProperties } from './member.ts';

class Member {
  id!: number;
  name!: string;
  role = 'reader';
  active = true;
  credits = 10;
  inviteCode: string = randomUUID();
}

export default defineConfig({
  entities: [new EntitySchema({ class: Member, properties: memberProperties })],
  dbName: 'app.db',
  extensions: [Migrator],
});
