// Shared between the mikro-inject packages. Not public API: any release may change it.
export { AsyncSlot } from './async-slot.ts';
export type { Failures } from './transactions/failures.ts';
export { joinTransactions } from './transactions/join-transactions.ts';
export type { Ledger, Participant } from './transactions/participant.ts';
