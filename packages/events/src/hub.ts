import { MikroInjectError } from '@mikro-inject/entity-factory';
import { Handlers } from './handling/handlers.ts';
import { PendingEvents } from './raising/pending-events.ts';
import type { Outbox } from './relay/outbox.ts';

/** What a `DomainEvents` shares with the ORMs that publish it. */
export class Hub {
  readonly pending = new PendingEvents();
  readonly handlers = new Handlers();
  /** By each ORM's configuration. Undefined where it publishes in memory. */
  readonly outboxes = new WeakMap<object, Outbox | undefined>();
  /** Those of the ORMs that are not closed. */
  readonly open = new Set<Outbox>();

  outboxOf(orm: { readonly config: object } | undefined, call: string): Outbox {
    if (!orm && this.open.size > 1) {
      throw new MikroInjectError(
        'AMBIGUOUS_OUTBOX',
        `${call} cannot choose between the ${this.open.size} open ORMs that publish these events. Pass { orm }.`,
      );
    }
    const [outbox] = orm ? [this.outboxes.get(orm.config)] : this.open;
    if (outbox) return outbox;
    throw new MikroInjectError(
      'NO_OUTBOX',
      `${call} needs an open ORM with an outbox. Start MikroORM first, with publishing(events, { outbox }) among ` +
        'its extensions. In memory, the commit itself runs the handlers.',
    );
  }
}

export const hubs = new WeakMap<object, Hub>();
