import { once } from 'node:events';
import { utimesSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parse } from 'content-disposition';
import type { FastifyInstance } from 'fastify';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Site } from './site.ts';
import { fieldsIn, pdf, Visitor } from './visitor.ts';

const markup = `"><script>alert('x')</script>&amp;`;
const tenMegabytes = 10 * 1024 * 1024;
let site: Site;
let app: FastifyInstance;
let user: Visitor;

beforeAll(async () => {
  site = await Site.create();
  const instance = await site.open();
  app = instance.app;
  user = await Visitor.signUp(instance.transport, markup, '"<script>"@example.com');
});
afterAll(() => site[Symbol.asyncDispose]());

test('markup stays text on every page', async () => {
  const claim = await user.submit({ description: markup, receipt: pdf('', '<script>.pdf') });
  await user.press(claim, 'approve');
  await user.fillIn(`${claim}/edit`, { description: `${markup}!` });
  const pages = await Promise.all(['/claims', claim, '/account'].map((page) => user.get(page)));
  for (const page of pages) expect(page.text).toContain(markup);
  const forms = [
    await user.get(`${claim}/edit`),
    await user.trySubmit({ description: `${markup}!`, amount: markup }),
  ];
  for (const form of forms) expect(fieldsIn(form).description).toBe(`${markup}!`);
  for (const { html, headers } of [...pages, ...forms]) {
    expect(html).not.toContain('<script>');
    expect(headers['content-security-policy']).toContain("default-src 'self'");
  }
});

test.each([
  ['../../etc/passwd', 'passwd.pdf'],
  ['Kvittering før 東京 🧾.PDF', 'Kvittering før 東京 🧾.PDF'],
  ["a'; b=(c).html", "a'; b=(c).html.pdf"],
  ['Reçu "café".pdf', 'Reçu "café".pdf'],
  ['Rec\u0327u\r\n50%25.pdf', 'Reçu 50%25.pdf'],
  ['x\u202Efdp.exe', 'x fdp.exe.pdf'],
  [`${'🧾'.repeat(200)}x.pdf`, `${'🧾'.repeat(57)}x.pdf`],
])('the file name %j reaches the header as text, and never the disk', async (name, expected) => {
  const [receipt] = await user.receiptsOf(await user.submit({ receipt: pdf('', name) }));
  const header = receipt?.headers['content-disposition'] ?? '';
  expect(header).toMatch(/^inline; filename="[\w .-]+"; filename\*=UTF-8''[\w.%~!-]+$/);
  expect(parse(header).parameters.filename).toBe(expected);
  expect(receipt?.headers).toMatchObject({
    'content-type': 'application/pdf',
    'x-content-type-options': 'nosniff',
  });
  for (const file of site.files('receipts')) expect(file).toMatch(/receipts.[0-9a-f]{2}.[0-9a-f-]{36}$/);
});

test.each([
  ['image/jpeg', '\xFF\xD8\xFF\xE0'],
  ['image/png', '\x89PNG\r\n\x1A\n'],
  ['image/webp', 'RIFF\n\0\0\0WEBPVP8 '],
  ['image/heic', '\0\0\0\x18ftypheic'],
  ['image/heic', '\0\0\0\x18ftypheix'],
  ['image/heic', '\0\0\0\x18ftypmif1'],
  ['image/avif', '\0\0\0\x1Cftypavif'],
  ['image/gif', 'GIF89a'],
  ['image/bmp', 'BM\x36\x10\0\0\0\0\0\0\x36'],
  ['image/tiff', 'II*\0\x10\0\0\0\x01'],
  ['image/tiff', 'MM\0*'],
  ['application/pdf', '\xEF\xBB\xBF\r\n%PDF-1.7'],
  ['application/pdf', `%PDF-${'\xFE'.repeat(tenMegabytes - 5)}`],
])('%s comes back byte for byte, whatever its sender called it', async (type, content) => {
  const bytes = Buffer.from(content, 'latin1');
  const claim = await user.submit({ receipt: new File([bytes], 'a.txt', { type: 'text/html' }) });
  const [receipt] = await user.receiptsOf(claim);
  expect([receipt?.headers['content-type'], receipt?.bytes.equals(bytes)]).toEqual([type, true]);
});

