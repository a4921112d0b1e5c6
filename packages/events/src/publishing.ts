import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { joinTransactions, type Participant } from '@mikro-inject/orm/internals';
import type { EntityManager, MikroORM } from '@mikro-orm/core';
import type { DomainEvents } from './domain-events.ts';
import type { Destination } from './flushing/destination.ts';
import { EventFlush } from './flushing/event-flush.ts';
import { aroundRefresh, aroundTransaction, assertNoEvents, watchChanges } from './flushing/outside-flush.ts';
import type { HandlerScope } from './handling/event-handler.ts';
import type { Host } from './handling/handler-run.ts';
import { InMemory } from './handling/in-memory.ts';
import { type Hub, hubs } from './hub.ts';
import { isDiscovered } from './mikro-orm/held-entities.ts';
import { observeManagers } from './mikro-orm/observe-managers.ts';
import { sqlOf } from './mikro-orm/sql.ts';
import { placeOf } from './outbox/define-outbox.ts';
import { OutboxWriter } from './outbox/outbox-writer.ts';
import { Table } from './outbox/table.ts';
import { Outbox } from './relay/outbox.ts';
import {
  defaultSettings,
  invalidOption,
  type RelayOptions,
  type RelaySettings,
  withOptions,
} from './relay/relay-options.ts';

/** The options of a relay serve as the defaults of `deliver` and `startRelay`. */
export interface PublishingOptions<Scope = unknown> extends RelayOptions {
  /** What `defineOutbox` returned. Without it, handlers run in memory, right after the commit. */
  readonly outbox?: object;
  readonly scope?: HandlerScope<Scope>;
  /** The filters that the outbox stores for the handler's entity manager. The default is all. */
  readonly filters?: readonly string[];
}

/**
 * The MikroORM extension that delivers `events` after the commit.
 *
 * ```ts
 * MikroORM.init({ entities: [Order, outbox], extensions: [publishing(events, { outbox })] });
 * ```
 */
export function publishing<Events extends object, Scope>(
  events: DomainEvents<Events, Scope>,
  options: PublishingOptions<NoInfer<Scope>> = {},
): { register(orm: MikroORM): void } {
  const hub = hubs.get(events);
  if (!hub) throw invalid(`publishing() needs a DomainEvents, but got ${describeValue(events)}.`);
  const { outbox, scope, filters, ...relayOptions } = options;
  const settings = withOptions(defaultSettings, relayOptions);
  if (outbox !== undefined && !placeOf(outbox)) {
    throw invalidOption('outbox', `must be what defineOutbox() returned, but is ${describeValue(outbox)}`);
  }
  if (scope !== undefined && typeof scope !== 'function') {
    throw invalidOption('scope', `must be a function, but is ${describeValue(scope)}`);
  }
  if (
    filters !== undefined &&
    !(Array.isArray(filters) && filters.every((name) => typeof name === 'string'))
  ) {
    throw invalidOption('filters', 'must be a list of names');
  }

  return {
    register(orm) {
      if (hub.outboxes.has(orm.config))
        throw invalid('An ORM can publish one DomainEvents only once. Remove one publishing().');
      hub.outboxes.set(orm.config, undefined);
      const host = { orm, scope: scope as HandlerScope | undefined };
      const flush = (em: EntityManager) => new EventFlush(em, hub.pending, destination);
      const stored = outbox && connectOutbox(hub, host, flush, { outbox, filters, settings });
      const destination: Destination = stored?.writer ?? new InMemory(host, hub.handlers, flush);
      observeManagers(orm, {
        start: (em) => stored?.start(em),
        refresh: (em, run) => aroundRefresh(hub.pending, em, run),
        overwriting: (em, entity) => watchChanges(hub.pending, em, entity),
        transactional: (em, run) => aroundTransaction(hub.pending, em, run),
        inserting: (entity) => assertNoEvents(hub.pending, entity),
      });
    },
  };
}

function connectOutbox(
  hub: Hub,
  host: Host,
  flush: Participant<unknown>['flush'],
  options: { outbox: object; filters: readonly string[] | undefined; settings: RelaySettings },
): { writer: OutboxWriter; start(em: EntityManager): void } {
  const { orm } = host;
  const { handlers } = hub;
  const { tableName = '', schema = orm.config.get('schema') } = placeOf(options.outbox) ?? {};
  const sql = sqlOf(orm.config);
  if (!sql)
    throw invalid('An outbox needs SQLite, PostgreSQL or MariaDB. On this database, publish in memory.');
  const table = new Table(sql, tableName, schema);
  const outbox = new Outbox(host, table, handlers, options.settings);
  const ledger = joinTransactions<true>(orm, { flush, merge: () => true, settle: async () => outbox.wake() });
  const written = (transaction: object | undefined) => outbox.hasRelay && ledger.keep(true, transaction);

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
    writer: new OutboxWriter({ table, handlers, filters: options.filters, written }),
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
