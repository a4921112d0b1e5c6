import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MikroORM } from '@mikro-orm/sqlite';
import { expect, test } from 'vitest';
import { databases, Site } from './site.ts';
import { password, Visitor } from './visitor.ts';

test.each(databases)('on %s the migrations build the schema that the entities describe', async (database) => {
  await using site = await Site.create(database);
  const { orm } = (await site.open()).app.diContainer.cradle;
  expect(await orm.schema.getUpdateSchemaSQL({ wrap: false })).toBe('');
  expect(await orm.migrator.getPending()).toEqual([]);
});

// That folder is what release 0.1 wrote. If this fails, add a migration; never change the folder.
test('what release 0.1 stored still opens', async () => {
  await using site = await Site.create();
  const release = join(import.meta.dirname, 'release-0.1');
  cpSync(join(release, 'files'), join(site.folder, 'files'), { recursive: true });
  const dbName = join(site.folder, 'expenses.sqlite');
  const old = new MikroORM({ dbName, discovery: { warnWhenNoEntities: false } });
  await old.em.getConnection().executeDump(readFileSync(join(release, 'expenses.sql'), 'utf8'));
  await old.close();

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
