export { familyOf } from './database-family.ts';
export { Failures } from './failures.ts';
export { joinTransactions } from './join-transactions.ts';
export { type ObservedUnitOfWork, type Progress, progress } from './observe-flushes.ts';
export { forkWithin, parentsOf } from './observed-transactions.ts';
export type { Ledger, Outcome, Participant, Settling } from './participant.ts';
export type { FlushResult, FlushSteps } from './write-observer.ts';
