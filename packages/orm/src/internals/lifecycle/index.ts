export { isDeletion, keepPrimaryKey, wasExecuted } from './change-set.ts';
export { ColumnSet, kindOfProperty } from './column-set.ts';
export { deletedInstance, entitiesWithin, removedByFlush, visitKeptByFlush } from './entity-graph.ts';
export {
  changedProperties,
  countUnreadColumns,
  entitySlot,
  heldEntities,
  heldInstance,
  isHeldElsewhere,
  isInitialized,
  isMapped,
  isNew,
  isVirtual,
  keyTextOf,
  rowKeyOf,
  type Snapshot,
  snapshotOf,
  turnIntoReference,
  unmappedFieldsOf,
  valueOfProperty,
} from './entity-record.ts';
export type {
  ArrivalObserver,
  FlushResult,
  FlushSteps,
  QueryObserver,
  Rejoin,
  TransactionObserver,
  Upsert,
} from './lifecycle-observer.ts';
export { LoadedExtent } from './loaded-extent.ts';
export { observeIdentities, observeWrites } from './observe-lifecycle.ts';
export { forkWithin, outsideTransaction, parentsOf } from './observed-transactions.ts';
export { classOfSchema, entityClassesOf, metadataOfClass, Reach } from './reach.ts';
export { readRows, resetToRows } from './read-rows.ts';
