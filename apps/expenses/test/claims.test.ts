import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { databases, Site } from './site.ts';
import { type Fields, fieldsIn, iban, pdf, Visitor } from './visitor.ts';

describe.each(databases)('on %s', (database) => {
  let site: Site;
  let app: FastifyInstance;
  // Ada approves claims.
  let ada: Visitor;
  let bob: Visitor;
  let eve: Visitor;

  beforeAll(async () => {
    site = await Site.create(database);
    const instance = await site.open();
    app = instance.app;
    ada = await Visitor.signUp(instance.transport, 'Ada');
    bob = await Visitor.signUp(instance.transport, 'Bob');
    eve = await Visitor.signUp(instance.transport, 'Eve');
  });
  afterAll(() => site[Symbol.asyncDispose]());

  const contentsOf = async (claim: string) => (await ada.receiptsOf(claim)).map(({ html }) => html.slice(9));
  const stored = (prefix: string) =>
    site
      .files('receipts')
      .map((file) => readFileSync(file, 'latin1').slice(9))
      .filter((content) => content.startsWith(prefix))
      .sort();
  const payoutsOf = (claim: string) => site.files('payouts').filter((file) => file.includes(claim.slice(8)));
  const payoutText = (claim: string) => readFileSync(String(payoutsOf(claim)[0]), 'utf8');

  async function approved(fields?: Fields): Promise<string> {
    const claim = await bob.submit(fields);
    expect((await ada.press(claim, 'approve')).status).toBe(303);
    return claim;
  }

  describe('receipts', () => {
    test('are viewed, kept, replaced and deleted with their claim', async () => {
      const claim = await bob.submit({ amount: ' 1 234,50 ', spentOn: '2025-03-31', receipt: pdf('life 1') });
      expect((await bob.get(claim)).text).toMatch(/Lunch Waiting 1,234\.50 EUR.*31 Mar 2025/);
      await bob.fillIn(`${claim}/edit`, { description: 'Dinner', receipt: new File([], '') });
      expect((await bob.get(claim)).text).toContain('Dinner Waiting 1,234.50 EUR');
      expect(await contentsOf(claim)).toEqual(['life 1']);

      await bob.fillIn(`${claim}/edit`, { receipt: pdf('life 2') });
      expect([await contentsOf(claim), stored('life')]).toEqual([['life 2'], ['life 2']]);

      expect((await bob.press(claim, 'delete')).headers.location).toBe('/claims');
      expect([(await bob.get(claim)).status, stored('life')]).toEqual([404, []]);
    });

    test('at the moment of a commit both files exist, and if it fails the old one stays', async () => {
      const claim = await bob.submit({ receipt: pdf('undo 1') });
      const fields = await bob.fieldsOf(`${claim}/edit`);
      const seen: string[][] = [];
      const commit = vi.fn(() => {
        seen.push(stored('undo'));
        throw new Error('The commit failed');
      });
      app.diContainer.cradle.orm.em.getEventManager().registerSubscriber({ beforeTransactionCommit: commit });
      onTestFinished(() => void commit.mockImplementation(() => undefined as never));

      expect((await bob.post(`${claim}/edit`, { ...fields, receipt: pdf('undo 2') })).status).toBe(500);
      expect((await bob.post(`${claim}/delete`, fields)).status).toBe(500);
      expect(seen).toEqual([['undo 1', 'undo 2'], ['undo 1']]);
      expect([await contentsOf(claim), stored('undo')]).toEqual([['undo 1'], ['undo 1']]);
    });

    test('one deleted while it is being opened is not found, but a lost file is a fault', async () => {
      const claim = await bob.submit();
      const [receipt = ''] = (await bob.get(claim)).html.match(/\/receipts\/[\w-]+/) ?? [];
      const { disk } = app.diContainer.cradle;
      vi.spyOn(disk, 'getBytes')
        .mockRejectedValueOnce(new Error('The file is lost'))
        .mockImplementationOnce((key) => bob.press(claim, 'delete').then(() => disk.getBytes(key)));
      expect([(await bob.get(receipt)).status, (await bob.get(receipt)).status]).toEqual([500, 404]);
    });

    test('one that is kept is not written again', async () => {
      const claim = await bob.submit();
      const put = vi.spyOn(app.diContainer.cradle.disk, 'put').mockClear();
      expect((await bob.fillIn(`${claim}/edit`, { amount: '3' })).status).toBe(303);
      expect(put).not.toHaveBeenCalled();
    });

    test('a receipt that cannot be written stops the claim', async () => {
      vi.spyOn(app.diContainer.cradle.disk, 'put').mockRejectedValueOnce(new Error('The disk is full'));
      expect((await bob.trySubmit({ description: 'Never stored' })).status).toBe(500);
      expect((await bob.get('/claims')).text).not.toContain('Never stored');
    });
  });

  describe('access', () => {
    test("nobody but the approver reaches another person's claim or receipt", async () => {
      const claim = await bob.submit({ description: 'Private' });
      const before = await bob.get(claim);
      const [receipt = ''] = before.html.match(/\/receipts\/[\w-]+/) ?? [];
      expect((await eve.get('/claims')).text).not.toContain('Private');
      for (const page of [claim, `${claim}/edit`, receipt]) {
        const visitors = [bob, ada, eve, new Visitor(eve.transport)];
        const replies = await Promise.all(visitors.map((visitor) => visitor.get(page)));
        expect(replies.map(({ status }) => status)).toEqual([200, 200, 404, 303]);
      }
      const fields = { ...(await bob.fieldsOf(`${claim}/edit`)), ...(await eve.fieldsOf('/claims')) };
      for (const action of ['edit', 'approve', 'reject', 'discard-edit', 'pay', 'delete']) {
        expect((await eve.post(`${claim}/${action}`, fields)).status, action).toBe(404);
      }
      expect((await bob.get(claim)).text).toBe(before.text);
    });

    test('only the approver decides and pays, in that order, and a paid claim is final', async () => {
      const claim = await bob.submit({ status: 'paid', owner: 'eve' });
      const press = async (visitor: Visitor, button: string) => {
        const fields = { version: await versionOf(claim), ...(await visitor.fieldsOf('/claims')) };
        return (await visitor.post(`${claim}/${button}`, fields)).status;
      };
      expect([await press(bob, 'approve'), await press(bob, 'reject'), await press(ada, 'pay')]).toEqual([
        403, 403, 403,
      ]);
      expect([await press(ada, 'approve'), await press(bob, 'pay'), await press(ada, 'pay')]).toEqual([
        303, 403, 303,
      ]);
      for (const button of ['edit', 'reject', 'pay', 'delete'])
        expect(await press(ada, button), button).toBe(403);
    });

    async function versionOf(claim: string): Promise<string> {
      const sql = 'select version from claims where id = ?';
      return String((await app.diContainer.cradle.orm.em.execute(sql, [claim.slice(8)]))[0]?.version);
    }

    test('an approval does not cover what changed after the approver opened the page', async () => {
      const claim = await bob.submit();
      for (const change of [{ amount: '900' }, { receipt: pdf('other') }] as Fields[]) {
        const seen = await ada.fieldsOf(claim);
        await bob.fillIn(`${claim}/edit`, change);
        const { status, text } = await ada.post(`${claim}/approve`, seen);
        expect([status, text]).toEqual([
          409,
          expect.stringMatching(/changed after you opened.*Waiting 900\.00/),
        ]);
      }
    });

    test('an edit from an outdated page keeps what was typed, and can be sent again', async () => {
      const claim = await bob.submit();
      const seen = await bob.fieldsOf(`${claim}/edit`);
      await ada.press(claim, 'reject');
      const refused = await bob.post(`${claim}/edit`, { ...seen, description: 'Team lunch' });
      expect(refused.status).toBe(409);
      await bob.post(`${claim}/edit`, fieldsIn(refused));
      expect((await bob.get(claim)).text).toContain('Team lunch Waiting');
    });

    test('the second of two editors sees what the first saved, beside their own values and file', async () => {
      const claim = await bob.submit();
      const seen = await bob.fieldsOf(`${claim}/edit`);
      await ada.fillIn(`${claim}/edit`, { description: 'Dinner', amount: '40', receipt: pdf('', 'ada.pdf') });
      const refused = await bob.post(`${claim}/edit`, {
        ...seen,
        amount: '13',
        receipt: pdf('second editor'),
      });
      expect(refused.text).toMatch(/saved now Waiting For Dinner Amount 40\.00 EUR .* ada\.pdf Saved by Ada/);
      expect(fieldsIn(refused)).toMatchObject({ description: 'Dinner', amount: '13' });

      const mistyped = await bob.post(`${claim}/edit`, { ...fieldsIn(refused), amount: 'x' });
      expect([mistyped.status, mistyped.text.includes('saved now')]).toEqual([422, false]);
      await bob.post(`${claim}/edit`, { ...fieldsIn(mistyped), amount: '41' });
      expect((await bob.get(claim)).text).toContain('Dinner Waiting 41.00 EUR');
      expect(await contentsOf(claim)).toEqual(['second editor']);
    });

    test.each([
      [{ description: 'Dinner' }, { amount: '13' }, 'Dinner Waiting 13.00 EUR'],
      [{ amount: '40' }, { description: 'Dinner' }, 'Dinner Waiting 40.00 EUR'],
      [{ description: 'Dinner' }, { description: 'Tea' }, 'Tea Waiting 12.50 EUR'],
      [{ currency: 'USD' }, { amount: '13' }, 'Lunch Waiting 13.00 EUR'],
    ])('after %o, saving %o again gives %s', async (first, second, expected) => {
      const claim = await bob.submit();
      const seen = await bob.fieldsOf(`${claim}/edit`);
      await ada.fillIn(`${claim}/edit`, first);
      const refused = await bob.post(`${claim}/edit`, { ...seen, ...second });
      await ada.fillIn(`${claim}/edit`, { spentOn: '2025-03-02' });
      const refusedAgain = await bob.post(`${claim}/edit`, fieldsIn(refused));
      const saved = await bob.post(`${claim}/edit`, fieldsIn(refusedAgain));
      expect([refused.status, refusedAgain.status, saved.status]).toEqual([409, 409, 303]);
      expect((await bob.get(claim)).text).toMatch(new RegExp(`${expected}.*Date 2 Mar 2025`));
    });

    test('an address that names nothing is a page, not a crash', async () => {
      for (const page of ['/claims/1', '/receipts/1', '/nowhere'])
        expect((await bob.get(page)).status).toBe(404);
      expect((await bob.get('/claims?page=x')).status).toBe(400);
    });
  });

  describe('an edit of an approved claim', () => {
    test('waits, shows what would change, and applies when it is approved', async () => {
      const claim = await approved({ receipt: pdf('draft 1', 'old.pdf') });
      await bob.fillIn(`${claim}/edit`, { amount: '15', receipt: pdf('draft 2') });
      await bob.fillIn(`${claim}/edit`, { receipt: pdf('draft 3', 'new.pdf') });
      await bob.fillIn(`${claim}/edit`, { description: 'Dinner' });
      expect((await ada.get(claim)).text).toContain(
        'Lunch Edit waiting This edit is waiting for approval For Lunch → Dinner Amount 12.50 EUR → 15.00 EUR ' +
          'Receipt old.pdf → new.pdf Approve edit Discard edit 12.50 EUR',
      );
      expect(await contentsOf(claim)).toEqual(['draft 1', 'draft 3']);
      expect([(await ada.press(claim, 'pay')).status, (await bob.press(claim, 'approve')).status]).toEqual([
        403, 403,
      ]);

      await ada.press(claim, 'approve');
      expect((await bob.get(claim)).text).toContain('Dinner Approved 15.00 EUR');
      expect([await contentsOf(claim), stored('draft')]).toEqual([['draft 3'], ['draft 3']]);
    });

    test('leaves no trace in the claim when it is discarded, rejected or typed back', async () => {
      const claim = await approved({ receipt: pdf('drop 1') });
      await bob.fillIn(`${claim}/edit`, { currency: 'USD', spentOn: '2024-02-29', receipt: pdf('drop 2') });
      expect((await bob.get(claim)).text).toMatch(/12\.50 EUR → 12\.50 USD Date .* → 29 Feb 2024/);
      await ada.press(claim, 'discard-edit');
      expect(stored('drop')).toEqual(['drop 1']);
      await bob.fillIn(`${claim}/edit`, { amount: '98' });
      await ada.press(claim, 'reject');
      await bob.fillIn(`${claim}/edit`, { amount: '99' });
      await bob.fillIn(`${claim}/edit`, { amount: '12,5' });
      expect((await bob.get(claim)).text).toContain('Lunch Approved 12.50 EUR');
    });
  });

  test('the history and the list say who changed a claim and when', async () => {
    const now = vi.spyOn(app.diContainer.cradle.clock, 'now');
    onTestFinished(() => now.mockRestore());
    now.mockReturnValue(new Date('2090-01-02T09:30Z'));
    const claim = await bob.submit({ description: 'Audited' });
    now.mockReturnValue(new Date('2090-01-03T16:45Z'));
    await ada.press(claim, 'reject');
    expect((await bob.get(claim)).text).toContain(
      'Bob submitted the claim 2 Jan 2090, 09:30 UTC Ada rejected the claim 3 Jan 2090, 16:45 UTC',
    );
    expect((await bob.get('/claims')).text).toContain(
      'Audited 2 Jan 2090 Changed by Ada 3 Jan 2090, 16:45 UTC',
    );
  });

  describe('payouts', () => {
    const hostile = '=1+1,"x"\r\n<b>\0?';

    test('by voucher and by bank transfer share a table, and each gateway writes its own file', async () => {
      await bob.fillIn('/account', { payoutMethod: 'voucher' });
      const first = await approved({ description: hostile, amount: '0.29' });
      await ada.press(first, 'pay');
      const voucher = JSON.parse(payoutText(first));
      expect(voucher).toMatchObject({
        email: 'bob@example.com',
        amount: '0.29',
        description: '=1+1,"x" <b> ?',
      });

      const mistyped = await bob.fillIn('/account', {
        payoutMethod: 'bank-transfer',
        iban: 'NO93 8601 1117 974',
      });
      expect([mistyped.status, mistyped.text]).toEqual([422, expect.stringContaining('not a valid IBAN')]);
      await bob.fillIn('/account', { payoutMethod: 'bank-transfer', iban: iban.toLowerCase() });
      const second = await approved({ description: hostile, amount: '1,200', currency: 'JPY' });
      await ada.press(second, 'pay');
      expect(payoutText(second)).toBe(
        'id,payee,iban,amount,currency,description\r\n' +
          `"${second.slice(8)}","Bob","NO9386011117947","1200","JPY","'=1+1,""x"" <b> ?"\r\n`,
      );

      expect((await bob.get(first)).text).toContain(`Paid by Voucher ${voucher.code}`);
      expect((await bob.get(second)).text).toContain('Paid by Bank transfer to the account ending in 7947');
      const sql = 'select method from payouts where id in (?, ?) order by method';
      const rows = await app.diContainer.cradle.orm.em.execute(sql, [first.slice(8), second.slice(8)]);
      expect(rows).toEqual([{ method: 'bank-transfer' }, { method: 'voucher' }]);
    });

    test('go only where the approver saw that they would', async () => {
      await bob.fillIn('/account', { payoutMethod: 'voucher' });
      const [claim, waiting] = [await approved(), await bob.submit()];
      const seenWaiting = await ada.fieldsOf(waiting);
      for (const [account, ending] of [
        [iban, '7947'],
        ['DE89370400440532013000', '3000'],
      ] as const) {
        const seen = await ada.fieldsOf(claim);
        await bob.fillIn('/account', { payoutMethod: 'bank-transfer', iban: account });
        const { status, text, html } = await ada.post(`${claim}/pay`, seen);
        expect([status, text]).toEqual([
          409,
          expect.stringMatching(/how its owner is paid.*Pay by bank transfer/),
        ]);
        expect(html).toContain(`ending in ${ending}?`);
      }
      const seen = await ada.fieldsOf(claim);
      await bob.fillIn('/account', {});
      expect((await ada.post(`${claim}/pay`, seen)).status).toBe(303);
      expect(payoutText(claim)).toContain('DE89370400440532013000');
      expect((await ada.post(`${waiting}/approve`, seenWaiting)).status).toBe(303);
    });

    test('a refused Pay shows the account that the approver saw, and the new one', async () => {
      await bob.fillIn('/account', { payoutMethod: 'bank-transfer', iban });
      const claim = await approved();
      const page = await ada.get(claim);
      expect(page.text).toContain(`Pay to Account ${iban}`);
      await bob.fillIn('/account', { iban: 'DE89370400440532013000' });
      const refused = await ada.post(`${claim}/pay`, fieldsIn(page));
      expect(refused.text).toContain(`Pay to Account ${iban} → Account DE89 3704 0044 0532 0130 00`);
      expect((await ada.post(`${claim}/pay`, fieldsIn(refused))).status).toBe(303);
    });

    test('a change of payout method holds up nothing but Pay', async () => {
      await bob.fillIn('/account', { payoutMethod: 'voucher' });
      const claim = await approved();
      const form = await bob.fieldsOf(`${claim}/edit`);
      await bob.fillIn('/account', { payoutMethod: 'bank-transfer', iban });
      const mistyped = await bob.post(`${claim}/edit`, { ...form, amount: 'x' });
      expect([mistyped.status, mistyped.text.includes('saved now')]).toEqual([422, false]);
      expect((await bob.post(`${claim}/edit`, { ...form, amount: '20' })).status).toBe(303);
      expect((await bob.post(`${claim}/edit`, { ...form, amount: '30' })).status).toBe(409);

      const page = await ada.fieldsOf(claim);
      await bob.fillIn('/account', { payoutMethod: 'voucher' });
      expect((await ada.post(`${claim}/approve`, page)).status).toBe(303);
      expect((await ada.get(claim)).text).toContain('Lunch Approved 20.00 EUR');
    });

    test('a double click pays once', async () => {
      const claim = await approved();
      const fields = await ada.fieldsOf(claim);
      const put = vi.spyOn(app.diContainer.cradle.disk, 'put').mockClear();
      const clicks = await Promise.all([1, 2, 3, 4].map(() => ada.post(`${claim}/pay`, fields)));
      expect(clicks.map(({ status }) => status).sort()).toEqual([303, 409, 409, 409]);
      expect(put).toHaveBeenCalledOnce();
      expect((await bob.get(claim)).text.match(/paid the claim/g)).toHaveLength(1);
    });

    test('one whose commit fails is never sent', async () => {
      const claim = await approved();
      const fields = await ada.fieldsOf(claim);
      const { orm, events } = app.diContainer.cradle;
      const commit = vi.fn().mockRejectedValueOnce(new Error('The commit failed'));
      orm.em.getEventManager().registerSubscriber({ beforeTransactionCommit: commit });
      expect((await ada.post(`${claim}/pay`, fields)).status).toBe(500);
      await events.deliver();
      expect([payoutsOf(claim), (await events.backlog()).waiting]).toEqual([[], 0]);
    });

    test('one whose file could not be written is sent at the next start', async () => {
      const claim = await approved();
      const folder = join(site.folder, 'files/payouts');
      rmSync(folder, { recursive: true, force: true });
      writeFileSync(folder, 'in the way');
      await ada.press(claim, 'pay');
      expect((await bob.get(claim)).text).toContain('not sent yet');
      expect((await bob.get('/claims')).text.match(/Not sent yet/g)).toHaveLength(1);
      for (let count = 0; count < 12; count++) await app.diContainer.cradle.events.deliver();
      rmSync(folder);
      await site.open();
      // The first instance's housekeeping may have got there first, and still be at it.
      await expect
        .poll(async () => (await bob.get(claim)).text, { timeout: 5000 })
        .not.toContain('not sent yet');
      expect([payoutsOf(claim).length, site.files('payouts').length]).toEqual([1, 1]);
    });
  });

  test('a double click submits once, but the same form with other values is another claim', async () => {
    const fields = {
      ...(await eve.fieldsOf('/claims/new')),
      description: 'Twice',
      amount: '1',
      receipt: pdf('twice'),
    };
    const clicks = await Promise.all([eve.post('/claims', fields), eve.post('/claims', fields)]);
    expect(clicks.map(({ status }) => status)).toEqual([303, 303]);
    expect(stored('twice')).toHaveLength(1);
    await eve.post('/claims', { ...fields, amount: '2' });
    expect((await eve.get('/claims')).text.match(/Twice/g)).toHaveLength(2);
  });
});
