import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Site } from './site.ts';
import { Visitor } from './visitor.ts';

let answer: (response: ServerResponse) => unknown;
const lookups: unknown[] = [];
const service = createServer((request, response) => {
  lookups.push(request.url);
  answer(response);
});
let site: Site;
let user: Visitor;

beforeAll(async () => {
  await once(service.listen(0, '127.0.0.1'), 'listening');
  site = await Site.create();
  const RATES_URL = `http://127.0.0.1:${(service.address() as AddressInfo).port}/latest?key=1`;
  user = await Visitor.signUp((await site.open({ RATES_URL })).transport, 'ada');
  await user.submit({ description: 'Oldest', currency: 'GBP' });
  for (let count = 0; count < 50; count++) {
    await user.submit({ amount: '110', currency: ['USD', 'JPY', 'EUR'][count % 3] ?? '' });
  }
});
afterAll(async () => {
  service.close().closeAllConnections();
  await site[Symbol.asyncDispose]();
});

test('a page makes one lookup, for the currencies on it, and other requests make none', async () => {
  answer = (response) => response.end('{ "base": "EUR", "rates": { "USD": 1.25, "JPY": 200, "GBP": 5e-1 } }');
  const first = await user.get('/claims');
  expect(first.text.match(/110\.00 USD ≈ 88\.00 EUR/g)).toHaveLength(17);
  expect(first.text.match(/110 JPY ≈ 0\.55 EUR/g)).toHaveLength(17);
  expect(first.text).toMatch(/latest exchange rates.*Older/);
  const second = await user.get('/claims?page=2');
  expect(second.text).toMatch(/Oldest.*12\.50 GBP ≈ 25\.00 EUR.*Newer/);
  await user.get(`${second.html.match(/\/claims\/[\w-]{36}/)}/edit`);
  expect(lookups).toEqual(['/latest?key=1&base=EUR&symbols=JPY%2CUSD', '/latest?key=1&base=EUR&symbols=GBP']);
});

test.each<[string, typeof answer]>([
  ['hangs up', (response) => response.destroy()],
  ['never answers', () => {}],
  ['stops halfway', (response) => response.write('{ "rates":')],
  ['fails', (response) => response.writeHead(503).end('{ "rates": { "USD": 1 } }')],
  ['sends a web page', (response) => response.end('<html>')],
  ['sends useless rates', (response) => response.end('{ "rates": { "USD": 0, "JPY": -1 } }')],
  ['ignores the base', (response) => response.end('{ "base": "CHF", "rates": { "USD": 1 } }')],
])('the page works when the service %s', async (_fault, fault) => {
  answer = fault;
  const { status, text } = await user.get('/claims');
  expect([status, text]).toEqual([200, expect.stringContaining('110.00 USD No rate right now')]);
});

test('without a service, the rates are marked as sample data', async () => {
  const { transport } = await site.open({ HOME_CURRENCY: 'gbp' });
  const { text } = await Object.assign(new Visitor(transport), { cookie: user.cookie }).get('/claims');
  expect(text).toMatch(/110\.00 USD ≈ 85\.00 GBP.*sample data, not real exchange rates/);
});
