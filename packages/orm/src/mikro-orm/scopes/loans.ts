import type { Level } from './level.ts';
import type { ScopeBinding } from './scope-binding.ts';

// A transaction's fork keeps what it is given to itself, and takes it along if it fails. A scope's `em` has no such
// fork, so it notes in which level it was given each entity.

export interface Loan {
  readonly level: Level;
  readonly entity: object;
  readonly kind: 'entered' | 'removed';
}

export function lend({ borrower, level }: ScopeBinding, entity: object, kind: Loan['kind']): void {
  if (level?.call) borrower?.loans.push({ level, entity, kind });
}

/** Takes the loans out of the unit of work, and returns what puts them back. */
function withdraw({ em }: ScopeBinding, loans: Loan[]): (() => void)[] {
  const unitOfWork = em.getUnitOfWork(false);
  const identityMap = unitOfWork.getIdentityMap();
  const held = new Set(loans.length > 0 ? identityMap : []);
  return loans.flatMap(({ entity, kind }) => {
    const stack = kind === 'entered' ? unitOfWork.getPersistStack() : unitOfWork.getRemoveStack();
    const back = stack.delete(entity) ? [(): unknown => stack.add(entity)] : [];
    if (kind === 'removed' || !held.delete(entity)) return back;
    identityMap.delete(entity);
    return [...back, () => identityMap.store(entity)];
  });
}

/** A flush must neither write nor forget what was given in a transaction that runs beside it. */
export function withoutOtherLoans<T>(bound: ScopeBinding, work: () => T): T {
  const { borrower, level } = bound;
  if (!borrower?.loans.length) return work();
  const own = new Set<Level>();
  for (let outer = level; outer; outer = outer.call?.around) own.add(outer);
  const others = borrower.loans.filter((loan) => !own.has(loan.level) && !loan.level.isOver);
  const back = withdraw(bound, others);
  try {
    return work();
  } finally {
    bound.level = undefined;
    for (const putBack of back) putBack();
    bound.level = level;
  }
}

/** After `level`, its loans are taken back, or belong to `heir`, or else to the scope's `em` for good. */
export function settleLoans(bound: ScopeBinding, level: Level, heir: Level | 'failed' | undefined): void {
  const { borrower } = bound;
  if (!borrower) return;
  const due = borrower.loans.filter((loan) => loan.level === level);
  borrower.loans = borrower.loans.filter((loan) => loan.level !== level);
  if (heir === 'failed') withdraw(bound, due);
  else if (heir?.call) for (const loan of due) borrower.loans.push({ ...loan, level: heir });
}
