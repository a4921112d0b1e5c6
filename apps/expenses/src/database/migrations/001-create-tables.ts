import { Migration } from '@mikro-orm/migrations';
import { SqlitePlatform } from '@mikro-orm/sqlite';

/** Released: to change the schema, add a migration and leave this one as it is. */
export class CreateTables extends Migration {
  up(): void {
    const isSqlite = this.driver.getPlatform() instanceof SqlitePlatform;
    const [uuid, time, json, boolean, serial] = isSqlite
      ? ['text', 'datetime', 'json', 'integer', 'integer not null primary key autoincrement']
      : ['uuid', 'timestamptz', 'jsonb', 'boolean', 'serial primary key'];
    const reference = (table: string, column: string, target: string) =>
      `${column} ${uuid} not null constraint ${table}_${column}_foreign references ${target} (id)`;
    const index = (table: string, ...columns: string[]) => {
      for (const column of columns)
        this.addSql(`create index ${table}_${column}_index on ${table} (${column})`);
    };
    const unique = (table: string, column: string) =>
      this.addSql(
        isSqlite
          ? `create unique index ${table}_${column}_unique on ${table} (${column})`
          : `alter table ${table} add constraint ${table}_${column}_unique unique (${column})`,
      );

    this.addSql(`create table users (
      id ${uuid} not null primary key,
      email text not null,
      name text not null,
      password_hash text not null,
      role text not null default 'member',
      payout_method text not null default 'voucher',
      iban text)`);
    unique('users', 'email');

    this.addSql(`create table payouts (
      id ${uuid} not null primary key,
      method text not null,
      payee text not null,
      description text not null,
      amount bigint not null,
      currency text not null,
      sent_at ${time},
      iban text,
      email text,
      code text)`);
    index('payouts', 'method', 'sent_at');

    this.addSql(`create table claims (
      id ${uuid} not null primary key,
      version integer not null default 1,
      ${reference('claims', 'owner_id', 'users')},
      description text not null,
      spent_on date not null,
      amount bigint not null,
      currency text not null,
      status text not null default 'submitted',
      pending_edit ${json},
      payout_id ${uuid} constraint claims_payout_id_foreign references payouts (id) on delete restrict,
      created_at ${time} not null,
      ${reference('claims', 'created_by_id', 'users')},
      updated_at ${time} not null,
      ${reference('claims', 'updated_by_id', 'users')})`);
    unique('claims', 'payout_id');
    index('claims', 'owner_id', 'created_at', 'created_by_id', 'updated_by_id');

    this.addSql(`create table receipts (
      id ${uuid} not null primary key,
      ${reference('receipts', 'claim_id', 'claims')},
      name text not null,
      media_type text not null,
      is_proposed ${boolean} not null default false)`);
    index('receipts', 'claim_id');

    this.addSql(`create table claim_events (
      id ${serial},
      ${reference('claim_events', 'claim_id', 'claims')},
      action text not null,
      created_at ${time} not null,
      ${reference('claim_events', 'created_by_id', 'users')})`);
    index('claim_events', 'claim_id', 'created_by_id');

    this.addSql('create table settings (name text not null primary key, value text not null)');
    this.addSql(
      `create table sessions (id text not null primary key, data text not null, expires_at ${time} not null)`,
    );
    this.addSql(
      `create table attempts (id text not null primary key, count integer not null, expires_at ${time} not null)`,
    );
  }
}
