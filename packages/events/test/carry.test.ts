import { AsyncLocalStorage } from 'node:async_hooks';
import { DomainEvents, publishing } from '@mikro-inject/events';
import { context, propagation, ROOT_CONTEXT, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { afterAll, describe, expect, test } from 'vitest';
import { code, openShop } from './shop.ts';

const exporter = new InMemorySpanExporter();
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
provider.register();
afterAll(() => provider.shutdown());

const tracer = trace.getTracer('shop');
const signedIn = new AsyncLocalStorage<string | undefined>();

const userAndTrace = {
  carry() {
    const headers = {};
    propagation.inject(context.active(), headers);
    return { user: signedIn.getStore(), headers };
  },
  scope(run, { handler, carried }) {
    const parent = propagation.extract(ROOT_CONTEXT, carried?.headers ?? {});
    return tracer.startActiveSpan(handler, {}, parent, (span) =>
      signedIn.run(carried?.user, run).finally(() => span.end()),
    );
  },
};

describe.each(['in memory', 'with an outbox'])('%s', (mode) => {
  test('a handler knows the user and the trace that raised its event', async () => {
    const { events, pay, seen, delivered } = await openShop({ mode, ...userAndTrace });
    exporter.reset();
    events.on('paid', 'send-receipt', ({ payload }, { carried }) => {
      tracer.startSpan(`mail to ${payload}`).end();
      seen.push([payload, carried.user, signedIn.getStore()]);
    });
    const request = (user) =>
      tracer.startActiveSpan(`request of ${user}`, (span) =>
        signedIn.run(user, () => pay(user)).finally(() => span.end()),
      );
    await Promise.all(['ada', 'bob'].map(request));
    expect((await delivered()).sort()).toEqual([Array(3).fill('ada'), Array(3).fill('bob')]);

    await provider.forceFlush();
    const spans = exporter.getFinishedSpans();
    const pathOf = (span) =>
      span
        ? [
            ...pathOf(spans.find((other) => other.spanContext().spanId === span.parentSpanContext?.spanId)),
            span.name,
          ]
        : [];
    for (const user of ['ada', 'bob']) {
      const path = pathOf(spans.find(({ name }) => name === `mail to ${user}`));
      expect(path).toEqual([`request of ${user}`, 'send-receipt', `mail to ${user}`]);
    }
  });

  test('it is taken at each flush, from the entity manager that flushes, and each handler gets a copy', async () => {
    const carry = (em) => ({ at: new Date(em.getFilterParams('at').ms), uses: [] });
    const { orm, events, Order, seen, delivered } = await openShop({ mode, carry });
    for (const name of ['first', 'second'])
      events.on('paid', name, (_event, { carried }) =>
        seen.push([carried.at.getTime(), carried.uses.push(name)]),
      );
    await orm.em.fork().transactional(async (em) => {
      for (const ms of [1, 2]) {
        em.setFilterParams('at', { ms });
        em.create(Order, {}).pay();
        await em.flush();
      }
    });
    expect((await delivered()).sort()).toEqual([
      [1, 1],
      [1, 1],
      [2, 1],
      [2, 1],
    ]);
  });

  test('what cannot be stored fails the flush before it writes', async () => {
    let value;
    const { Order, pay, sql } = await openShop({ mode, carry: () => value });
    const cases = [
      [{ user: new Order() }, /carried\.user is/],
      [Promise.resolve(1), /at once/],
      ['x'.repeat(70_000), /bytes/],
    ];
    for (const [bad, message] of cases) {
      value = bad;
      await expect(pay(1)).rejects.toEqual(code('UNSTORABLE_PAYLOAD', message));
    }
    expect(sql).toEqual([]);
  });
});

test('it is one more key of a row of version 1, and a row without it carries nothing', async () => {
  const values = [undefined, null, { user: 7n }];
  let value;
  const { events, pay, rows, seen, delivered } = await openShop({ carry: () => value, concurrency: 1 });
  events.on('paid', 'look', (_event, { carried }) => seen.push(carried));
  for (value of values) await pay(1);
  expect((await rows()).map(({ version, context }) => [version, context])).toEqual([
    [1, null],
    [1, '{"carried":null}'],
    [1, '{"carried":{"user":{"$type":"bigint","value":"7"}}}'],
  ]);
  expect(await delivered()).toEqual(values);
});

test('carry must be a function', () => {
  expect(() => publishing(new DomainEvents(), { carry: { user: 1 } })).toThrow(
    code('INVALID_PUBLISHING', /carry/),
  );
});
