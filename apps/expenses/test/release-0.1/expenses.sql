PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE `mikro_orm_migrations` (`id` integer not null primary key autoincrement, `name` text not null, `executed_at` datetime not null default (strftime('%s', 'now') * 1000));
INSERT INTO mikro_orm_migrations VALUES(1,'001-create-tables',1797858274000);
CREATE TABLE users (
      id text not null primary key,
      email text not null,
      name text not null,
      password_hash text not null,
      role text not null default 'member',
      payout_method text not null default 'voucher',
      iban text);
INSERT INTO users VALUES('608a270d-9a6b-4511-a89e-ab484d9d4eb8','ada@example.com','Ada','$argon2id$v=19$m=19456,t=2,p=1$k41GQOpOGeJsWN0yhScTGQ$4VB4vAUqBc/wmenmUhPD16LHRavOxgBoy5TsRqGeSXc','approver','bank-transfer','NO9386011117947');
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
INSERT INTO payouts VALUES('d0592b18-2dda-813b-8169-8c0a178d8551','voucher','Ada','Lunch',1250,'EUR',1797858275230,NULL,'ada@example.com','4373-1AC1-560A-25D5');
INSERT INTO payouts VALUES('3d056074-2186-8bbf-8ec6-b8d40212665c','bank-transfer','Ada','Taxi',1200,'JPY',1797858275289,'NO9386011117947',NULL,NULL);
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
INSERT INTO claims VALUES('d0592b18-2dda-813b-8169-8c0a178d8551',3,'608a270d-9a6b-4511-a89e-ab484d9d4eb8','Lunch','2025-03-01',1250,'EUR','paid',NULL,'d0592b18-2dda-813b-8169-8c0a178d8551',1797858275161,'608a270d-9a6b-4511-a89e-ab484d9d4eb8',1797858275222,'608a270d-9a6b-4511-a89e-ab484d9d4eb8');
INSERT INTO claims VALUES('3d056074-2186-8bbf-8ec6-b8d40212665c',3,'608a270d-9a6b-4511-a89e-ab484d9d4eb8','Taxi','2025-03-01',1200,'JPY','paid',NULL,'3d056074-2186-8bbf-8ec6-b8d40212665c',1797858275248,'608a270d-9a6b-4511-a89e-ab484d9d4eb8',1797858275284,'608a270d-9a6b-4511-a89e-ab484d9d4eb8');
INSERT INTO claims VALUES('0960804a-0b72-81f2-814e-c4dd01318baf',3,'608a270d-9a6b-4511-a89e-ab484d9d4eb8','Hotel','2025-03-01',10000,'USD','approved','{"version":1,"table":"claims","key":["0960804a-0b72-81f2-814e-c4dd01318baf"],"changes":{"description":{"from":"Hotel","to":"Hotel and breakfast"},"spentOn":{"from":"2025-03-01","to":"2025-03-02"},"amount":{"from":{"$type":"bigint","value":"10000"},"to":{"$type":"bigint","value":"12050"}}}}',NULL,1797858275300,'608a270d-9a6b-4511-a89e-ab484d9d4eb8',1797858275337,'608a270d-9a6b-4511-a89e-ab484d9d4eb8');
CREATE TABLE receipts (
      id text not null primary key,
      claim_id text not null constraint receipts_claim_id_foreign references claims (id),
      name text not null,
      media_type text not null,
      is_proposed integer not null default false);
INSERT INTO receipts VALUES('e36d759f-9600-470a-aa43-65e795ea0142','d0592b18-2dda-813b-8169-8c0a178d8551','receipt.pdf','application/pdf',0);
INSERT INTO receipts VALUES('3e91389c-f09f-4b6e-b860-aaa002f27baa','3d056074-2186-8bbf-8ec6-b8d40212665c','receipt.pdf','application/pdf',0);
INSERT INTO receipts VALUES('dfb8d882-6505-4077-9c9a-8780086e1805','0960804a-0b72-81f2-814e-c4dd01318baf','receipt.pdf','application/pdf',0);
INSERT INTO receipts VALUES('e064a7ea-e225-4496-a6a9-a216f3223253','0960804a-0b72-81f2-814e-c4dd01318baf','receipt.pdf','application/pdf',1);
CREATE TABLE claim_events (
      id integer not null primary key autoincrement,
      claim_id text not null constraint claim_events_claim_id_foreign references claims (id),
      action text not null,
      created_at datetime not null,
      created_by_id text not null constraint claim_events_created_by_id_foreign references users (id));
INSERT INTO claim_events VALUES(1,'d0592b18-2dda-813b-8169-8c0a178d8551','submitted',1797858275161,'608a270d-9a6b-4511-a89e-ab484d9d4eb8');
INSERT INTO claim_events VALUES(2,'d0592b18-2dda-813b-8169-8c0a178d8551','approved',1797858275196,'608a270d-9a6b-4511-a89e-ab484d9d4eb8');
INSERT INTO claim_events VALUES(3,'d0592b18-2dda-813b-8169-8c0a178d8551','paid',1797858275222,'608a270d-9a6b-4511-a89e-ab484d9d4eb8');
INSERT INTO claim_events VALUES(4,'3d056074-2186-8bbf-8ec6-b8d40212665c','submitted',1797858275248,'608a270d-9a6b-4511-a89e-ab484d9d4eb8');
INSERT INTO claim_events VALUES(5,'3d056074-2186-8bbf-8ec6-b8d40212665c','approved',1797858275268,'608a270d-9a6b-4511-a89e-ab484d9d4eb8');
INSERT INTO claim_events VALUES(6,'3d056074-2186-8bbf-8ec6-b8d40212665c','paid',1797858275284,'608a270d-9a6b-4511-a89e-ab484d9d4eb8');
INSERT INTO claim_events VALUES(7,'0960804a-0b72-81f2-814e-c4dd01318baf','submitted',1797858275300,'608a270d-9a6b-4511-a89e-ab484d9d4eb8');
INSERT INTO claim_events VALUES(8,'0960804a-0b72-81f2-814e-c4dd01318baf','approved',1797858275314,'608a270d-9a6b-4511-a89e-ab484d9d4eb8');
INSERT INTO claim_events VALUES(9,'0960804a-0b72-81f2-814e-c4dd01318baf','edit-proposed',1797858275337,'608a270d-9a6b-4511-a89e-ab484d9d4eb8');
CREATE TABLE settings (name text not null primary key, value text not null);
INSERT INTO settings VALUES('first-account','608a270d-9a6b-4511-a89e-ab484d9d4eb8');
CREATE TABLE sessions (id text not null primary key, data text not null, expires_at datetime not null);
CREATE TABLE attempts (id text not null primary key, count integer not null, expires_at datetime not null);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('mikro_orm_migrations',1);
INSERT INTO sqlite_sequence VALUES('claim_events',9);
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
COMMIT;
