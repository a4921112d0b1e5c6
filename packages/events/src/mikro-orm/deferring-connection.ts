import { opened, ormMajor, subclassInPlace } from '@mikro-inject/orm/internals';
import { type Configuration, TransactionContext } from '@mikro-orm/core';
import { cutConnection } from './cut-connection.ts';
import type { HandlerTransaction, Listeners } from './handler-transaction.ts';
import { own, ownerOf, transactionWithHandle } from './handles.ts';
import { type Knex, knexWire } from './knex-wire.ts';
import { type Kysely, kyselyWire } from './kysely-wire.ts';
import { hasOneConnection } from './sql.ts';
import { transactionDialectOf } from './transaction-dialects.ts';

/** The option of `em.transactional` by which a handler's call reaches the connection. */
export const deferTo: unique symbol = /* @__PURE__ */ Symbol('handler transaction');

interface BeginOptions {
  readonly [deferTo]?: HandlerTransaction;
  readonly ctx?: object;
  readonly isolationLevel?: string;
  readonly eventBroadcaster?: Listeners;
  readonly loggerContext?: object;
  readonly sessionContext?: object;
}

interface SqlConnection {
  readonly config: Configuration;
  ensureConnection(): Promise<void>;
  begin(options?: BeginOptions): Promise<object>;
  commit(transaction: object, listeners?: Listeners, loggerContext?: object): Promise<void>;
  rollback(transaction: object, listeners?: Listeners, loggerContext?: object): Promise<void>;
  execute(sql: string, parameters: [], method: 'all', transaction: object): Promise<Record<string, string>[]>;
}

interface ConnectionOf6 {
  getKnex(): Knex;
}

interface ConnectionOf7 {
  getClient(): Kysely;
}

/** Makes an SQL connection answer a handler's `begin` with a handle, and send the real one at the first statement. */
export const deferHandlers: (connection: object) => unknown = /* @__PURE__ */ subclassInPlace<SqlConnection>(
  (Base) =>
    class extends Base {
      override async begin(options?: BeginOptions): Promise<object> {
        const transaction = options?.[deferTo];
        if (!transaction) {
          // What follows this one's commit may wait for the handler's transaction, which must then not stay a spare.
          TransactionContext.getEntityManager();
          const owner = ownerOf(options?.ctx);
          if (!owner) return super.begin(options);
          await owner.open();
          return own(await super.begin(options), owner);
        }
        await this.ensureConnection();
        const wire = await (ormMajor === 6
          ? knexWire(() => opened<ConnectionOf6>(this).getKnex(), transaction)
          : kyselyWire(() => opened<ConnectionOf7>(this).getClient(), transaction));
        const { eventBroadcaster: listeners, ...rest } = options;
        const { ctx, sessionContext, loggerContext } = rest;
        transaction.defer({
          wire,
          listeners,
          dialect: transactionDialectOf(this.config),
          // Row-level security holds only inside the transaction.
          waitsForWrite: !ctx && !transaction.isSeparate && !sessionContext && hasOneConnection(this.config),
          isNested: ctx !== undefined,
          begin: (isolationLevel) => super.begin({ ...rest, isolationLevel }),
          commit: (begun) => super.commit(begun, undefined, loggerContext),
          rollback: (begun) => super.rollback(begun, undefined, loggerContext),
          announceRollback: () => this.rollback(wire.handle),
          cut: async () => {
            if (hasOneConnection(this.config)) return false;
            await cutConnection(opened(this), wire.connection());
            return ormMajor === 6;
          },
          rows: (sql) => this.execute(sql, [], 'all', wire.handle),
        });
        if (rest.isolationLevel) await transaction.requireLevel(rest.isolationLevel);
        return own(wire.handle, transaction);
      }

      override commit(handle: object, listeners?: Listeners, loggerContext?: object): Promise<void> {
        return (
          transactionWithHandle(handle)?.commit(listeners) ?? super.commit(handle, listeners, loggerContext)
        );
      }

      override rollback(handle: object, listeners?: Listeners, loggerContext?: object): Promise<void> {
        return (
          transactionWithHandle(handle)?.rollback(listeners) ??
          super.rollback(handle, listeners, loggerContext)
        );
      }
    },
);
