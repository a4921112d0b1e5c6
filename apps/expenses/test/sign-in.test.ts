import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readConfig } from '../src/config.ts';
import { databases, Site } from './site.ts';
import { fieldsIn, password, Visitor } from './visitor.ts';

describe.each(databases)('on %s', (database) => {
  test('a visitor signs up, out and in, whatever the case and spaces of the address', async () => {
    await using site = await Site.create(database);
    const { app, transport } = await site.open();
    for (const page of ['/', '/claims', '/account']) {
      expect((await new Visitor(transport).get(page)).headers.location).toBe('/sign-in');
    }
    const ada = await Visitor.signUp(transport, 'Ada', '  Ada@Example.COM ');
    expect((await ada.get('/account')).text).toContain('ada@example.com · You approve claims');
    expect(await app.diContainer.cradle.orm.em.execute('select password_hash as hash from users')).toEqual([
      { hash: expect.stringMatching(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$[^$]{22}\$[^$]{43}$/) },
    ]);

    const copied = Object.assign(new Visitor(transport), { cookie: ada.cookie });
    await ada.fillIn('/claims', {}, '/sign-out');
    expect((await copied.get('/claims')).headers.location).toBe('/sign-in');

    const wrong = await ada.fillIn('/sign-in', { email: 'ada@example.com', password: 'battery staple' });
    expect([wrong.status, fieldsIn(wrong)]).toMatchObject([401, { email: 'ada@example.com', password: '' }]);
    copied.cookie = ada.cookie;
    const right = await ada.fillIn('/sign-in', { email: 'ADA@example.com\t', password });
    expect(right.headers['set-cookie']).toMatch(/HttpOnly; SameSite=Lax/);
    expect((await ada.get('/claims')).status).toBe(200);
    expect((await copied.get('/claims')).status).toBe(303);

    const again = await new Visitor(transport).fillIn('/sign-up', {
      name: 'A',
      email: 'ADA@example.com',
      password,
    });
    expect([again.status, again.text]).toEqual([422, expect.stringContaining('already has an account')]);
  });

  test('of several first accounts at once, one approves claims', async () => {
    await using site = await Site.create(database);
    const { transport } = await site.open();
    const users = await Promise.all(['a', 'b', 'c', 'd'].map((name) => Visitor.signUp(transport, name)));
    const pages = await Promise.all(users.map((user) => user.get('/account')));
    expect(pages.filter(({ text }) => text.includes('You approve claims'))).toHaveLength(1);
  });

  test('signing in correctly uses up no attempts, and does not give back wrong ones', async () => {
    await using site = await Site.create(database);
    const { transport } = await site.open();
    await Visitor.signUp(transport, 'ada');
    const tries = [...Array(9).fill('wrong'), ...Array(11).fill(password), 'wrong', password];
    const statuses = [];
    for (const password of tries) {
      const fields = { email: 'ada@example.com', password };
      statuses.push((await new Visitor(transport).fillIn('/sign-in', fields)).status);
    }
    expect(statuses).toEqual([...Array(9).fill(401), ...Array(11).fill(303), 401, 429]);
  });

  test('only signing in stores a session', async () => {
    await using site = await Site.create(database);
    const { app, transport } = await site.open();
    const sessions = async () =>
      (await app.diContainer.cradle.orm.em.execute('select id from sessions')).length;
    const ada = new Visitor(transport);
    for (const page of ['/', '/sign-in', '/sign-up', '/nowhere']) await ada.get(page);
    expect((await ada.fillIn('/sign-in', { email: 'ada@example.com', password })).status).toBe(401);
    expect(await sessions()).toBe(0);
    await ada.fillIn('/sign-up', { name: 'Ada', email: 'ada@example.com', password });
    expect(await sessions()).toBe(1);
    await ada.fillIn('/claims', {}, '/sign-out');
    await ada.get('/sign-in');
    expect(await sessions()).toBe(0);
  });

  test('ten attempts at one account, over all instances, stop sign-in for five minutes', async () => {
    await using site = await Site.create(database);
    const [one, two] = [await site.open(), await site.open()];
    await Visitor.signUp(one.transport, 'ada');
    const attempt = async ({ transport }: typeof one, email: string, password: string) =>
      new Visitor(transport).fillIn('/sign-in', { email, password });
    for (let count = 0; count < 5; count++) {
      expect((await attempt(one, 'ada@example.com', 'wrong')).status).toBe(401);
      expect((await attempt(two, ' ADA@example.com', 'wrong')).status).toBe(401);
    }
    const refused = await attempt(one, 'ada@example.com', password);
    expect([refused.status, refused.text]).toEqual([429, expect.stringContaining('Too many attempts')]);
    expect((await attempt(one, 'bob@example.com', password)).status).toBe(401);

    vi.setSystemTime(Date.now() + 301_000);
    onTestFinished(() => void vi.useRealTimers());
    expect((await attempt(one, 'ada@example.com', password)).status).toBe(303);
  });
});

test('one address cannot work through a list of accounts', async () => {
  await using site = await Site.create();
  const visitor = new Visitor((await site.open()).transport);
  const fields = await visitor.fieldsOf('/sign-in');
  const attempts = Array.from({ length: 201 }, (_, n) =>
    visitor.post('/sign-in', { ...fields, email: `${n}@x` }),
  );
  expect((await Promise.all(attempts)).filter(({ status }) => status === 429)).toHaveLength(1);
});

