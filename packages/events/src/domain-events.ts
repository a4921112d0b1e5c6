import type { DomainEvent, RaisedEvent } from './domain-event.ts';
import { chainable } from './handling/chainable.ts';
import type { EventHandler } from './handling/event-handler.ts';
import { Hub, hubs } from './hub.ts';
import type { Backlog, ParkedEvent } from './outbox/reports.ts';
import { decode } from './payload/decode.ts';
import { assertName } from './raising/assert-name.ts';
import { entityBehind } from './raising/entity-behind.ts';
import { raise } from './raising/raise.ts';
import { assertCount, type DeliveryReport, type Relay, type RelayOptions } from './relay/relay-options.ts';

type TypeOf<Events> = keyof Events & string;

interface OnOrm {
  /** Needed only while several ORMs with an outbox publish these events. */
  readonly orm?: { readonly config: object };
}

/**
 * The events that entities raise, and their handlers. `Events` maps each type to its payload. `Scope` and `Carried`
 * are what the `scope` and `carry` options of `publishing` give to handlers.
 *
 * ```ts
 * const events = new DomainEvents<{ paid: { cents: number } }>();
 * events.on('paid', 'send-receipt', (event) => mailer.sendReceipt(event.key, event.payload.cents));
 * events.raise(order, 'paid', { cents: 2500 });
 * ```
 *
 * Nothing is delivered until an ORM has `publishing(events)` among its extensions.
 */
export class DomainEvents<
  Events extends object = Record<string, unknown>,
  Scope = unknown,
  Carried = unknown,
> {
  readonly #hub = new Hub();

  constructor() {
    hubs.set(this, this.#hub);
  }

  /** The event waits with `entity` until that is flushed, and then shares the fate of the transaction. */
  raise<Type extends TypeOf<Events>>(
    entity: object,
    type: Type,
    ...payload: undefined extends Events[Type] ? [payload?: Events[Type]] : [payload: Events[Type]]
  ): void;
  raise(given: object, type: string, payload?: unknown): void {
    raise(this.#hub.pending, given, type, payload);
  }

  /** What `entity` has raised and no flush has taken yet. It needs no database, and so serves unit tests. */
  pending(entity: object): { [Type in TypeOf<Events>]: RaisedEvent<Type, Events[Type]> }[TypeOf<Events>][];
  pending(entity: object): RaisedEvent[] {
    return this.#hub.pending.of(entityBehind(entity)).map(({ id, type, payload, raisedAt }) => ({
      id,
      type,
      payload: decode(payload),
      raisedAt: new Date(raisedAt),
    }));
  }

  /**
   * The outbox stores `name`, so keep it. The handlers that share a name get one entity's events in order.
   *
   * Returns a function that removes this handler and frees its name. Calls can also be chained on it.
   */
  on<Type extends TypeOf<Events>>(
    type: Type,
    name: string,
    handler: EventHandler<DomainEvent<Type, Events[Type]>, Scope, Carried>,
  ): this & (() => void);
  on(type: string, name: string, handler: EventHandler<never, never, never>): this & (() => void) {
    const remove = chainable(this, this.#hub.handlers.add(type, name, handler as EventHandler));
    hubs.set(remove, this.#hub);
    for (const outbox of this.#hub.open) outbox.wake();
    return remove;
  }

  /** Runs handlers until nothing in the outbox is due. Each gets one attempt, and a failure does not reject. */
  async deliver({ orm, ...options }: RelayOptions & OnOrm = {}): Promise<DeliveryReport> {
    return this.#hub.outboxOf(orm, 'deliver()').deliver(options);
  }

  /** Runs handlers in the background, until it is stopped or the ORM is closed. */
  startRelay({ orm, ...options }: RelayOptions & OnOrm = {}): Relay {
    return this.#hub.outboxOf(orm, 'startRelay()').startRelay(options);
  }

  /** The size and age of what the outbox holds. */
  async backlog({ orm }: OnOrm = {}): Promise<Backlog> {
    return this.#hub.outboxOf(orm, 'backlog()').inspect().backlog(this.#hub.handlers);
  }

  /** The events that a handler has failed at too often, oldest first and 100 at a time. */
  async parked(
    options: OnOrm & { readonly limit?: number; readonly offset?: number } = {},
  ): Promise<ParkedEvent[]> {
    const { orm, limit = 100, offset = 0 } = options;
    assertCount('limit', limit, 1);
    assertCount('offset', offset, 0);
    return this.#hub.outboxOf(orm, 'parked()').inspect().parked(limit, offset);
  }

  /** Gives a parked event a new set of attempts, for one handler or all. Returns for how many it was parked. */
  retry(id: string, options: OnOrm & { readonly handler?: string } = {}): Promise<number> {
    return this.#unpark('retry', id, options);
  }

  /** Deletes a parked event, for one handler or all, so that later ones go on. Returns for how many it was parked. */
  discard(id: string, options: OnOrm & { readonly handler?: string } = {}): Promise<number> {
    return this.#unpark('discard', id, options);
  }

  async #unpark(
    how: 'retry' | 'discard',
    id: string,
    { orm, handler }: OnOrm & { handler?: string },
  ): Promise<number> {
    assertName(id, "An event's id", 'INVALID_EVENT');
    if (handler !== undefined) assertName(handler, "A handler's name", 'INVALID_HANDLER');
    const outbox = this.#hub.outboxOf(orm, `${how}()`);
    const count = await outbox.inspect()[how](id, handler);
    outbox.wake();
    return count;
  }
}
