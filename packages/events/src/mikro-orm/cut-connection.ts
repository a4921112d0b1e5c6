import type { Socket } from 'node:net';
import { opened } from '@mikro-inject/orm/internals';
import type { Connection } from '@mikro-orm/core';

/** A connection of `pg`, `mysql2` or `mariadb`. The last does not show its socket. */
interface NativeConnection {
  readonly connection?: { readonly stream?: Socket };
  readonly stream?: Socket;
  query?: unknown;
  __knex__disposed?: unknown;
}

interface NativePool {
  readonly _clients?: readonly NativeConnection[];
  readonly _allConnections?: { toArray(): NativeConnection[] };
}

interface KyselyConnection {
  executeQuery(query: { sql: string; parameters: unknown[] }): Promise<unknown>;
}

interface OrmConnection {
  /** On MikroORM 6. */
  getKnex?(): { client: { releaseConnection(connection: NativeConnection): Promise<void> } };
  /** From MikroORM 7.2. */
  getNativeClient?(): Promise<NativePool>;
}

/**
 * Ends a connection that does not answer, so that the pool can open another in its place. `held` is Kysely's
 * `DatabaseConnection`, which its holder must still release, or knex's native one. It never rejects, and does
 * nothing where the socket is out of reach.
 */
export async function cutConnection(connection: Connection, held: object): Promise<void> {
  const orm = opened<OrmConnection>(connection);
  const reason = new Error('The connection was cut, since it did not answer.');
  try {
    const native = orm.getKnex ? opened<NativeConnection>(held) : behind(held, await orm.getNativeClient?.());
    (native?.connection?.stream ?? native?.stream)?.destroy(reason);
    if (!orm.getKnex || !native) return;
    native.__knex__disposed = reason;
    await orm.getKnex().client.releaseConnection(native);
  } catch {
    // The pool is the application's own, or is closed.
  }
}

/** Kysely hides the native connection, so this sees which of the pool's is handed a query. None is sent. */
function behind(held: object, pool: NativePool | undefined): NativeConnection | undefined {
  const all = pool?._clients ?? pool?._allConnections?.toArray() ?? [];
  if (all.length === 0) return undefined;
  let found: NativeConnection | undefined;
  const own = all.map((native) => Object.getOwnPropertyDescriptor(native, 'query'));
  for (const native of all) {
    native.query = () => {
      found = native;
      throw new Error('Not sent.');
    };
  }
  opened<KyselyConnection>(held)
    .executeQuery({ sql: 'select 1', parameters: [] })
    .catch(() => {});
  for (const [index, native] of all.entries()) {
    const descriptor = own[index];
    if (descriptor) Object.defineProperty(native, 'query', descriptor);
    else delete native.query;
  }
  return found;
}
