import { defineOutbox } from '@mikro-inject/events';
import { EntitySchema } from '@mikro-orm/core';

const id = { type: 'number', primary: true };
const number = { type: 'number' };

/** The tables that the kill test shares with its processes. */
export function defineBank() {
  const Account = new EntitySchema({ name: 'Account', properties: { id, count: number } });
  const Entry = new EntitySchema({ name: 'Entry', properties: { id, account: number, count: number } });
  const outbox = defineOutbox();
  return { Account, Entry, outbox, entities: [Account, Entry, outbox] };
}
