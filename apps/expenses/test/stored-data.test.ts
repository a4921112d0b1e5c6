import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MikroORM } from '@mikro-orm/sqlite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WholeFileDriver } from '../src/services/whole-file-driver.ts';
import { databases, Site } from './site.ts';
import { password, Visitor } from './visitor.ts';

test.each(databases)('on %s the migrations build the schema that the entities describe', async (database) => {
  await using site = await Site.create(database);
  const { orm } = (await site.open()).app.diContainer.cradle;
  expect(await orm.schema.getUpdateSchemaSQL({ wrap: false })).toBe('');
  expect(await orm.migrator.getPending()).toEqual([]);
});

/** Each folder is what a release wrote. If a test fails, add a migration; never change the folder. */
async function restoreRelease(site: Site, furtherSql = '', folder = 'release-0.1'): Promise<void> {
  const release = join(import.meta.dirname, folder);
  cpSync(join(release, 'files'), join(site.folder, 'files'), { recursive: true });
  const dbName = join(site.folder, 'expenses.sqlite');
  const old = new MikroORM({ dbName, discovery: { warnWhenNoEntities: false } });
  await old.em.getConnection().executeDump(readFileSync(join(release, 'expenses.sql'), 'utf8') + furtherSql);
  await old.close();
}

test('what release 0.1 stored still opens', async () => {
  await using site = await Site.create();
  await restoreRelease(site);
  const ada = new Visitor((await site.open()).transport);
  await ada.fillIn('/sign-in', { email: 'ada@example.com', password });
  const [edited = '', bank = '', voucher = ''] =
    (await ada.get('/claims')).html.match(/\/claims\/[\w-]{36}/g) ?? [];
  expect((await ada.get(voucher)).text).toMatch(
    /Lunch Paid 12\.50 EUR.*Voucher [\dA-F-]{19}.*Ada paid the claim/,
  );
  expect((await ada.get(bank)).text).toMatch(/Taxi Paid 1,200 JPY.*account ending in 7947/);
  expect((await ada.get(edited)).text).toContain('Amount 100.00 USD → 120.50 USD');
  await ada.press(edited, 'approve');
  expect((await ada.get(edited)).text).toMatch(/Hotel and breakfast Approved 120\.50 USD.*2 Mar 2025/);
  expect((await ada.receiptsOf(edited)).map(({ html }) => html)).toEqual(['%PDF-1.4 second']);
});

test('what was stored at migration 003 opens, and the payout that waits in its outbox is sent', async () => {
  await using site = await Site.create();
  await restoreRelease(site, '', 'migration-003');
  const ada = new Visitor((await site.open()).transport);
  await ada.fillIn('/sign-in', { email: 'ada@example.com', password });
  const [edited = '', paid = ''] = (await ada.get('/claims')).html.match(/\/claims\/[\w-]{36}/g) ?? [];
  expect((await ada.get(paid)).text).toMatch(/Taxi Paid 30\.00 EUR.*account ending in 7947/);
  expect(site.files('payouts').map((file) => readFileSync(file, 'utf8'))).toEqual([
    expect.stringContaining('"NO9386011117947","30.00","EUR","Taxi"'),
  ]);
  await ada.press(edited, 'approve');
  expect((await ada.get(edited)).text).toContain('Hotel Approved 120.50 EUR');
  expect((await ada.receiptsOf(edited)).map(({ html }) => html)).toEqual(['%PDF-1.4 second']);
});

const [taxi, hotel] = ['3d056074-2186-8bbf-8ec6-b8d40212665c', '0960804a-0b72-81f2-814e-c4dd01318baf'];

test('a payout that release 0.1 left unsent is sent once, however many instances start', async () => {
  await using site = await Site.create();
  await restoreRelease(site, `update payouts set sent_at = null where id = '${taxi}';`);
  const file = join(site.folder, `files/payouts/bank/${taxi}.csv`);
  // What it left when the disk was full.
  mkdirSync(join(file, '..'), { recursive: true });
  writeFileSync(file, '');
  const put = vi.spyOn(WholeFileDriver.prototype, 'put');
  onTestFinished(() => put.mockRestore());

  await Promise.all([site.open(), site.open()]);
  const { app } = await site.open();
  expect(put.mock.calls.map(([key]) => key)).toEqual([`payouts/bank/${taxi}.csv`]);
  expect(readFileSync(file, 'utf8')).toContain(`"${taxi}","Ada","NO9386011117947","1200","JPY","Taxi"`);
  expect(await app.diContainer.cradle.orm.em.execute('select id from payouts where sent_at is null')).toEqual(
    [],
  );
});

test.each(['ada@example,com', 'ada\u200B@example.com'])(
  'an account that release 0.1 made for %j signs in',
  async (email) => {
    await using site = await Site.create();
    await restoreRelease(site, `update users set email = '${email}';`);
    const ada = new Visitor((await site.open()).transport);
    expect((await ada.fillIn('/sign-in', { email, password })).status).toBe(303);
  },
);

test('a file name that release 0.1 garbled is put right, and nothing is paid to an IBAN that it let through', async () => {
  await using site = await Site.create();
  await restoreRelease(
    site,
    "update receipts set name = '%22café%22.pdf'; update users set iban = 'DE5137040044053201300';",
  );
  const ada = new Visitor((await site.open()).transport);
  await ada.fillIn('/sign-in', { email: 'ada@example.com', password });
  await ada.press(`/claims/${hotel}`, 'approve');
  const refused = await ada.press(`/claims/${hotel}`, 'pay');
  expect([refused.status, refused.text]).toEqual([
    403,
    expect.stringContaining('must first correct the IBAN'),
  ]);
  expect((await ada.get(`/claims/${hotel}`)).text).toMatch(/Approved.*Receipt "café"\.pdf/);
  expect(site.files('payouts')).toEqual([]);
});
