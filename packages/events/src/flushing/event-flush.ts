import { type FlushResult, type FlushSteps, isDeletion, isNew } from '@mikro-inject/orm/internals';
import type { ChangeSet, EntityManager } from '@mikro-orm/core';
import type { FlushedEvent } from '../domain-event.ts';
import { hasRelationInKey } from '../mikro-orm/entity-origin.ts';
import { hasUnwrittenChanges, heldEntities } from '../mikro-orm/held-entities.ts';
import { assertNoObjectId } from '../payload/object-ids.ts';
import type { PendingEvents } from '../raising/pending-events.ts';
import type { Destination } from './destination.ts';
import { type Source, sourceOf } from './source-of.ts';
import { type Errand, errands } from './upserts.ts';

/** One flush: takes the events of its entities, and hands them to the destination. */
export class EventFlush implements Partial<FlushSteps> {
  readonly #em: EntityManager;
  readonly #pending: PendingEvents;
  readonly #destination: Destination;
  readonly #isStored: boolean;
  readonly #errand: Errand | undefined;
  #changeSets: readonly ChangeSet<object>[] = [];
  #holders: ReadonlySet<object> = new Set();
  #reviewedAt = 0;
  /** Taken early, because MikroORM strips a deleted relation even from a primary key. */
  readonly #earlySources = new Map<object, Source>();
  /** Orphans that never had a row. MikroORM sends a delete for them all the same. */
  readonly #neverStored = new Set<object>();
  /** What is taken from the entities and not yet with the destination. */
  #taken: readonly FlushedEvent[] = [];

  /** `isStored` says whether the destination is an outbox. */
  constructor(em: EntityManager, pending: PendingEvents, destination: Destination, isStored: boolean) {
    this.#em = em;
    this.#pending = pending;
    this.#destination = destination;
    this.#isStored = isStored;
    const errand = errands.get(em);
    this.#errand = errand?.pending === pending ? errand : undefined;
  }

  async review(changeSets: ChangeSet<object>[]): Promise<void> {
    const em = this.#em;
    const holders = heldEntities(em, this.#pending.has);
    for (const changeSet of changeSets) {
      const { entity } = changeSet;
      if (isDeletion(changeSet) && isNew(entity)) {
        this.#neverStored.add(entity);
        continue;
      }
      if (this.#pending.has(entity)) holders.add(entity);
      if (isDeletion(changeSet)) this.#noteSource(entity);
    }
    // The database may delete their rows along with another's.
    if (changeSets.some(isDeletion)) for (const entity of holders) this.#noteSource(entity);
    this.#changeSets = changeSets;
    this.#holders = holders;
    this.#reviewedAt = this.#pending.lastOrder;
    this.#taken = this.#destination.takeSalvaged?.(em) ?? [];
    for (const entity of holders) this.#assertStorable(this.#pending.of(entity));
    const [first = this.#errand?.entities[0]] = holders;
    if (first) this.#destination.expect(em, first);
  }

  /** What a hook has raised meanwhile goes along, if this flush wrote the hook's entity. */
  async written(): Promise<void> {
    if (this.#errand?.write) await this.#errand.write(this.#em.getTransactionContext());
    const written = this.#changeSets.map(({ entity }): object => entity);
    this.#take(written.concat(this.#errand?.entities ?? []), this.#holders);
    this.#assertStorable(this.#taken);
    if (this.#taken.length > 0) await this.#destination.write(this.#em, this.#taken);
    this.#taken = [];
  }

  concerns(entity: object): boolean {
    return this.#pending.has(entity);
  }

  finish({ complete, undone, executed }: FlushResult): void {
    if (complete) return;
    const em = this.#em;
    this.#take(
      executed.map(({ entity }) => entity),
      [],
    );
    if (!undone && this.#taken.length > 0) this.#destination.salvage(this.#errand?.caller ?? em, this.#taken);
    // MikroORM writes an unwritten change with the next flush, and forgets a removal. The events follow suit.
    const removed = em.getUnitOfWork(false).getRemoveStack();
    for (const entity of heldEntities(em, this.#pending.has)) {
      if (removed.has(entity) || !hasUnwrittenChanges(em, entity)) this.#pending.take(entity);
    }
  }

  #assertStorable(events: readonly Pick<FlushedEvent, 'type' | 'payload'>[]): void {
    if (!this.#isStored) return;
    for (const { type, payload } of events) assertNoObjectId(payload, `the payload of '${type}'`);
  }

  #noteSource(entity: object): void {
    if (hasRelationInKey(entity) && !isNew(entity))
      this.#earlySources.set(entity, sourceOf(this.#em, entity));
  }

  #take(written: readonly object[], unchanged: Iterable<object>): void {
    const events: (FlushedEvent & { readonly order: number })[] = [];
    const take = (entity: object, upTo?: number) => {
      if (!this.#pending.has(entity) || this.#neverStored.has(entity)) return;
      const taken = this.#pending.take(entity, upTo);
      const { table, key, schema, source } = this.#earlySources.get(entity) ?? sourceOf(this.#em, entity);
      for (const { id, type, payload, raisedAt, order } of taken) {
        events.push({ id, type, payload, raisedAt, table, key, schema, source, order });
      }
    };
    for (const entity of written) take(entity);
    for (const entity of unchanged) take(entity, this.#reviewedAt);
    this.#taken = this.#taken.concat(events.sort((a, b) => a.order - b.order));
  }
}
