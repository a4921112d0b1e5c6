import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { databases, hasPostgres, Site } from './site.ts';
import { pdf, type Transport, Visitor } from './visitor.ts';

// Starting processes is slow on a busy machine.
vi.setConfig({ testTimeout: 180_000 });

const receiptFor = (description: string) => pdf(`${description} ${'x'.repeat(300_000)} end`);

test.each(databases)('on %s, no kill parts a claim from its receipt or its payout', async (database) => {
  await using site = await Site.create(database);
  // This instance only inspects what the killed ones leave.
  const { app, transport } = await site.open();
  const { cookie } = await Visitor.signUp(transport, 'ada');
  const query = (sql: string) => app.diContainer.cradle.orm.em.execute<Record<string, string>[]>(sql);
  const confirmed = new Set<string>();
  let serial = 0;

  async function work(user: Visitor): Promise<never> {
    for (;;) {
      const number = serial++;
      const claim = await user.submit({ description: `new ${number}`, receipt: receiptFor(`new ${number}`) });
      const id = claim.slice(8);
      confirmed.add(id);
      await user.fillIn(`${claim}/edit`, {
        description: `edit ${number}`,
        receipt: receiptFor(`edit ${number}`),
      });
      if (number % 2 === 0) confirmed.delete(id);
      for (const button of number % 2 === 0 ? ['delete'] : ['approve', 'pay'])
        await user.press(claim, button);
    }
  }

  for (const answers of [2, 5, 8, 13, 21, 34]) {
    const { child, transport } = await site.spawn();
    let count = 0;
    // Straight after an answer to one user, while the others are at whatever point they have reached.
    const killing: Transport = async (url, request) => {
      const reply = await transport(url, request);
      expect(reply.status).toBeLessThan(400);
      if (request.method === 'POST' && ++count === answers) child.kill('SIGKILL');
      return reply;
    };
    const users = [1, 2, 3, 4].map(() => Object.assign(new Visitor(killing), { cookie }));
    const [, ...ends] = await Promise.all([
      once(child, 'exit'),
      ...users.map((user) => work(user).catch((error) => error.name)),
    ]);
    expect(ends).toEqual(Array(4).fill('TypeError'));

    const files = new Map(site.files('receipts').map((file) => [basename(file), file]));
    const rows = await query(
      'select c.id, c.description, r.id as receipt from claims c left join receipts r on r.claim_id = c.id',
    );
    expect(rows.map(({ id }) => id)).toEqual(expect.arrayContaining([...confirmed]));
    for (const { description = '', receipt = '' } of rows) {
      const file = files.get(receipt);
      expect(file && readFileSync(file, 'utf8') === (await receiptFor(description).text()), description).toBe(
        true,
      );
    }
  }

  // An event that a killed instance had taken is free again when its lease runs out.
  const { events } = app.diContainer.cradle;
  vi.setSystemTime(Date.now() + 60_000);
  onTestFinished(() => void vi.useRealTimers());
  await site.open();
  await expect.poll(async () => (await events.backlog()).waiting, { timeout: 30_000 }).toBe(0);
  const paid = await query("select id from claims where status = 'paid' order by id");
  expect(paid.length).toBeGreaterThan(0);
  expect(site.files('payouts').map((file) => JSON.parse(readFileSync(file, 'utf8')).id)).toEqual(
    paid.map(({ id }) => id),
  );
});

test('two instances can start together on an empty folder, and stop cleanly', async () => {
  await using site = await Site.create();
  const [one, two] = await Promise.all([site.spawn(), site.spawn()]);
  const ada = await Visitor.signUp(one.transport, 'ada');
  ada.transport = two.transport;
  expect((await ada.get('/claims')).status).toBe(200);
  await expect(site.spawn({ PORT: new URL(one.origin).port })).rejects.toThrow('Set PORT to a free port');
  one.child.kill('SIGTERM');
  expect(await once(one.child, 'exit')).toEqual([0, null]);
});

test('two instances on one SQLite file answer every request', async () => {
  await using site = await Site.create();
  const instances = await Promise.all([site.spawn(), site.spawn()]);
  const { cookie } = await Visitor.signUp(instances[0].transport, 'ada');
  await Promise.all(
    [...instances, ...instances, ...instances].map(async ({ transport }) => {
      const user = Object.assign(new Visitor(transport), { cookie });
      for (let round = 0; round < 4; round++) {
        const claim = await user.submit();
        expect((await user.fillIn(`${claim}/edit`, { receipt: pdf('other') })).status).toBe(303);
        for (const button of ['approve', 'pay']) expect((await user.press(claim, button)).status).toBe(303);
      }
    }),
  );
  await expect.poll(() => site.files('payouts').length, { timeout: 30_000 }).toBe(24);
});

test.skipIf(!hasPostgres)(
  'two instances on PostgreSQL serve 50 users at once, each as themselves',
  async () => {
    await using site = await Site.create('PostgreSQL');
    const [one, two] = await Promise.all([site.spawn(), site.spawn()]);
    const alternating = (turn: number): Transport => {
      return (url, request) => (turn++ % 2 ? one : two).transport(url, request);
    };
    const approver = await Visitor.signUp(alternating(0), 'approver');
    const names = Array.from({ length: 50 }, (_, index) => `user${index + 10}`);

    const claims = await Promise.all(
      names.map(async (name, index) => {
        const user = await Visitor.signUp(alternating(index), name);
        const claim = await user.submit({ description: `Taxi of ${name}`, receipt: pdf(name) });
        expect((await user.fillIn(`${claim}/edit`, { amount: '20' })).status).toBe(303);
        expect(new Set((await user.get('/claims')).text.match(/user\d+/g))).toEqual(new Set([name]));
        expect((await user.receiptsOf(claim)).map(({ html }) => html)).toEqual([`%PDF-1.4 ${name}`]);
        return claim;
      }),
    );

    const { em } = (await site.open()).app.diContainer.cradle.orm;
    const rows = await em.execute(`select c.description, array(
      select name from users u join (
        select unnest(array[c.owner_id, c.created_by_id, c.updated_by_id]) as id
        union all select created_by_id from claim_events where claim_id = c.id) a on a.id = u.id
    ) as authors from claims c order by 1`);
    expect(rows).toEqual(
      names.map((name) => ({ description: `Taxi of ${name}`, authors: Array(5).fill(name) })),
    );

    for (const claim of claims.slice(0, 5)) {
      await approver.press(claim, 'approve');
      const fields = await approver.fieldsOf(claim);
      const clicks = await Promise.all([
        approver.post(`${claim}/pay`, fields),
        approver.post(`${claim}/pay`, fields),
      ]);
      expect(clicks.map(({ status }) => status).sort()).toEqual([303, 409]);
    }
    expect(site.files('payouts')).toHaveLength(5);
  },
);

test.skipIf(!hasPostgres)('an instance outlives its connections to PostgreSQL', async () => {
  await using site = await Site.create('PostgreSQL');
  const ada = await Visitor.signUp((await site.spawn()).transport, 'ada');
  const { em } = (await site.open()).app.diContainer.cradle.orm;
  await em.execute(`select pg_terminate_backend(pid, 5000) from pg_stat_activity
    where datname = current_database() and pid <> pg_backend_pid()`);
  await expect.poll(async () => (await ada.get('/claims')).status).toBe(200);
});
