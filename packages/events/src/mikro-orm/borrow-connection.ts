import { opened } from '@mikro-inject/orm/internals';
import type { Connection } from '@mikro-orm/core';
import { cutConnection } from './cut-connection.ts';

interface KnexClient {
  acquireConnection(): Promise<object>;
  releaseConnection(connection: object): Promise<void>;
}

type OrmConnection =
  | { getKnex(): { client: KnexClient } }
  | {
      getClient(): { getExecutor(): { provideConnection<T>(use: (held: object) => Promise<T>): Promise<T> } };
    };

/**
 * Takes one connection from the pool for `work`, which passes its argument to `execute` in place of a transaction.
 * Once `signal` is aborted, `work` does not start any more, or its connection is cut.
 */
export async function borrowConnection<T>(
  connection: Connection,
  signal: AbortSignal,
  work: (borrowed: object) => Promise<T>,
): Promise<T> {
  async function use(held: object, borrowed: object): Promise<T> {
    signal.throwIfAborted();
    const cut = () => void cutConnection(connection, held);
    signal.addEventListener('abort', cut);
    return work(borrowed).finally(() => signal.removeEventListener('abort', cut));
  }

  await connection.ensureConnection();
  const orm = opened<OrmConnection>(connection);
  if (!('getKnex' in orm)) {
    return orm
      .getClient()
      .getExecutor()
      .provideConnection((held) => use(held, held));
  }
  const { client } = orm.getKnex();
  const held = await client.acquireConnection();
  const pinned = {
    transacting: true,
    acquireConnection: async () => held,
    releaseConnection: async () => {},
  };
  try {
    return await use(held, { client: Object.assign(Object.create(client), pinned) });
  } finally {
    await client.releaseConnection(held);
  }
}
