import { Scope } from '@nestjs/common';
import { ContextIdFactory } from '@nestjs/core';
import { afterEach, describe, expect, test } from 'vitest';
import { platforms } from './start.ts';
import { startTwin } from './twin-application.ts';

type Headers = Record<string, string>;

interface SetUp {
  options: {
    registerRequestContext?: boolean;
    scope?: Scope;
    forkOptions?: { useContext?: boolean; schema?: string };
  };
  appliesMiddleware?: boolean;
}

const off = { registerRequestContext: false };
const setUps = (schema: string | undefined): [string, SetUp][] => [
  ["Nest's defaults", { options: {} }],
  ['scope: REQUEST', { options: { scope: Scope.REQUEST, forkOptions: { schema } } }],
  [
    'a fork that ignores contexts',
    { options: { scope: Scope.REQUEST, forkOptions: { useContext: false, schema } } },
  ],
  ['MikroOrmMiddleware applied by hand', { options: off, appliesMiddleware: true }],
  ['no MikroOrmMiddleware', { options: off }],
  [
    'no MikroOrmMiddleware and scope: REQUEST',
    { options: { ...off, scope: Scope.REQUEST, forkOptions: { schema } } },
  ],
];

/** Each is a route, and the middleware that runs in `app.use()` and before and after `MikroOrmMiddleware`. */
function requestsFor({ options, appliesMiddleware }: SetUp): [string, Headers][] {
  const hasContext = appliesMiddleware || options.registerRequestContext !== false;
  const first: Headers[] = ['use', 'before', 'after'].flatMap((place) =>
    ['context', 'pooled', 'lost'].map((name) => ({ [place]: name })),
  );
  const requests = [{}, ...first].flatMap((headers: Headers) => {
    const routes = ['injected', 'behind-scoped-middleware', 'provided', 'durable'];
    // With no context, a kept fork would be one identity map for all requests.
    const isLost = headers.after === 'lost' || (headers.before === 'lost' && !appliesMiddleware);
    if (hasContext && !isLost) routes.push('kept');
    return routes.map((route): [string, Headers] => [route, headers]);
  });

  for (const after of ['fork', 'loadNote', 'loadMemo']) {
    for (const earlier of [{}, { use: 'context' }, { before: 'context' }] as Headers[])
      requests.push(['injected', { ...earlier, after }]);
    // Without a context of its own after that, two requests would load into one identity map.
    if (appliesMiddleware || after === 'fork')
      for (const before of ['pooled', 'lost']) requests.push(['injected', { before, after }]);
    requests.push(['injected', { use: 'context', before: after }]);
  }
  // On SQLite, a query outside the transaction would wait for it.
  if (options.forkOptions?.useContext === false) return requests;
  const transactions: Headers[] = [{ after: 'begin' }, { use: 'transactional' }, { after: 'transactional' }];
  if (!hasContext) transactions.push({ use: 'begin' }, { use: 'begin', after: 'loadNote' });
  for (const headers of transactions)
    requests.push(['injected', headers], ['injected', { ...headers, fails: 'yes' }]);
  return requests;
}

afterEach(() => ContextIdFactory.apply(undefined as never));

const { POSTGRES_URL, SLOW } = process.env;
const places = [
  { name: 'Express and SQLite', adapter: platforms.Express, postgresUrl: undefined },
  ...(SLOW ? [{ name: 'Fastify and SQLite', adapter: platforms.Fastify, postgresUrl: undefined }] : []),
  ...(POSTGRES_URL
    ? [{ name: 'Express and PostgreSQL', adapter: platforms.Express, postgresUrl: POSTGRES_URL }]
    : []),
];

describe.each(places)('on $name', (place) => {
  test.each(setUps(place.postgresUrl && 'acme'))(
    "with %s, the module changes no row and no identity, and each entity has its request's user",
    async (_name, setUp) => {
      const tenant = ContextIdFactory.create();
      ContextIdFactory.apply({ attach: (id) => (info) => (info.isTreeDurable ? tenant : id) });
      const plain = await startTwin({ ...place, ...setUp, hasModule: false });
      const injected = await startTwin({ ...place, ...setUp, hasModule: true });
      const requests = requestsFor(setUp);
      for (const twin of [plain, injected]) await twin.seed(requests.map((_, index) => index * 10 + 1));

      const [expected, actual]: [object[], object[]] = [[], []];
      for (const [index, [route, middleware]] of requests.entries()) {
        const user = `user ${index}`;
        const headers = { ...middleware, user, row: `${index * 10 + 1}` };
        const answer = await plain.call(`/${route}`, headers);
        // Without the module, this request has no entity manager at all.
        if (answer.error?.includes('global EntityManager')) continue;
        expect(answer.error).toBe(middleware.fails && 'failed');
        expected.push({ route, middleware, ...answer, ...(answer.seen && { users: Array(5).fill(user) }) });
        actual.push({ route, middleware, ...(await injected.call(`/${route}`, headers)) });
      }
      expect(actual).toEqual(expected);
      expect(await injected.written()).toEqual(await plain.written());
      expect(expected.length).toBeGreaterThan(30);
    },
  );
});
