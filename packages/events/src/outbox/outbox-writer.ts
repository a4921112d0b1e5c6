import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { EntityManager } from '@mikro-orm/core';
import type { FlushedEvent } from '../domain-event.ts';
import type { Destination } from '../flushing/destination.ts';
import type { Handlers } from '../handling/handlers.ts';
import { opensTransactionToFlush, openTransactionEvenIfIdle } from '../mikro-orm/held-entities.ts';
import { digest, eventColumns, unaddressed, version } from './row.ts';
import type { Table } from './table.ts';

/** Keeps a statement well below what any server accepts. */
const maxStatementLength = 250_000;

interface Setup {
  readonly table: Table;
  readonly handlers: Handlers;
  /** The text of the `context` column for the events that `em` flushes. */
  contextOf(em: EntityManager): string | null;
  /** Rows have been written into `transaction`. */
  written(transaction: object | undefined, dueAt: number): void;
}

/** Stores a flush's events in its transaction: one row for each handler that this process has for the type. */
export class OutboxWriter implements Destination {
  readonly #setup: Setup;
  readonly #salvaged = new WeakMap<
    EntityManager,
    { transaction: unknown; events: readonly FlushedEvent[] }
  >();

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  expect(em: EntityManager, entity: object): void {
    this.#setup.contextOf(em);
    if (em.isInTransaction()) return;
    if (!opensTransactionToFlush(em)) {
      throw new MikroInjectError(
        'TRANSACTION_REQUIRED',
        `Cannot flush the events of ${entity.constructor.name}: this entity manager opens no transaction, so a ` +
          'crash could store the change without them. Flush inside em.transactional(), with transactions enabled.',
      );
    }
    openTransactionEvenIfIdle(em);
  }

  async write(em: EntityManager, events: readonly FlushedEvent[]): Promise<void> {
    const { table, contextOf, written } = this.#setup;
    const transaction = em.getTransactionContext();
    const context = contextOf(em);
    const dueAt = Date.now();
    const addresses = new Map<string, [string, string][]>();
    const row = `(${version}, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ${dueAt})`;
    let [rows, length] = [0, 0];
    let values: unknown[] = [];
    const send = async () => {
      const list = Array(rows).fill(row).join(', ');
      const statement = `insert into ${table.name} (${eventColumns}, handler, lane, due_at) values ${list}`;
      await table.sql.run(statement, values, transaction);
      [rows, length, values] = [0, 0, []];
    };

    for (const { id, type, payload, raisedAt, table, key, schema = null, source } of events) {
      const stream = digest(source);
      if (!addresses.has(type)) addresses.set(type, this.#addressesOf(type));
      for (const [handler, suffix] of addresses.get(type) ?? []) {
        values.push(id, type, payload, raisedAt, table, key, schema, context, handler, stream + suffix);
        rows++;
        length += 500 + payload.length + key.length + (context?.length ?? 0);
        if (length > maxStatementLength) await send();
      }
    }
    if (rows > 0) await send();
    written(transaction, dueAt);
  }

  /** MikroORM flushes before every commit, so these are either written then, or the commit fails. */
  salvage(em: EntityManager, events: readonly FlushedEvent[]): void {
    this.#salvaged.set(em, { transaction: em.getTransactionContext(), events });
  }

  takeSalvaged(em: EntityManager): readonly FlushedEvent[] {
    const salvaged = this.#salvaged.get(em);
    this.#salvaged.delete(em);
    return salvaged && salvaged.transaction === em.getTransactionContext() ? salvaged.events : [];
  }

  /** Each handler's name, with its part of the lane. */
  #addressesOf(type: string): [string, string][] {
    const names = [...this.#setup.handlers.of(type).keys()];
    return names.length > 0 ? names.map((name) => [name, digest(name)]) : [[unaddressed, '']];
  }
}
