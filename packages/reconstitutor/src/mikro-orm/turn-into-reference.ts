import { changedProperties, ormMajor, recordOf, type Snapshot } from '@mikro-inject/orm/internals';

/** Makes MikroORM read the row again the next time that a query asks for it. */
export function turnIntoReference(entity: object): void {
  const record = recordOf(entity);
  const { __em: em, __meta } = record;
  // MikroORM 7 updates every column of a reference whose snapshot has anything else in it, such as a version.
  if (ormMajor > 6 && em && record.__originalEntityData && changedProperties(em, entity).length === 0) {
    const snapshot: Snapshot = em.getComparator().prepareEntity(entity);
    if (__meta.root.discriminatorColumn) delete snapshot[__meta.root.discriminatorColumn];
    record.__originalEntityData = snapshot;
  }
  record.__initialized = false;
}
