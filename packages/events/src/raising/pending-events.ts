import { randomUUID } from 'node:crypto';
import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { EntityManager } from '@mikro-orm/core';
import { encode, maxBytes, Unstorable } from '../payload/encode.ts';

export interface Pending {
  readonly id: string;
  readonly type: string;
  /** Encoded at once, so that later changes to the object do not reach it. */
  readonly payload: string;
  readonly raisedAt: number;
  /** Counts up across all entities. */
  readonly order: number;
}

/** The events that wait with their entities for a flush. */
export class PendingEvents {
  /** By the configuration of each ORM that publishes these events: told when an entity of its own is about to raise. */
  readonly beforeRaise = new WeakMap<object, (em: EntityManager) => void>();
  readonly #byEntity = new WeakMap<object, Pending[]>();
  #lastOrder = 0;

  get lastOrder(): number {
    return this.#lastOrder;
  }

  readonly has = (entity: object): boolean => this.#byEntity.has(entity);

  of(entity: object): readonly Pending[] {
    return this.#byEntity.get(entity) ?? [];
  }

  add(entity: object, type: string, value: unknown): void {
    const payload = encodePayload(value, type);
    const event = { id: randomUUID(), type, payload, raisedAt: Date.now(), order: ++this.#lastOrder };
    const events = this.#byEntity.get(entity);
    if (events) events.push(event);
    else this.#byEntity.set(entity, [event]);
  }

  /** Removes and returns those that were raised up to a moment, which is a value of `lastOrder`. */
  take(entity: object, upTo: number = this.#lastOrder): Pending[] {
    const events = this.#byEntity.get(entity) ?? [];
    const later = events.findIndex(({ order }) => order > upTo);
    if (later >= 0) return events.splice(0, later);
    this.#byEntity.delete(entity);
    return events;
  }

  dropAfter(entity: object, moment: number): void {
    const earlier = this.take(entity).filter(({ order }) => order <= moment);
    if (earlier.length > 0) this.#byEntity.set(entity, earlier);
  }
}

function encodePayload(value: unknown, type: string): string {
  let text: string;
  try {
    text = encode(value);
  } catch (error) {
    if (!(error instanceof Unstorable)) throw error;
    throw new MikroInjectError(
      'UNSTORABLE_PAYLOAD',
      `Cannot raise '${type}': payload${error.path} is ${error.message}. A payload can hold plain objects, arrays, ` +
        'primitives, dates, bytes, maps, sets and ObjectIds. For an entity, pass its key.',
    );
  }
  const size = Buffer.byteLength(text);
  if (size <= maxBytes) return text;
  throw new MikroInjectError(
    'PAYLOAD_TOO_LARGE',
    `Cannot raise '${type}': its payload takes ${size} bytes, and the limit is ${maxBytes}. ` +
      'Store the data elsewhere, and pass its key.',
  );
}
