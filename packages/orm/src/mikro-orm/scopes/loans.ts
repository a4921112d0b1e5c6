import type { Level } from './level.ts';
import type { ScopeBinding } from './scope-binding.ts';

// A transaction's fork keeps what it is given to itself, and takes it along if it fails. A scope's `em` has no such
// fork, so it notes in which level it was given each entity.

export interface Loan {
  readonly level: Level;
  readonly entity: object;
  readonly kind: 'entered' | 'removed';
}

export function noteLoan({ borrower, level }: ScopeBinding, entity: object, kind: Loan['kind']): void {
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
    // Or putting them back would count as a loan of this level.
    bound.level = undefined;
    for (const putBack of back) putBack();
    bound.level = level;
  }
}

function takeLoans({ borrower }: ScopeBinding, level: Level): Loan[] {
  if (!borrower) return [];
  const due = borrower.loans.filter((loan) => loan.level === level);
  borrower.loans = borrower.loans.filter((loan) => loan.level !== level);
  return due;
}

/** Makes a scope's `em` forget what it was given in `level`. */
export function cancelLoans(bound: ScopeBinding, level: Level): void {
  withdraw(bound, takeLoans(bound, level));
}

/** After `level` has succeeded, its loans share the fate of `heir`. With none, they stay for good. */
export function passLoansOn(bound: ScopeBinding, level: Level, heir: Level | undefined): void {
  const due = takeLoans(bound, level);
  if (heir?.call) for (const loan of due) bound.borrower?.loans.push({ ...loan, level: heir });
}
