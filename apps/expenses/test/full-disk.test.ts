import { expect, test } from 'vitest';
import { Site } from './site.ts';
import { pdf, Visitor } from './visitor.ts';

test.skipIf(process.platform === 'win32')(
  'an upload that does not fit leaves no part of itself',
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
    expect((await ada.trySubmit({ receipt: pdf('x'.repeat(3_000_000)) })).status).toBe(500);
    expect([site.files('receipts'), site.files('temporary')]).toEqual([[], []]);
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
});
