import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { Site } from './site.ts';
import { pdf, Visitor } from './visitor.ts';

const isWindows = process.platform === 'win32';

// Without a limit of our own, the first connection would be held for 72 seconds and the second for 300.
test.skipIf(isWindows)(
  'SIGTERM lets an upload finish, and does not wait for one that has stalled',
  async () => {
    await using site = await Site.create();
    const { child, origin, transport } = await site.spawn();
    const ada = await Visitor.signUp(transport, 'ada');
    const data = new FormData();
    const fields = {
      ...(await ada.fieldsOf('/claims/new')),
      description: 'Taxi',
      amount: '9',
      receipt: pdf(),
    };
    for (const [name, value] of Object.entries(fields)) data.append(name, value);
    const encoded = new Response(data);
    const body = Buffer.from(await encoded.arrayBuffer());

    async function startUpload() {
      const headers = { ...Object.fromEntries(encoded.headers), cookie: ada.cookie, expect: '100-continue' };
      const upload = request(`${origin}/claims`, {
        method: 'POST',
        headers,
        agent: new Agent({ keepAlive: true }),
      });
      await once(upload, 'continue');
      upload.write(body.subarray(0, -20));
      return upload;
    }
    const [finishing, stalled] = [await startUpload(), await startUpload()];
    const ends = Promise.all([once(child, 'exit'), once(stalled, 'error')]);
    child.kill('SIGTERM');
    await expect
      .poll(
        () =>
          ada.get('/icon.svg').then(
            ({ status }) => status,
            () => 503,
          ),
        { timeout: 30_000 },
      )
      .toBe(503);
    child.kill('SIGTERM');

    const [response] = await once(finishing.end(body.subarray(-20)), 'response');
    expect(response.resume().statusCode).toBe(303);
    expect(await ends).toMatchObject([[0, null], [{ code: 'ECONNRESET' }]]);
    expect(site.files('receipts')).toHaveLength(1);
  },
);

test.skipIf(isWindows)('SIGTERM to `npm run serve` stops the server', async () => {
  await using site = await Site.create();
  const root = join(import.meta.dirname, '../../..');
  // Without the script that installs and builds first.
  const npm = ['npm', '--prefix', root, '--ignore-scripts', '--no-update-notifier', 'run', 'serve'];
  // npm itself must start on the real Node, not on pnpm's shell script for it, which passes no signal on.
  const PATH = `${dirname(process.execPath)}:${process.env.PATH}`;
  const { child, origin } = await site.spawn({ PATH }, () => npm);
  child.kill('SIGTERM');
  await once(child, 'exit');
  await expect(fetch(origin)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } });
});
