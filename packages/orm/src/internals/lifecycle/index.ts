export { isDeletion, keepPrimaryKey, wasExecuted } from './change-set.ts';
export { deletedInstance, entitiesWithin, flushContents } from './entity-graph.ts';
export {
  changedProperties,
  countUnreadColumns,
  entitySlot,
  heldInstance,
  isHeldElsewhere,
  isInitialized,
  isMapped,
  isNew,
  isVirtual,
  keyTextOf,
  turnIntoReference,
} from './entity-record.ts';
export type {
  FlushResult,
  FlushSteps,
  LoadObserver,
  Rejoin,
  TransactionObserver,
} from './lifecycle-observer.ts';
export { observeIdentities, observeWrites } from './observe-lifecycle.ts';
export { forkWithin, outsideTransaction } from './observed-transactions.ts';
export { classOfSchema, entityClassesOf, Reach } from './reach.ts';
export { readRows, resetToRow } from './read-rows.ts';
