export { type Origin, originOf } from './entity-origin.ts';
export { runWithFork } from './handler-context.ts';
export {
  hasUnwrittenChanges,
  heldEntities,
  isDiscovered,
  managerOf,
  opensTransactionToFlush,
  openTransactionEvenIfIdle,
} from './held-entities.ts';
export { type LazySteps, LazyTransaction } from './lazy-transaction.ts';
export { isBuildingRow, observeManagers } from './observe-managers.ts';
export { type AddedFilter, addFilter, applySession, filtersOf, sessionOf } from './request-settings.ts';
export { bigSerialType, type Sql, sqlOf } from './sql.ts';
