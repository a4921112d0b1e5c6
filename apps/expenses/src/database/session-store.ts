import { hash } from 'node:crypto';
import { callbackify } from 'node:util';
import type { SessionStore } from '@fastify/session';
import { EntitySchema } from '@mikro-orm/core';
import type { Session } from 'fastify';
import type { Database } from './database.ts';

declare module 'fastify' {
  interface Session {
    userId?: string;
  }
}

export const sessionSchema = new EntitySchema<{ id: string; data: string; expiresAt: Date }>({
  name: 'Session',
  tableName: 'sessions',
  properties: {
    id: { type: 'text', primary: true },
    data: { type: 'text' },
    expiresAt: { type: 'datetime' },
  },
});

/**
 * In the database, so that signing out holds on every instance. Ids are hashed, so a backup signs nobody in.
 * A visitor who is not signed in has no row: their session is the id in their cookie, and nothing else.
 */
export function sessionStore(orm: Database): SessionStore {
  return {
    get: callbackify(async (id: string) => {
      const row = await orm.em.fork().findOne(sessionSchema, hash('sha256', id));
      return row ? JSON.parse(row.data) : {};
    }),
    set: callbackify(async (id: string, session: Session) => {
      if (!session.userId) return;
      const expiresAt = session.cookie.expires ?? new Date();
      await orm.em
        .fork()
        .upsert(sessionSchema, { id: hash('sha256', id), data: JSON.stringify(session), expiresAt });
    }),
    destroy: callbackify(async (id: string) => {
      await orm.em.fork().nativeDelete(sessionSchema, hash('sha256', id));
    }),
  };
}
