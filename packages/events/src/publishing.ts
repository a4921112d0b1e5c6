import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import type { EntityManager, MikroORM } from '@mikro-orm/core';
import type { DomainEvents } from './domain-events.ts';
import type { Destination } from './flushing/destination.ts';
import { EventFlush } from './flushing/event-flush.ts';
import { followEntities } from './flushing/follow-entities.ts';
import { carriedBy } from './handling/carried.ts';
import type { HandlerScope } from './handling/event-handler.ts';
import { InMemory } from './handling/in-memory.ts';
import { hubs } from './hub.ts';
import { equipForHandlers } from './mikro-orm/equip-for-handlers.ts';
import { SpareTransactions } from './mikro-orm/spare-transactions.ts';
import { watchGlobalManager } from './mikro-orm/watch-global-manager.ts';
import { placeOf } from './outbox/define-outbox.ts';
import { storedContextOf } from './outbox/stored-context.ts';
import { connectOutbox } from './relay/connect-outbox.ts';
import { defaultSettings, invalidOption, type RelayOptions, withOptions } from './relay/relay-options.ts';

/** The options of a relay serve as the defaults of `deliver` and `startRelay`. */
export interface PublishingOptions<Scope = unknown, Carried = unknown> extends RelayOptions {
  /** What `defineOutbox` returned. Without it, handlers run in memory, right after the commit. */
  readonly outbox?: object;
  readonly scope?: HandlerScope<Scope, Carried>;
  /**
   * Called during each flush that has events, perhaps more than once. What it returns, such as the user's id, reaches
   * `scope` and the handlers as `carried`. It can be anything that a payload can hold.
   */
  readonly carry?: (em: EntityManager) => Carried;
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
export function publishing<Events extends object, Scope, Carried = unknown>(
  events: DomainEvents<Events, Scope, Carried>,
  options: PublishingOptions<NoInfer<Scope>, NoInfer<Carried>> = {},
): { register(orm: MikroORM): void } {
  const hub = hubs.get(events);
  if (!hub) throw invalid(`publishing() needs a DomainEvents, but got ${describeValue(events)}.`);
  const { outbox, scope, carry, filters, ...relayOptions } = options;
  const settings = withOptions(defaultSettings, relayOptions);
  if (outbox !== undefined && !placeOf(outbox)) {
    throw invalidOption('outbox', `must be what defineOutbox() returned, but is ${describeValue(outbox)}`);
  }
  for (const [name, value] of Object.entries({ scope, carry })) {
    if (value === undefined || typeof value === 'function') continue;
    throw invalidOption(name, `must be a function, but is ${describeValue(value)}`);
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
      const host = { orm, scope: scope as HandlerScope | undefined, spares: new SpareTransactions(orm) };
      const flush = (em: EntityManager) => new EventFlush(em, hub.pending, destination, outbox !== undefined);
      const carriedOf = (em: EntityManager) => carriedBy(carry, em);
      const contextOf = (em: EntityManager) => storedContextOf(em, filters, carriedOf(em));
      const stored = outbox && connectOutbox(hub, host, flush, { outbox, contextOf, settings });
      const destination: Destination = stored?.writer ?? new InMemory(host, hub.handlers, flush, carriedOf);
      equipForHandlers(orm, (em) => stored?.start(em));
      if (stored) watchGlobalManager(orm, () => host.spares.clear());
      followEntities(orm, hub.pending);
    },
  };
}

function invalid(message: string): MikroInjectError {
  return new MikroInjectError('INVALID_PUBLISHING', message);
}