test('a link opened before signing in is followed afterwards, if it is one of ours', async () => {
  await using site = await Site.create();
  const { transport } = await site.open();
  const claim = await (await Visitor.signUp(transport, 'ada')).submit();
  const email = 'ada@example.com';
  for (const link of [claim, `${claim}/edit`, '/claims/new', '/account']) {
    const ada = new Visitor(transport);
    expect((await ada.get(`${link}?from=mail`)).headers.location).toBe('/sign-in');
    const page = await ada.get('/sign-in');
    expect(page.html).toContain(`/sign-up?next=${encodeURIComponent(link)}`);
    const wrong = await ada.post('/sign-in', { ...fieldsIn(page), email, password: 'wrong' });
    expect((await ada.post('/sign-in', { ...fieldsIn(wrong), password })).headers.location).toBe(link);
    expect((await ada.get(`/sign-in?next=${link}`)).headers.location).toBe(link);
  }

  const undecided = new Visitor(transport);
  for (const link of [claim, '/']) await undecided.get(link);
  expect((await undecided.fillIn('/sign-in', { email, password })).headers.location).toBe('/claims');

  for (const next of [
    'https://other.example/claims/1',
    '//other.example',
    '/\\other.example',
    '/claims/../x',
  ]) {
    const reply = await new Visitor(transport).fillIn('/sign-in', { email, password, next });
    expect(reply.headers.location, next).toBe('/claims');
  }
});

test('a sign-in form in a second tab still works, and its token opens nothing else', async () => {
  await using site = await Site.create();
  const { transport } = await site.open();
  for (const name of ['ada', 'bob']) await Visitor.signUp(transport, name);
  const visitor = new Visitor(transport);
  const openTab = async (next: string): Promise<Record<string, string>> => ({
    ...(await visitor.fieldsOf(`/sign-in?next=${next}`)),
    email: 'ada@example.com',
    password,
  });
  const [first, second, third] = [
    await openTab('/account'),
    await openTab('/claims/new'),
    await openTab('/account'),
  ];
  expect((await visitor.post('/sign-in', first)).headers.location).toBe('/account');
  const accountForm = await visitor.fieldsOf('/account');

  const wrong = await visitor.post('/sign-in', { ...second, password: 'wrong' });
  expect(wrong.status).toBe(401);
  expect((await visitor.post('/sign-in', { ...fieldsIn(wrong), password })).headers.location).toBe(
    '/claims/new',
  );
  expect((await visitor.post('/account', accountForm)).status).toBe(303);
  expect((await visitor.post('/account', { ...accountForm, _csrf: String(first._csrf) })).status).toBe(403);

  expect((await visitor.post('/sign-in', { ...third, email: 'bob@example.com' })).status).toBe(303);
  expect((await visitor.get('/account')).text).toContain('bob@example.com');
});

test("a visitor's token is worth nothing with another visitor's cookie, or with none", async () => {
  await using site = await Site.create();
  const { transport } = await site.open();
  const fields = await new Visitor(transport).fieldsOf('/sign-in');
  expect((await new Visitor(transport).post('/sign-in', fields)).status).toBe(403);
  expect((await new Visitor(transport).fillIn('/sign-in', fields)).status).toBe(403);
});

test('sign-up names every mistake at once', async () => {
  await using site = await Site.create();
  const visitor = new Visitor((await site.open()).transport);
  const { status, text } = await visitor.fillIn('/sign-up', { name: ' ', email: 'ada', password: 'short' });
  expect(status).toBe(422);
  expect(text).toMatch(/Enter your name.*Enter an email address.*Use at least 8/);
});

test("every POST needs its own session's CSRF token", async () => {
  await using site = await Site.create();
  const { transport } = await site.open();
  const ada = await Visitor.signUp(transport, 'ada');
  const claim = await ada.submit();
  const { _csrf = '' } = await new Visitor(transport).fieldsOf('/sign-in');
  const buttons = ['edit', 'approve', 'reject', 'discard-edit', 'pay', 'delete'].map(
    (name) => `${claim}/${name}`,
  );
  for (const action of ['/sign-in', '/sign-up', '/sign-out', '/account', '/claims', ...buttons]) {
    for (const reply of [
      await ada.post(action, { version: '1' }),
      await ada.post(action, { _csrf, version: '1' }),
    ]) {
      expect([reply.status, reply.text], action).toEqual([403, expect.stringContaining('form has expired')]);
    }
  }
});

test('each site makes a secret of its own and keeps it, unless it is given one', async () => {
  await using first = await Site.create();
  await using second = await Site.create();
  const instances = [await first.open(), await second.open()] as const;
  const sql = "select value from settings where name = 'session-secret'";
  const secrets = await Promise.all(instances.map(({ app }) => app.diContainer.cradle.orm.em.execute(sql)));
  expect(secrets[0]).toEqual([{ value: expect.stringMatching(/^[0-9a-f]{64}$/) }]);
  expect(secrets[0]).not.toEqual(secrets[1]);

  const ada = await Visitor.signUp(instances[0].transport, 'ada');
  ada.transport = (await first.open()).transport;
  expect((await ada.get('/claims')).status).toBe(200);
  ada.transport = (await first.open({ SESSION_SECRET: 'another secret of 32 characters!' })).transport;
  expect((await ada.get('/claims')).status).toBe(303);
});

test('the cookie is for HTTPS only behind a trusted proxy that speaks it', async () => {
  await using site = await Site.create();
  const { app } = await site.open({ TRUST_PROXY: 'loopback' });
  const reply = await app.inject({ url: '/sign-in', headers: { 'x-forwarded-proto': 'https' } });
  expect(reply.headers['set-cookie']).toContain('; Secure');
});

test.each(
  Object.entries({
    PORT: 'x',
    SESSION_SECRET: 'short',
    HOME_CURRENCY: 'XXX',
    DATABASE_URL: 'a.db',
    RATES_URL: 'b',
  }),
)('a wrong %s is named', (name, value) => {
  expect(() => readConfig({ [name]: value })).toThrow(name);
});
