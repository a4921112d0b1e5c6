import type { EventType } from '@mikro-orm/core';

/** Kysely's, Knex's or a session of MongoDB's. */
export interface Transaction {
  /** Only Kysely's has it. */
  readonly isRolledBack?: boolean;
}

export interface MongoSession {
  inTransaction(): boolean;
}

export interface TransactionListeners {
  dispatchEvent(event: EventType, transaction?: Transaction): Promise<void>;
}

/** What the connections of all drivers have in common. MongoDB's `execute` only throws. */
export interface OpenConnection {
  begin(options?: { readonly ctx?: Transaction }): Promise<Transaction>;
  commit(transaction: Transaction, listeners?: TransactionListeners, ...rest: unknown[]): Promise<void>;
  rollback(transaction: Transaction, ...rest: unknown[]): Promise<void>;
  transactional(...args: unknown[]): Promise<unknown>;
  execute(
    query: unknown,
    parameters?: unknown,
    method?: string,
    transaction?: Transaction,
    ...rest: unknown[]
  ): Promise<unknown>;
}

export interface MongoConnection extends OpenConnection {
  getDb(): { collection(name: string): { findOne(filter: object, options: object): Promise<unknown> } };
}
