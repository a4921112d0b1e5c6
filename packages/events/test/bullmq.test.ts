import { randomUUID } from 'node:crypto';
import { Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test, vi } from 'vitest';
import { eventually, openShop } from './shop.ts';

const url = process.env.REDIS_URL;

test.runIf(url)('an event that is handed to BullMQ twice becomes one job', async () => {
  const { events, pay, orm, Order } = await openShop({ backoff: () => 0, onError() {} });
  const connection = new Redis(url, { maxRetriesPerRequest: null });
  const queue = new Queue(`mikro-inject-${randomUUID()}`, { connection });
  const done = [];
  const worker = new Worker(queue.name, async ({ id, name, data }) => done.push({ id, name, data }), {
    connection,
  });
  onTestFinished(async () => {
    await worker.close();
    await queue.obliterate({ force: true });
    await queue.close();
    await connection.quit();
  });

  events.on('paid', 'to-bullmq', async ({ id, type, key, payload }) => {
    await queue.add(type, { key, ...payload }, { jobId: id, removeOnComplete: { age: 86_400 } });
  });
  const add = queue.add.bind(queue);
  const losesReply = (...args) => add(...args).then(() => Promise.reject(new Error('The reply is lost.')));
  vi.spyOn(queue, 'add').mockImplementationOnce(losesReply);
  const ids = new Set();
  events.on('paid', 'ids', ({ id }) => ids.add(id));

  const rolledBack = orm.em.fork().transactional(async (em) => {
    em.create(Order, {}).pay({ cents: 1 });
    await em.flush();
    throw new Error('undo');
  });
  await expect(rolledBack).rejects.toThrow('undo');
  const [order] = await pay({ cents: 2500 });
  expect(await events.deliver()).toMatchObject({ failed: 1 });
  await eventually(async () => expect(await queue.getCompletedCount()).toBe(1));
  expect(await events.deliver()).toEqual({ delivered: 1, failed: 0, parked: 0 });

  expect(await queue.getJobCounts('waiting', 'active', 'completed')).toMatchObject({
    waiting: 0,
    active: 0,
    completed: 1,
  });
  expect(done).toEqual([{ id: [...ids][0], name: 'paid', data: { key: order.id, cents: 2500 } }]);
});
