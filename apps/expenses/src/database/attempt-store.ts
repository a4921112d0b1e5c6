import { hash } from 'node:crypto';
import type { FastifyRateLimitStore, FastifyRateLimitStoreCtor } from '@fastify/rate-limit';
import { EntitySchema } from '@mikro-orm/core';
import type { Database } from './database.ts';

export const attemptSchema = new EntitySchema<{ id: string; count: number; expiresAt: Date }>({
  name: 'Attempt',
  tableName: 'attempts',
  properties: {
    id: { type: 'text', primary: true },
    count: { type: 'integer' },
    expiresAt: { type: 'datetime' },
  },
});

/** Counts for @fastify/rate-limit in the database, so that all instances share one limit. */
export function attemptStore(orm: Database): FastifyRateLimitStoreCtor {
  async function count(id: string, timeWindow: number) {
    const em = orm.em.fork();
    await em.nativeDelete(attemptSchema, { id, expiresAt: { $lte: new Date() } });
    const sql = `insert into attempts (id, count, expires_at) values (?, 1, ?)
      on conflict (id) do update set count = attempts.count + 1 returning *`;
    const row = em.map(attemptSchema, await em.execute(sql, [id, new Date(Date.now() + timeWindow)], 'get'));
    return { current: row.count, ttl: row.expiresAt.getTime() - Date.now() };
  }

  const refund = (id: string) =>
    orm.em.fork().execute('update attempts set count = count - 1 where id = ? and count > 0', [id]);

  return class {
    incr: FastifyRateLimitStore['incr'] = (key, done, timeWindow) => {
      count(hash('sha256', key), timeWindow).then((result) => done(null, result), done);
    };
    decr: FastifyRateLimitStore['decr'] = (key, done) => {
      refund(hash('sha256', key)).then(() => done(null, { current: 0, ttl: 0 }), done);
    };
    child = () => this;
  };
}
