import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { lifecycle } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { AsyncSlot } from './async-slot.ts';
import type { Delivery } from './delivery.ts';
import { describeEntities } from './hook.ts';
import type { Outcome, Work } from './work.ts';

/** A transaction or a savepoint. */
interface Level {
  readonly transaction: object;
  /** The open levels of its connection, outermost first. As in SQL, new work belongs to the last. */
  readonly stack: Level[];
  readonly works: Map<object, Work>;
  committed?: boolean;
}

/** Holds work back until the outermost transaction has ended. */
export class Transactions implements lifecycle.TransactionObserver {
  readonly #delivery: Delivery;
  readonly #levels = new WeakMap<object, Level>();
  readonly #due = new AsyncSlot<Outcome[]>();

  constructor(delivery: Delivery) {
    this.#delivery = delivery;
  }

  /** Hooks run only after `run`: by then MikroORM has left the transaction, and a throw cannot disturb it. */
  async call<T>(run: (due: Outcome[]) => Promise<T>, emAfterwards?: () => EntityManager): Promise<T> {
    const enclosing = emAfterwards ? undefined : this.#due.get();
    if (enclosing) return run(enclosing);
    const due: Outcome[] = [];
    let result: T;
    try {
      result = await this.#due.with(due, () => run(due));
    } catch (error) {
      if (due.length > 0) await this.#delivery.deliverQuietly(due, emAfterwards);
      throw error;
    }
    if (due.length > 0) await this.#delivery.deliver(due, emAfterwards);
    return result;
  }

  began(transaction: object, parent: object | undefined): void {
    const stack = parent ? this.#levels.get(parent)?.stack : [];
    if (!stack) return;
    const level = { transaction, stack, works: new Map() };
    stack.push(level);
    this.#levels.set(transaction, level);
  }

  hasWork(transaction: object): boolean {
    return this.#stackOf(transaction).some(({ works }) => works.size > 0);
  }

  hasCommitted(transaction: object): boolean {
    return this.#levels.get(transaction)?.committed === true;
  }

  ended(transaction: object, committed: boolean): void {
    const level = this.#levels.get(transaction);
    if (!level?.stack.includes(level)) return;
    level.committed = committed;
    // A savepoint that was left open shares the fate of what is around it.
    for (const inner of level.stack.splice(level.stack.indexOf(level)).slice(1)) {
      merge(inner.works.values(), level.works);
      inner.works.clear();
    }
    const works = [...level.works.values()];
    level.works.clear();
    const due = this.#due.get() ?? [];
    if (committed) this.keep(works, transaction, due);
    else this.cancel(works, transaction, due);
  }

  assertObservable(transaction: object | undefined, entity: object): void {
    if (!transaction || this.#levels.has(transaction)) return;
    throw new MikroInjectError(
      'UNKNOWN_TRANSACTION',
      `Cannot flush ${describeEntities([entity])}: this ORM did not begin the transaction, so its reconstitutors ` +
        "would never learn of the commit. Begin it with em.transactional(), em.begin() or this ORM's connection.",
    );
  }

  /** The work is written: into `transaction` if that is still open, and otherwise for good. */
  keep(works: readonly Work[], transaction: object | undefined, due: Outcome[]): void {
    const innermost = this.#stackOf(transaction).at(-1);
    if (innermost) merge(works, innermost.works);
    else if (works.length > 0) due.push({ works, committed: true });
  }

  /** The work is lost. An entity that is also part of what is still open waits for the outcome of that. */
  cancel(works: readonly Work[], transaction: object | undefined, due: Outcome[]): void {
    const stack = this.#stackOf(transaction);
    const lost: Work[] = [];
    for (const work of works) {
      work.undo();
      const earlier = stack.findLast((level) => level.works.has(work.entity))?.works.get(work.entity);
      if (earlier) {
        earlier.seen ||= work.seen;
        work.state.unsettled--;
      } else lost.push(work);
    }
    if (lost.length > 0) due.push({ works: lost, committed: false, within: stack.at(-1)?.transaction });
  }

  #stackOf(transaction: object | undefined): readonly Level[] {
    return (transaction && this.#levels.get(transaction)?.stack) ?? [];
  }
}

function merge(works: Iterable<Work>, into: Map<object, Work>): void {
  for (const work of works) {
    const earlier = into.get(work.entity);
    if (earlier) {
      work.absorb(earlier);
      // Hooks run in the order of each entity's last flush: a key can be freed and then used again.
      into.delete(work.entity);
    }
    into.set(work.entity, work);
  }
}
