/** What every statement of a handler passes through on its way to a connection. */
export interface Gate {
  readonly hasCommitted: boolean;
  /** Runs `inside` in its turn, once the transaction has begun. `alone` is the same statement with no transaction. */
  send<T>(inside: () => Promise<T>, alone?: Alone<T>): Promise<T>;
  /** Like `send`, for a rollback to a savepoint, which is needless once the whole transaction is lost or over. */
  unwind(inside: () => Promise<unknown>): Promise<void>;
  /** How to close each stream that is open, since one would keep the transaction from ending. */
  readonly streams: Set<() => unknown>;
}

export interface Alone<T> {
  readonly sql: string;
  send(): Promise<T>;
}

/** Leads from a handle through a `Gate` to a connection. Knex under MikroORM 6 and Kysely under 7 each have one. */
export interface Wire {
  /** A real transaction object of the SQL library, which entity managers hold from the handler's start. */
  readonly handle: object;
  /** From now on the handle's statements go to the connection of this transaction, which has just begun. */
  attach(transaction: object): Promise<void>;
  /** The SQL library's connection, once attached. */
  connection(): object;
  /** Past the gate and the log. */
  run(sql: string): Promise<unknown>;
  /** Asks the server, over a connection outside the pool, to stop the running statement, if the library can. */
  cancel(): Promise<unknown>;
  /** Gives the connection back to the pool after a rollback has failed. */
  release(): Promise<void>;
}
