import { EntitySchema } from '@mikro-orm/core';
import type { Database } from './database.ts';

export const settingSchema = new EntitySchema<{ name: string; value: string }>({
  name: 'Setting',
  tableName: 'settings',
  properties: { name: { type: 'text', primary: true }, value: { type: 'text' } },
});

/** Stores `value` unless the setting has one, and returns the one that counts. Of racing callers, one wins. */
export async function setOnce(em: Database['em'], name: string, value: string): Promise<string> {
  const sql = `insert into settings (name, value) values (?, ?)
    on conflict (name) do update set value = settings.value returning value`;
  return (await em.execute<{ value: string }>(sql, [name, value], 'get')).value;
}
