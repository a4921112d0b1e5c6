import { MikroInjectError } from '@mikro-inject/entity-factory';
import { emitWarning } from '@mikro-inject/entity-factory/internals';
import type { EntityManager } from '@mikro-orm/core';
import { AsyncSlot } from '../../async-slot.ts';
import { describeEntities } from '../../describe-entities.ts';
import { Failures } from './failures.ts';
import type { Ledger, Outcome, Participant, Settling } from './participant.ts';
import type { Rejoin, TransactionObserver, TransactionState } from './write-observer.ts';

type AnyParticipant = Participant<unknown>;

/** A transaction or a savepoint. */
interface Level {
  readonly transaction: object;
  /** The open levels of its connection, outermost first. As in SQL, new work belongs to the last. */
  readonly stack: Level[];
  readonly waiting: Map<AnyParticipant, unknown>;
  state: TransactionState;
}

/** The outcomes that one call has decided, and will settle before it returns. */
type Due = (Outcome<unknown> & { readonly participant: AnyParticipant })[];

/** Holds each participant's work back until the outermost transaction has committed, or it is lost. */
export class CommitQueue implements TransactionObserver {
  readonly participants: AnyParticipant[] = [];
  readonly #levels = new WeakMap<object, Level>();
  readonly #due = new AsyncSlot<Due>();

  join<T>(participant: Participant<T>): Ledger<T> {
    this.participants[participant.goesFirst ? 'unshift' : 'push'](participant);
    return {
      keep: (work, transaction) => this.#keep(participant, work, transaction),
      cancel: (work, transaction) => this.#cancel(participant, work, transaction),
      waitingIn: (transaction) => this.#waitingIn(participant, transaction),
      isObservable: (transaction) => this.#levels.has(transaction),
      assertObservable: (transaction, entity) => this.#assertObservable(transaction, entity),
    };
  }

  /** Settles only after `run`: by then MikroORM has left the transaction, and a throw cannot disturb it. */
  async call<T>(run: (rejoin: Rejoin) => Promise<T>, emAfterwards?: () => EntityManager): Promise<T> {
    const enclosing = emAfterwards ? undefined : this.#due.get();
    const due = enclosing ?? [];
    const rejoin: Rejoin = (part) => this.#due.with(due, part);
    if (enclosing) return run(rejoin);
    let result: T;
    try {
      result = await rejoin(() => run(rejoin));
    } catch (error) {
      // The caller needs the error that it is failing with.
      if (due.length > 0) await this.#settle(due, emAfterwards).catch(emitWarning);
      throw error;
    }
    if (due.length > 0) await this.#settle(due, emAfterwards);
    return result;
  }

  began(transaction: object, parent: object | undefined): void {
    const outer = parent && this.#levels.get(parent);
    if (parent && !outer) return;
    // A savepoint in a transaction that has ended holds nothing back.
    const level: Level = {
      transaction,
      stack: outer?.stack ?? [],
      waiting: new Map(),
      state: outer?.state ?? 'open',
    };
    if (level.state === 'open') level.stack.push(level);
    this.#levels.set(transaction, level);
  }

  hasWork(transaction: object): boolean {
    return this.#stackOf(transaction).some(({ waiting }) =>
      [...waiting.keys()].some(({ onlyCancels }) => !onlyCancels),
    );
  }

  stateOf(transaction: object): TransactionState | undefined {
    return this.#levels.get(transaction)?.state;
  }

  aborted(transaction: object): void {
    const [outermost] = this.#stackOf(transaction);
    if (outermost) this.ended(outermost.transaction, false);
  }

  ended(transaction: object, committed: boolean): void {
    const level = this.#levels.get(transaction);
    if (level?.state !== 'open') return;
    level.state = committed ? 'committed' : 'lost';
    // A savepoint that was left open shares the fate of what is around it.
    for (const inner of level.stack.splice(level.stack.indexOf(level)).slice(1)) {
      for (const [participant, work] of inner.waiting) addTo(level, participant, work);
      inner.waiting.clear();
      inner.state = level.state;
    }
    for (const [participant, work] of level.waiting) {
      if (committed) this.#keep(participant, work, transaction);
      else this.#cancel(participant, work, transaction);
    }
    level.waiting.clear();
  }

  #keep(participant: AnyParticipant, work: unknown, transaction: object | undefined): void {
    const innermost = this.#stackOf(transaction).at(-1);
    if (innermost) addTo(innermost, participant, work);
    else if (!participant.onlyCancels) this.#due.get()?.push({ participant, work, committed: true });
  }

  #cancel(participant: AnyParticipant, lost: unknown, transaction: object | undefined): void {
    const stack = this.#stackOf(transaction);
    const work = participant.cancel?.(lost, this.#waitingIn(participant, transaction));
    if (work === undefined) return;
    this.#due.get()?.push({ participant, work, committed: false, within: stack.at(-1)?.transaction });
  }

  #waitingIn<T>(participant: Participant<T>, transaction: object | undefined): T[] {
    return this.#stackOf(transaction).flatMap(({ waiting }) =>
      waiting.has(participant) ? [waiting.get(participant) as T] : [],
    );
  }

  #assertObservable(transaction: object | undefined, entity: object): void {
    if (!transaction || this.#levels.has(transaction)) return;
    throw new MikroInjectError(
      'UNKNOWN_TRANSACTION',
      `Cannot flush ${describeEntities([entity])}: this ORM did not begin the transaction, so mikro-inject ` +
        "would never learn of the commit. Begin it with em.transactional(), em.begin() or this ORM's connection.",
    );
  }

  async #settle(due: Due, emAfterwards: Settling['emAfterwards']): Promise<void> {
    const failures = new Failures();
    for (const participant of this.participants) {
      const outcomes = due.filter((outcome) => outcome.participant === participant);
      if (outcomes.length > 0) await participant.settle?.(outcomes, { emAfterwards, failures });
    }
    failures.throwIfAny(due.some(({ committed }) => committed));
  }

  #stackOf(transaction: object | undefined): readonly Level[] {
    return (transaction && this.#levels.get(transaction)?.stack) ?? [];
  }
}

function addTo({ waiting }: Level, participant: AnyParticipant, work: unknown): void {
  const earlier = waiting.get(participant);
  waiting.set(participant, earlier === undefined ? work : participant.merge(earlier, work));
}
