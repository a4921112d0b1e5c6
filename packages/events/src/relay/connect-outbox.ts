import { MikroInjectError } from '@mikro-inject/entity-factory';
import { joinTransactions, type Participant } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import type { Host } from '../handling/handler-run.ts';
import type { Hub } from '../hub.ts';
import { isDiscovered } from '../mikro-orm/held-entities.ts';
import { needsSql, sqlOf } from '../mikro-orm/sql.ts';
import { placeOf } from '../outbox/define-outbox.ts';
import { OutboxWriter } from '../outbox/outbox-writer.ts';
import { Table } from '../outbox/table.ts';
import { Outbox } from './outbox.ts';
import type { RelaySettings } from './relay-options.ts';

interface Options {
  readonly outbox: object;
  /** The text of the `context` column for the events that `em` flushes. */
  contextOf(em: EntityManager): string | null;
  readonly settings: RelaySettings;
}

/** Gives one ORM its outbox. `start` is for when the entities are discovered. */
export function connectOutbox(
  hub: Hub,
  host: Host,
  flush: Participant<unknown>['flush'],
  options: Options,
): { writer: OutboxWriter; start(em: EntityManager): void } {
  const { orm } = host;
  const { handlers } = hub;
  const { tableName = '', schema = orm.config.get('schema') } = placeOf(options.outbox) ?? {};
  const sql = sqlOf(orm.config);
  if (!sql) throw needsSql();
  const table = new Table(sql, tableName, schema);
  const outbox = new Outbox(host, table, handlers, options.settings);
  const ledger = joinTransactions<number>(orm, {
    flush,
    merge: (earlier, later) => Math.min(earlier, later),
    settle: async (outcomes) => outbox.wake(Math.min(...outcomes.map(({ work }) => work))),
  });
  const written = (transaction: object | undefined, dueAt: number) =>
    outbox.hasRelay && ledger.keep(dueAt, transaction);

  // A relay that outlived its ORM would connect again, and keep the process alive.
  const [close, connect] = [orm.close.bind(orm), orm.connect.bind(orm)];
  orm.close = async (force) => {
    hub.open.delete(outbox);
    await outbox.stopAll();
    await close(force);
  };
  orm.connect = () => {
    hub.open.add(outbox);
    return connect();
  };

  return {
    writer: new OutboxWriter({ table, handlers, contextOf: options.contextOf, written }),
    start(em) {
      if (!isDiscovered(em, options.outbox)) {
        throw invalid(
          "The outbox is not among the ORM's entities, so its table would be missing. Add it there.",
        );
      }
      hub.outboxes.set(orm.config, outbox);
      hub.open.add(outbox);
    },
  };
}

function invalid(message: string): MikroInjectError {
  return new MikroInjectError('INVALID_PUBLISHING', message);
}
