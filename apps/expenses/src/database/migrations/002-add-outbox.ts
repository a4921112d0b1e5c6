import { Migration } from '@mikro-orm/migrations';
import { SqlitePlatform } from '@mikro-orm/sqlite';

export class AddOutbox extends Migration {
  up(): void {
    const isSqlite = this.driver.getPlatform() instanceof SqlitePlatform;
    const serial = isSqlite ? 'integer not null primary key autoincrement' : 'bigserial primary key';
    const text = (length: number) => (isSqlite ? 'text' : `varchar(${length})`);
    this.addSql(`create table outbox (
      seq ${serial},
      version ${isSqlite ? 'integer' : 'smallint'} not null,
      event_id ${text(36)} not null,
      type ${text(200)} not null,
      payload text not null,
      raised_at bigint not null,
      entity_table ${text(200)} not null,
      entity_key text not null,
      entity_schema ${text(200)},
      context text,
      handler ${text(200)} not null,
      lane ${text(32)} not null,
      origin bigint not null default 0,
      due_at bigint,
      waits_for bigint,
      lease ${text(36)},
      attempts integer not null default 0,
      error text,
      parked_at bigint)`);
    this.addSql('create index outbox_due on outbox (due_at, seq)');
    this.addSql('create index outbox_lane on outbox (lane, origin, seq)');
    this.addSql('create index outbox_waits on outbox (waits_for)');

    // Only the library writes the outbox's rows, so this is a note for `adoptUnsentPayouts`.
    this.addSql("insert into settings (name, value) values ('adopt-unsent-payouts', '')");
  }
}
