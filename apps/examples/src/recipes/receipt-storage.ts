// A payment's receipt lives in file storage. Each upload gets a new key, so the row never names a missing file.
import { randomUUID } from 'node:crypto';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Lazy, lazy, type Reconstitutor, reconstitution } from '@mikro-inject/reconstitutor';
import { EntitySchema, MikroORM } from '@mikro-orm/sqlite';
import { Disk } from 'flydrive';
import { FSDriver } from 'flydrive/drivers/fs';

class Payment {
  id!: number;
  receiptKey: string | null = null;
  receipt?: Lazy<string>;
  /** Set it to store a new receipt, or to null to drop the present one. */
  upload?: string | null;
}

const folder = await mkdtemp(join(tmpdir(), 'receipts-'));
const disk = new Disk(new FSDriver({ location: folder, visibility: 'private' }));

// The keys that each payment has had since its last commit or rollback, starting with the committed one.
const keysOf = new WeakMap<Payment, (string | null)[]>();

function attach(payment: Payment): void {
  const key = payment.receiptKey;
  payment.receipt = key ? lazy(() => disk.get(key)) : undefined;
}

async function keepOnly(payment: Payment, kept: string | null): Promise<void> {
  const keys = keysOf.get(payment) ?? [payment.receiptKey];
  keysOf.delete(payment);
  for (const key of keys) if (key && key !== kept) await disk.delete(key);
}

const receipts: Reconstitutor<Payment> = {
  appliesTo: Payment,
  tracks: ['upload'],
  onLoad: attach,
  async beforeSave(payment) {
    const { upload } = payment;
    if (upload === undefined) return;
    const key = upload === null ? null : randomUUID();
    keysOf.set(payment, [...(keysOf.get(payment) ?? [payment.receiptKey]), key]);
    if (key && upload !== null) await disk.put(key, upload);
    payment.receiptKey = key;
  },
  onSave(payment) {
    attach(payment);
    return keepOnly(payment, payment.receiptKey);
  },
  onRemove: (payment) => keepOnly(payment, null),
  async onRollback(payment) {
    const [committed = null] = keysOf.get(payment) ?? [payment.receiptKey];
    await keepOnly(payment, committed);
    payment.receiptKey = committed;
  },
};

const payments = new EntitySchema<Omit<Payment, 'receipt' | 'upload'>>({
  class: Payment,
  properties: { id: { type: 'number', primary: true }, receiptKey: { type: 'string', nullable: true } },
});
const orm = await MikroORM.init({
  entities: [payments],
  dbName: ':memory:',
  extensions: [reconstitution([receipts])],
});
await orm.schema.create();

async function show(step: string): Promise<void> {
  const payment = await orm.em.fork().findOne(Payment, 1);
  const files = await readdir(folder);
  console.log(`${step}: ${(await payment?.receipt?.get()) ?? 'no receipt'}, files: ${files.length}`);
}

async function upload(content: string | null, end: 'commit' | 'rollback'): Promise<void> {
  const em = orm.em.fork();
  await em.begin();
  const payment = (await em.findOne(Payment, 1)) ?? new Payment();
  payment.upload = content;
  await em.persist(payment).flush();
  await em[end]();
}

await upload('first scan', 'commit');
await show('uploaded');
await upload('second scan', 'commit');
await show('replaced');
await upload('third scan', 'rollback');
await show('rolled back');
await upload(null, 'commit');
await show('dropped');
await upload('fourth scan', 'commit');
const em = orm.em.fork();
await em.remove(em.getReference(Payment, 1)).flush();
await show('payment removed');

await orm.close();
await rm(folder, { recursive: true });
