import { bindingOfContext, type ScopeBinding } from './scope-binding.ts';
import { shareEntities } from './shared-entities.ts';

/** A transaction of Kysely, knex or MongoDB, or an event handler's. */
interface Transaction {
  readonly isCommitted?: boolean;
  readonly isRolledBack?: boolean;
  isCompleted?(): boolean;
  inTransaction?(): boolean;
  readonly [refusesWork]?: boolean;
}

/** True of a failed event handler's transaction. That never counts as ended, so that late work fails in it. */
const refusesWork: unique symbol = Symbol.for('mikro-inject.refusesWork');

export function running(transaction: Transaction | undefined): object | undefined {
  if (!transaction || transaction[refusesWork]) return transaction;
  const hasEnded = transaction.isCommitted || transaction.isRolledBack || transaction.isCompleted?.();
  return hasEnded || transaction.inTransaction?.() === false ? undefined : transaction;
}

/** A call of `em.transactional`. */
export interface Call {
  /** The entity manager that it was called on, unless that is the global one. */
  readonly caller: ScopeBinding | undefined;
  readonly enclosing: ScopeBinding | undefined;
  /** The caller's level. */
  readonly around: Level | undefined;
  readonly isSavepoint: boolean;
  readonly isCleared: boolean;
}

/**
 * One transaction or savepoint. Plain MikroORM gives every context in it the host's entity manager. A scope needs
 * an identity map of its own, so it is a guest, and the flushes are shared instead.
 */
export class Level {
  readonly host: ScopeBinding;
  readonly call: Call | undefined;
  readonly guests = new Set<ScopeBinding>();
  /** What a rollback must put right in the guests, which outlive it. */
  readonly undo: (() => void)[] = [];
  isFinished = false;
  readonly transaction: Transaction | undefined;

  constructor(host: ScopeBinding, call?: Call) {
    [this.host, this.call, this.transaction] = [host, call, host.transaction];
    host.level = this;
  }

  get isOver(): boolean {
    if (this.transaction?.[refusesWork]) return false;
    return this.isFinished || running(this.transaction) !== this.transaction;
  }

  /** This and the levels that it is a savepoint of, innermost first, as far as they are still open. */
  get levels(): Level[] {
    const outer = (this.call?.isSavepoint && this.call.around?.levels) || [];
    return this.isOver ? outer : [this, ...outer];
  }

  /** Those whose changes plain MikroORM's one entity manager would hold here, in the order of their flushes. */
  get members(): ScopeBinding[] {
    const { caller, around, isSavepoint, isCleared } = this.call ?? {};
    const outer = (isSavepoint && !isCleared && around?.members) || [];
    return [
      ...new Set([...outer.map((one) => (one === caller ? this.host : one)), this.host, ...this.guests]),
    ];
  }

  /** Everyone who may hold an entity of a member, the callers included. */
  get holders(): ScopeBinding[] {
    const { caller, around } = this.call ?? {};
    return [this.host, ...this.guests, ...(caller ? [caller] : []), ...(around?.holders ?? [])];
  }

  join(guest: ScopeBinding): void {
    if (this.guests.has(guest) || this.isFinished) return;
    this.guests.add(guest);
    shareEntities(this.host);
    shareEntities(guest);
  }
}

/** The open level that `bound` is in. A transaction from `em.begin()` has none until someone asks. */
export function levelOf(bound: ScopeBinding): Level | undefined {
  const level = bound.level?.levels[0];
  const transaction = !level && running(bound.transaction);
  return transaction && transaction !== bound.level?.transaction ? new Level(bound) : level;
}

/** That level, or the savepoint of it in which the calling code runs, whichever scope opened that. */
export function levelFor(bound: ScopeBinding): Level | undefined {
  const level = levelOf(bound);
  const current = level && bindingOfContext(bound.em)?.level?.levels;
  return level && current?.includes(level) ? current[0] : level;
}
