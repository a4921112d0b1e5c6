import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { Host } from '../handling/handler-run.ts';
import type { Handlers } from '../handling/handlers.ts';
import { Inspection } from '../outbox/inspection.ts';
import type { Table } from '../outbox/table.ts';
import { outsideRequests } from './outside-requests.ts';
import { RelayLoop } from './relay-loop.ts';
import {
  type DeliveryReport,
  type Relay,
  type RelayOptions,
  type RelaySettings,
  withOptions,
} from './relay-options.ts';

/** The outbox of one ORM, with the relays that this process runs on it. */
export class Outbox {
  readonly host: Host;
  readonly #table: Table;
  readonly #handlers: Handlers;
  readonly #settings: RelaySettings;
  readonly #loops = new Map<RelayLoop, Promise<unknown>>();

  constructor(host: Host, table: Table, handlers: Handlers, settings: RelaySettings) {
    this.host = host;
    this.#table = table;
    this.#handlers = handlers;
    this.#settings = settings;
  }

  get hasRelay(): boolean {
    return this.#loops.size > 0;
  }

  inspect(): Inspection {
    return new Inspection(this.#table, this.#callersTransaction());
  }

  async deliver(options: RelayOptions): Promise<DeliveryReport> {
    if (this.#table.sql.connections === 1 && this.#callersTransaction()) {
      throw new MikroInjectError(
        'DELIVERY_IN_TRANSACTION',
        "Cannot deliver events inside a transaction, which holds the database's one connection. Call deliver() after it.",
      );
    }
    return this.#start(options, true).finished;
  }

  startRelay(options: RelayOptions): Relay {
    const { loop, finished } = this.#start(options, false);
    return {
      async stop() {
        loop.stop();
        await finished;
      },
    };
  }

  /** Rows may have come due, with a `due_at` of `since` or later. */
  wake(since?: number): void {
    for (const loop of this.#loops.keys()) loop.wake(since);
  }

  async stopAll(): Promise<void> {
    for (const loop of this.#loops.keys()) loop.stop();
    await Promise.allSettled(this.#loops.values());
  }

  #start(options: RelayOptions, isOnce: boolean): { loop: RelayLoop; finished: Promise<DeliveryReport> } {
    const settings = withOptions(this.#settings, options);
    const loop = new RelayLoop(
      { host: this.host, table: this.#table, handlers: this.#handlers, settings },
      isOnce,
    );
    const finished = outsideRequests(async () => await loop.run()).finally(() => this.#loops.delete(loop));
    this.#loops.set(loop, finished);
    return { loop, finished };
  }

  #callersTransaction(): object | undefined {
    const { config, em } = this.host.orm;
    const current = em.getContext(false);
    return current.config === config ? current.getTransactionContext() : undefined;
  }
}
