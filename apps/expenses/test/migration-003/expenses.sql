PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE attempts (id text not null primary key, count integer not null, expires_at datetime not null);
INSERT INTO "attempts" VALUES('12ca17b49af2289436f303e0166030a21e525d266e209267433801a8fd4071a0',1,1798139123735);
CREATE TABLE claim_events (
      id integer not null primary key autoincrement,
      claim_id text not null constraint claim_events_claim_id_foreign references claims (id),
      action text not null,
      created_at datetime not null,
      created_by_id text not null constraint claim_events_created_by_id_foreign references users (id));
INSERT INTO "claim_events" VALUES(1,'ad2a374c-f2b6-8098-8808-9ca43d7ee988','submitted',1798138824049,'4563aa55-abd3-46d7-b64d-9f7c8c02603c');
INSERT INTO "claim_events" VALUES(2,'ad2a374c-f2b6-8098-8808-9ca43d7ee988','approved',1798138824189,'4563aa55-abd3-46d7-b64d-9f7c8c02603c');
INSERT INTO "claim_events" VALUES(3,'ad2a374c-f2b6-8098-8808-9ca43d7ee988','paid',1798138824271,'4563aa55-abd3-46d7-b64d-9f7c8c02603c');
INSERT INTO "claim_events" VALUES(4,'e2e5e20c-6268-855a-8611-5539530a4b56','submitted',1798138824401,'4563aa55-abd3-46d7-b64d-9f7c8c02603c');
INSERT INTO "claim_events" VALUES(5,'e2e5e20c-6268-855a-8611-5539530a4b56','approved',1798138824463,'4563aa55-abd3-46d7-b64d-9f7c8c02603c');
INSERT INTO "claim_events" VALUES(6,'e2e5e20c-6268-855a-8611-5539530a4b56','edit-proposed',1798138824581,'4563aa55-abd3-46d7-b64d-9f7c8c02603c');
CREATE TABLE claims (
      id text not null primary key,
      version integer not null default 1,
      owner_id text not null constraint claims_owner_id_foreign references users (id),
      description text not null,
      spent_on date not null,
      amount bigint not null,
      currency text not null,
      status text not null default 'submitted',
      pending_edit json,
      payout_id text constraint claims_payout_id_foreign references payouts (id) on delete restrict,
      created_at datetime not null,
      created_by_id text not null constraint claims_created_by_id_foreign references users (id),
      updated_at datetime not null,
      updated_by_id text not null constraint claims_updated_by_id_foreign references users (id));
INSERT INTO "claims" VALUES('ad2a374c-f2b6-8098-8808-9ca43d7ee988',3,'4563aa55-abd3-46d7-b64d-9f7c8c02603c','Taxi','2025-03-01',3000,'EUR','paid',NULL,'ad2a374c-f2b6-8098-8808-9ca43d7ee988',1798138824049,'4563aa55-abd3-46d7-b64d-9f7c8c02603c',1798138824271,'4563aa55-abd3-46d7-b64d-9f7c8c02603c');
INSERT INTO "claims" VALUES('e2e5e20c-6268-855a-8611-5539530a4b56',3,'4563aa55-abd3-46d7-b64d-9f7c8c02603c','Hotel','2025-03-02',10000,'EUR','approved','{"version":1,"table":"claims","key":["e2e5e20c-6268-855a-8611-5539530a4b56"],"changes":{"amount":{"from":{"$type":"bigint","value":"10000"},"to":{"$type":"bigint","value":"12050"}}}}',NULL,1798138824401,'4563aa55-abd3-46d7-b64d-9f7c8c02603c',1798138824581,'4563aa55-abd3-46d7-b64d-9f7c8c02603c');
CREATE TABLE `mikro_orm_migrations` (`id` integer not null primary key autoincrement, `name` text not null, `executed_at` datetime not null default (strftime('%s', 'now') * 1000));
INSERT INTO "mikro_orm_migrations" VALUES(1,'001-create-tables',1798138823000);
INSERT INTO "mikro_orm_migrations" VALUES(2,'002-add-outbox',1798138823000);
INSERT INTO "mikro_orm_migrations" VALUES(3,'003-unescape-receipt-names',1798138823000);
CREATE TABLE outbox (
      seq integer not null primary key autoincrement,
      version integer not null,
      event_id text not null,
      type text not null,
      payload text not null,
      raised_at bigint not null,
      entity_table text not null,
      entity_key text not null,
      entity_schema text,
      context text,
      handler text not null,
      lane text not null,
      origin bigint not null default 0,
      due_at bigint,
      waits_for bigint,
      lease text,
      attempts integer not null default 0,
      error text,
      parked_at bigint);
