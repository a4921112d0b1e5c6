import { expect, test } from 'vitest';
import { Site } from './site.ts';
import { fieldsIn, pdf, Visitor } from './visitor.ts';

test.skipIf(process.platform === 'win32')(
  'an upload that does not fit leaves no part of itself, and its form says why and keeps the rest',
  async () => {
    await using site = await Site.create();
    // No file of this process can grow past 1 MB, or 2 MB where the shell counts in larger blocks.
    const { transport } = await site.spawn({}, (server) => [
      '/bin/sh',
      '-c',
      'ulimit -f 2048; exec "$@"',
      'sh',
      ...server,
    ]);
    const ada = await Visitor.signUp(transport, 'ada');
    const claim = await ada.submit();
    const files = site.files('receipts');
    const typed = { description: 'Hotel', amount: '€80' };
    const receipt = pdf('x'.repeat(3_000_000), 'hotel.pdf');
    for (const [page, action] of [['/claims/new', '/claims'], [`${claim}/edit`]] as [string, string?][]) {
      const full = await ada.fillIn(page, { ...typed, receipt }, action);
      expect([full.status, fieldsIn(full)]).toMatchObject([507, typed]);
      expect(full.text).toMatch(/disk is full, so nothing was saved.*could not keep hotel\.pdf/);
      const refused = await ada.fillIn(page, { ...typed, amount: '$80', receipt }, action);
      expect([refused.status, fieldsIn(refused).heldFile]).toEqual([422, undefined]);
      expect(refused.text).toMatch(/chosen currency is EUR.*could not keep hotel\.pdf/);
    }
    expect([site.files('receipts'), site.files('temporary')]).toEqual([files, []]);
    expect((await ada.get(claim)).text).toMatch(/Lunch.*12\.50 EUR/);
    await ada.submit();
  },
);

test('after SQLite has run out of room in a transaction, the next request is served', async () => {
  await using site = await Site.create();
  const { app, transport } = await site.open();
  const ada = await Visitor.signUp(transport, 'ada');
  const { em } = app.diContainer.cradle.orm;
  // It cannot be set below the present size.
  await em.execute('pragma max_page_count = 1');
  const tooMuch = em
    .fork()
    .transactional((em) => em.execute("insert into settings values ('x', zeroblob(1000000))"));
  await expect(tooMuch).rejects.toThrow('disk is full');
  expect((await ada.get('/claims')).status).toBe(200);

  // Until the pages that it has are used up.
  const typed = { description: '東'.repeat(200) };
  let reply = await ada.trySubmit(typed);
  for (let tries = 0; tries < 50 && reply.status === 303; tries++) reply = await ada.trySubmit(typed);
  expect([reply.status, fieldsIn(reply)]).toMatchObject([507, typed]);
});
