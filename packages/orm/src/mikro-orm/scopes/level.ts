import { refusesWork } from '../../marks.ts';
import { bindingOfContext, type ScopeBinding } from './scope-binding.ts';
import { shareEntities } from './shared-entities.ts';

// Alice's transaction runs a step as the system user. Plain MikroORM would give the step the transaction's entity
// manager, the host. A scope needs an identity map of its own, so it is a guest, and they share flushes instead.

/** A transaction of Kysely, knex or MongoDB, or an event handler's. */
interface Transaction {
  readonly isCommitted?: boolean;
  readonly isRolledBack?: boolean;
  isCompleted?(): boolean;
  inTransaction?(): boolean;
  readonly [refusesWork]?: boolean;
}

/** The transaction, unless it has ended. */
export function ifOpen(transaction: Transaction | undefined): object | undefined {
  if (!transaction || transaction[refusesWork]) return transaction;
  const hasEnded = transaction.isCommitted || transaction.isRolledBack || transaction.isCompleted?.();
  return hasEnded || transaction.inTransaction?.() === false ? undefined : transaction;
}

/** A call of `em.transactional`. */
export interface Call {
  /** The entity manager that it was called on, unless that is the global one. */
  readonly caller: ScopeBinding | undefined;
  /** The context that was current then. */
  readonly enclosing: ScopeBinding | undefined;
  /** The caller's level. */
  readonly around: Level | undefined;
  readonly isSavepoint: boolean;
  /** With `clear: true`, it starts with none of the caller's entities. */
  readonly isCleared: boolean;
}

/** One transaction or savepoint. */
export class Level {
  readonly host: ScopeBinding;
  /** None for a transaction from `em.begin()`. */
  readonly call: Call | undefined;
  readonly guests = new Set<ScopeBinding>();
  /** What a rollback must put right in the guests, which outlive it. */
  readonly undo: (() => void)[] = [];
  /** Whether the call has returned. The transaction ends earlier, before its hooks run. */
  isFinished = false;
  readonly transaction: Transaction | undefined;

  constructor(host: ScopeBinding, call?: Call) {
    this.host = host;
    this.call = call;
    this.transaction = host.transaction;
    host.level = this;
  }

  get isOver(): boolean {
    if (this.transaction?.[refusesWork]) return false;
    return this.isFinished || ifOpen(this.transaction) !== this.transaction;
  }

  /** This and the levels that it is a savepoint of, innermost first, as far as they are still open. */
  get openLevels(): Level[] {
    const outer = (this.call?.isSavepoint && this.call.around?.openLevels) || [];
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
  const level = bound.level?.openLevels[0];
  const transaction = !level && ifOpen(bound.transaction);
  return transaction && transaction !== bound.level?.transaction ? new Level(bound) : level;
}

/** That level, or the savepoint of it in which the calling code runs, whichever scope opened that. */
export function levelFor(bound: ScopeBinding): Level | undefined {
  const level = levelOf(bound);
  const current = level && bindingOfContext(bound.em)?.level?.openLevels;
  return level && current?.includes(level) ? current[0] : level;
}
