import { familyOf } from '@mikro-inject/orm/internals';
import { type Configuration, IsolationLevel } from '@mikro-orm/core';

type Run = (sql: string) => Promise<unknown>;
type Rows = (sql: string) => Promise<Record<string, string>[]>;

/** What a handler's transaction must know of its database. */
export interface TransactionDialect {
  /** Whether a statement surely leaves nothing behind, so that it needs no transaction. */
  onlyReads(sql: string): boolean;
  /** After a statement has failed: whether the database has rolled back all, and would commit later ones singly. */
  hasRolledBack(run: Run): Promise<boolean>;
  /** Before the commit of a transaction in which a statement has failed: whether it would be a silent rollback. */
  isAborted(run: Run): Promise<boolean>;
  /** The level of a transaction that asked for none. */
  defaultLevel(rows: Rows): Promise<string | undefined>;
}

const fails = (statement: Promise<unknown>): Promise<boolean> =>
  statement.then(
    () => false,
    () => true,
  );

const isSelect = (sql: string): boolean => /^(\s|\/\*[^*]*\*\/)*select\b/i.test(sql);
const locks = /\bfor\s+(update|share|no\s+key|key)\b|\binto\b/i;
const beforeParenthesis = /([\w"]+)\s*\(/g;
const harmless = /^(select|from|join|on|where|and|or|not|in|exists|any|as|by|count|min|max|sum|avg)$/i;

const unknown: TransactionDialect = {
  onlyReads: () => false,
  hasRolledBack: async () => false,
  isAborted: async () => false,
  defaultLevel: async () => undefined,
};

const dialects: Record<string, TransactionDialect> = {
  sqlite: {
    ...unknown,
    onlyReads: isSelect,
    hasRolledBack: async (run) => !(await fails(run('begin'))),
    defaultLevel: async () => IsolationLevel.SERIALIZABLE,
  },
  postgresql: {
    ...unknown,
    // A function that a select calls may write.
    onlyReads: (sql) =>
      isSelect(sql) &&
      !locks.test(sql) &&
      [...sql.matchAll(beforeParenthesis)].every(([, word = '']) => harmless.test(word)),
    isAborted: (run) => fails(run('select 1')),
    defaultLevel: async (rows) => (await rows('show transaction_isolation'))[0]?.transaction_isolation,
  },
  mysql: {
    ...unknown,
    hasRolledBack: (run) =>
      fails(run('savepoint mikro_inject').then(() => run('release savepoint mikro_inject'))),
    async defaultLevel(rows) {
      const [row] = await rows(
        "show variables where variable_name in ('transaction_isolation', 'tx_isolation')",
      );
      return row?.Value?.toLowerCase().replace('-', ' ');
    },
  },
};

export function transactionDialectOf(config: Configuration): TransactionDialect {
  return dialects[familyOf(config.getPlatform())] ?? unknown;
}
