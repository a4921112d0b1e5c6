import { opened, type Subclassable } from '@mikro-inject/orm/internals';
import { needsTransactional } from '../handling/handler-errors.ts';
import type { Gate, Wire } from './wire.ts';

// The members of Knex that are used here. It is MikroORM's dependency, so it cannot be imported.

interface Query {
  readonly sql: string;
}

interface Stream {
  destroy(): unknown;
  once(event: 'close', listener: () => void): unknown;
}

interface Client {
  readonly canCancelQuery?: boolean;
  _query(connection: object, query: Query): Promise<unknown>;
  _stream(connection: object, query: Query, stream: Stream, options: unknown): Promise<unknown>;
  acquireConnection(): Promise<object>;
  releaseConnection(connection: object): Promise<void>;
  emit(event: string, ...args: unknown[]): boolean;
  cancelQuery(connection: object): Promise<unknown>;
  transaction(container: (handle: Knex) => void, config: object): Promise<unknown>;
}

export interface Knex {
  readonly client: Client;
  readonly userParams: object;
}

/** What Knex takes for the handle's connection. */
interface Gated {
  query(query: Query): Promise<unknown>;
  stream(query: Query, stream: Stream, options: unknown): Promise<unknown>;
}

const gatedClasses = new WeakMap<object, Subclassable<Client>>();

/** Knex makes the client of each transaction and savepoint from the class of the client above it. */
function gatedClientOf(client: Client): Client {
  const Base = opened<Subclassable<Client>>(client.constructor);
  const value =
    gatedClasses.get(Base) ??
    class extends Base {
      override _query(gated: Gated, query: Query) {
        return gated.query(query);
      }

      override _stream(gated: Gated, query: Query, stream: Stream, options: unknown) {
        return gated.stream(query, stream, options);
      }
    };
  gatedClasses.set(Base, value);
  return Object.create(client, { constructor: { value } });
}

export async function knexWire(knex: () => Knex, gate: Gate): Promise<Wire> {
  let client = knex().client;
  let connection: object;
  let isMade = false;

  async function sendAlone(query: Query): Promise<unknown> {
    const pool = knex().client;
    const other = await pool.acquireConnection();
    try {
      return await pool._query(other, query);
    } finally {
      await pool.releaseConnection(other);
    }
  }

  const gated: Gated = {
    async query(query) {
      // The handle's own BEGIN goes nowhere.
      if (!isMade) return Object.assign(query, { response: [] });
      const inside = () => client._query(connection, query);
      if (query.sql.startsWith('ROLLBACK TO SAVEPOINT')) return gate.unwind(inside);
      return gate.send(inside, { sql: query.sql, send: () => sendAlone(query) });
    },
    async stream(query, stream, options) {
      const close = () => stream.destroy();
      const { streaming } = await gate.send(async () => {
        gate.streams.add(close);
        stream.once('close', () => gate.streams.delete(close));
        return { streaming: client._stream(connection, query, stream, options) };
      });
      return streaming;
    },
  };
  const handle = await new Promise<Knex>((resolve, reject) => {
    const config = { connection: gated, doNotRejectOnRollback: true, userParams: knex().userParams };
    // That BEGIN is not announced either. MikroORM 6.4 would log it, since it logs what Knex announces.
    const emit: Client['emit'] = (...args) => isMade && client.emit(...args);
    Object.assign(gatedClientOf(client), { emit }).transaction(resolve, config).catch(reject);
  });
  isMade = true;

  return {
    handle: Object.assign(handle, {
      commit: () => Promise.reject(needsTransactional('commit()')),
      rollback: () => Promise.reject(needsTransactional('rollback()')),
      isCompleted: () => gate.hasCommitted,
    }),
    async attach(begun) {
      client = knex().client;
      connection = await opened<Knex>(begun).client.acquireConnection();
    },
    connection: () => connection,
    run: async (sql) => client._query(connection, { sql }),
    cancel: async () => client.canCancelQuery && client.cancelQuery(connection),
    // Knex does that whatever becomes of the rollback.
    async release() {},
  };
}
