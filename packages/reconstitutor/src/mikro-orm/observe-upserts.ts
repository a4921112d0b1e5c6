import { familyOf, subclassInPlace } from '@mikro-inject/orm/internals';
import type { Configuration } from '@mikro-orm/core';
import type { QueryObserver } from './identity-observer.ts';
import type { UpsertOptions } from './open-manager.ts';

const inserted = Symbol('inserted');

interface Result {
  readonly affectedRows: number;
  /** Only for MongoDB, whose `affectedRows` leaves out the documents that an upsert has made. */
  [inserted]?: number;
}

type UpdateOptions = UpsertOptions & { readonly upsert?: boolean };

interface OpenDriver {
  nativeUpdate(entityName: unknown, where: unknown, row: unknown, options?: UpdateOptions): Promise<Result>;
  nativeUpdateMany(
    entityName: unknown,
    where: unknown,
    rows: unknown[],
    options?: UpdateOptions,
    ...rest: unknown[]
  ): Promise<Result>;
}

interface MongoResult {
  readonly upsertedCount?: number;
  readonly insertedCount?: number;
  readonly insertedId?: unknown;
}

interface MongoConnection {
  transformResult(result: MongoResult): Result;
}

/** Only the driver learns whether an upsert has written its rows: `em.upsert` returns the entity either way. */
export function observeUpserts(config: Configuration, queries: QueryObserver): void {
  const isMongo = familyOf(config.getPlatform()) === 'mongodb';

  function report(
    writing: Promise<Result>,
    rows: number,
    options: UpdateOptions | undefined,
  ): Promise<Result> {
    const ignores = options?.onConflictAction === 'ignore';
    // MongoDB's driver takes no notice of `onConflictWhere`.
    if (!options?.upsert || !(ignores || (options.onConflictWhere && !isMongo))) return writing;
    return writing.then((result) => {
      const written = result[inserted] ?? result.affectedRows;
      if (written < rows) queries.turnedAway({ all: written === 0, by: ignores ? 'ignore' : 'condition' });
      return result;
    });
  }

  subclassInPlace<OpenDriver>(
    (Base) =>
      class extends Base {
        override nativeUpdate(...args: Parameters<OpenDriver['nativeUpdate']>) {
          return report(super.nativeUpdate(...args), 1, args[3]);
        }
        override nativeUpdateMany(...args: Parameters<OpenDriver['nativeUpdateMany']>) {
          return report(super.nativeUpdateMany(...args), args[2].length, args[3]);
        }
      },
  )(config.getDriver());
  if (isMongo) countInserted(config.getDriver().getConnection('write'));
}

const countInserted = subclassInPlace<MongoConnection>(
  (Base) =>
    class extends Base {
      override transformResult(result: MongoResult) {
        const { upsertedCount = 0, insertedId, insertedCount = insertedId === undefined ? 0 : 1 } = result;
        return Object.defineProperty(super.transformResult(result), inserted, {
          value: upsertedCount + insertedCount,
        });
      }
    },
);