INSERT INTO "outbox" VALUES(1,1,'51be2867-7212-452f-92f3-d38f5a2549b6','payout-ordered','{"id":"ad2a374c-f2b6-8098-8808-9ca43d7ee988"}',1798138824267,'payouts','"ad2a374c-f2b6-8098-8808-9ca43d7ee988"',NULL,NULL,'send-payout','f1ec6f52218666680aeaa66d1eeefdc1',0,1798138824340,NULL,'4eb982e6725e46ccb9c120db9a32eb8c!',1,'Exception: Cannot write file at location "payouts/bank/ad2a374c-f2b6-8098-8808-9ca43d7ee988.csv"
    at Disk.put (file:///srv/expenses/node_modules/.pnpm/flydrive@2.1.0/node_modules/flydrive/build/index.js:68:10)
    at async Object.handler (/srv/expenses/apps/expenses/src/services/payout-delivery.ts:12:5)
    at async #handle (/srv/expenses/packages/events/src/handling/handler-run.ts:95:7)
    at async HandlerRun.start (/srv/expenses/packages/events/src/handling/handler-run.ts:61:5)
    at async attempt (/srv/expenses/packages/events/src/relay/attempt.ts:60:5)
    at async #runLane (/srv/expenses/packages/events/src/relay/relay-loop.ts:169:23)
    at async #work (/srv/expenses/packages/events/src/relay/relay-loop.ts:152:7)',NULL);
CREATE TABLE payouts (
      id text not null primary key,
      method text not null,
      payee text not null,
      description text not null,
      amount bigint not null,
      currency text not null,
      sent_at datetime,
      iban text,
      email text,
      code text);
INSERT INTO "payouts" VALUES('ad2a374c-f2b6-8098-8808-9ca43d7ee988','bank-transfer','Ada','Taxi',3000,'EUR',NULL,'NO9386011117947',NULL,NULL);
CREATE TABLE receipts (
      id text not null primary key,
      claim_id text not null constraint receipts_claim_id_foreign references claims (id),
      name text not null,
      media_type text not null,
      is_proposed integer not null default false);
INSERT INTO "receipts" VALUES('64faa564-5310-4926-98c7-50648959c3db','ad2a374c-f2b6-8098-8808-9ca43d7ee988','receipt.pdf','application/pdf',0);
INSERT INTO "receipts" VALUES('083192bf-d637-45dc-ad46-d9ddc6446da9','e2e5e20c-6268-855a-8611-5539530a4b56','receipt.pdf','application/pdf',0);
INSERT INTO "receipts" VALUES('c89becf1-2a95-41e5-8317-e71e82975838','e2e5e20c-6268-855a-8611-5539530a4b56','receipt.pdf','application/pdf',1);
CREATE TABLE sessions (id text not null primary key, data text not null, expires_at datetime not null);
CREATE TABLE settings (name text not null primary key, value text not null);
INSERT INTO "settings" VALUES('first-account','4563aa55-abd3-46d7-b64d-9f7c8c02603c');
CREATE TABLE users (
      id text not null primary key,
      email text not null,
      name text not null,
      password_hash text not null,
      role text not null default 'member',
      payout_method text not null default 'voucher',
      iban text);
INSERT INTO "users" VALUES('4563aa55-abd3-46d7-b64d-9f7c8c02603c','ada@example.com','Ada','$argon2id$v=19$m=19456,t=2,p=1$C2UySrm3kSQHBOsjwbJEug$Bbqd0aBHuUx/at40hJk+pdh32unyUECL/0I2gJL4R5E','approver','bank-transfer','NO9386011117947');
CREATE UNIQUE INDEX users_email_unique on users (email);
CREATE INDEX payouts_method_index on payouts (method);
CREATE INDEX payouts_sent_at_index on payouts (sent_at);
CREATE UNIQUE INDEX claims_payout_id_unique on claims (payout_id);
CREATE INDEX claims_owner_id_index on claims (owner_id);
CREATE INDEX claims_created_at_index on claims (created_at);
CREATE INDEX claims_created_by_id_index on claims (created_by_id);
CREATE INDEX claims_updated_by_id_index on claims (updated_by_id);
CREATE INDEX receipts_claim_id_index on receipts (claim_id);
CREATE INDEX claim_events_claim_id_index on claim_events (claim_id);
CREATE INDEX claim_events_created_by_id_index on claim_events (created_by_id);
CREATE INDEX outbox_due on outbox (due_at, seq);
CREATE INDEX outbox_lane on outbox (lane, origin, seq);
CREATE INDEX outbox_waits on outbox (waits_for);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('mikro_orm_migrations',3);
INSERT INTO "sqlite_sequence" VALUES('claim_events',6);
INSERT INTO "sqlite_sequence" VALUES('outbox',1);
COMMIT;