test.each([
  ['over 10 MB', { receipt: pdf('x'.repeat(tenMegabytes - 8)) }],
  ['not a photo', { receipt: new File(['<html>'], 'a.png', { type: 'image/png' }) }],
  ['not a photo', { receipt: new File(['<svg onload="alert(1)"/>'], 'a.svg', { type: 'image/svg+xml' }) }],
  ['not a photo', { receipt: new File(['BMW service, 120 EUR'], 'a.bmp') }],
  ['That file is empty', { receipt: new File([], 'empty.pdf') }],
  ['the chosen currency is NOK', { amount: '€12' }],
  ['Enter what the expense was for', { description: '\u200B' }],
  ['Attach the receipt', { receipt: new File([], '') }],
  ['could mean two things', { amount: '1,234' }],
  ['Enter the date', { spentOn: '2025-02-30' }],
  ['in the future', { spentOn: '2999-01-01' }],
  ['at most 200', { description: 'x'.repeat(201) }],
])('“%s” refuses the claim, and the form keeps what was typed', async (message, mistake) => {
  const files = site.files('receipts');
  const typed = { description: 'Taxi', amount: ' 9,5 ', currency: 'NOK', spentOn: '2025-01-02' };
  const { receipt = pdf(), ...sent } = { receipt: undefined, ...typed, ...mistake };
  const reply = await user.trySubmit({ ...sent, receipt });
  expect([reply.status, reply.text]).toEqual([422, expect.stringContaining(message)]);
  expect(fieldsIn(reply)).toMatchObject(sent);
  expect(site.files('receipts')).toEqual(files);
});

test('a refused form keeps its file through further mistakes, for its sender alone', async () => {
  const first = await user.trySubmit({ amount: '12²', receipt: pdf('held', 'Reçu.pdf') });
  expect(first.text).toContain('Leave this empty to keep Reçu.pdf');
  const second = await user.post('/claims', { ...fieldsIn(first), amount: '$12' });
  const fields = { ...fieldsIn(second), amount: '€12', receipt: new File([], '') };

  const other = await Visitor.signUp(user.transport, 'other');
  const foreign = await other.post('/claims', { ...fields, ...(await other.fieldsOf('/claims')) });
  expect([foreign.status, foreign.text]).toEqual([422, expect.stringContaining('Choose it again')]);

  const claim = String((await user.post('/claims', fields)).headers.location);
  expect((await user.get(claim)).text).toMatch(/12\.00 EUR.*Reçu\.pdf/);
  expect((await user.receiptsOf(claim)).map(({ html }) => html)).toEqual(['%PDF-1.4 held']);
});

test('a kept file is deleted after an hour, and an edit that counted on it says so', async () => {
  const claim = await user.submit();
  const refused = await user.fillIn(`${claim}/edit`, { amount: '', receipt: pdf('late') });
  const held = site.files('temporary');
  await site.open();
  expect(site.files('temporary')).toEqual(held);
  const partial = join(site.folder, 'files/temporary/.left-by-a-crash.partial');
  writeFileSync(partial, '');

  const longAgo = new Date(Date.now() - 3_700_000);
  for (const file of [...held, partial]) utimesSync(file, longAgo, longAgo);
  await site.open();
  expect(site.files('temporary')).toEqual([]);
  const late = await user.post(`${claim}/edit`, { ...fieldsIn(refused), amount: '1' });
  expect([late.status, late.text]).toEqual([422, expect.stringContaining('Choose it again')]);
});

const part = (name: string, more = '') =>
  `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n`;
const headers = () => ({ cookie: user.cookie, 'content-type': 'multipart/form-data; boundary=b' });

test('a huge upload is refused before it has all arrived', async () => {
  const { _csrf } = await user.fieldsOf('/claims/new');
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });
  const upload = request(`${origin}/claims`, {
    method: 'POST',
    headers: { ...headers(), 'content-length': 1e9 },
  });
  upload.write(
    `${part('_csrf')}${_csrf}\r\n${part('description')}Taxi\r\n${part('receipt', '; filename="a.pdf"')}`,
  );
  upload.write(Buffer.alloc(tenMegabytes + 100_000));
  const [response] = await once(upload, 'response');
  expect(await text(response)).toMatch(/value="Taxi".*over 10 MB/s);
  upload.destroy();
});

test('a form that is cut short, or is no form, gets a message', async () => {
  const body = `${part('receipt', '; filename="a.pdf"')}%PDF-`;
  const cut = await app.inject({ method: 'POST', url: '/claims', headers: headers(), body });
  expect([cut.statusCode, cut.body]).toEqual([400, expect.stringContaining('damaged or incomplete')]);
  const json = await app.inject({
    method: 'POST',
    url: '/claims',
    headers: { cookie: user.cookie },
    body: {},
  });
  expect(json.statusCode).toBe(415);
});
