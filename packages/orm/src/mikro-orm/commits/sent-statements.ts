import { type ChangeSet, ChangeSetType, type EntityManager, type EntityMetadata } from '@mikro-orm/core';
import { isDeletion } from '../change-set.ts';
import { recordOf } from '../entity-record.ts';
import { opened } from '../private-members.ts';
import { subclassInPlace } from '../subclass-in-place.ts';

type Changes = ChangeSet<object>[];

interface StatementOptions {
  readonly ctx?: object;
}

interface OpenPersister {
  executeUpdates(
    changeSets: Changes,
    batched: boolean,
    options?: object,
    withSchema?: boolean,
  ): Promise<void>;
  executeDeletes(changeSets: Changes, options?: object, withSchema?: boolean): Promise<void>;
  persistNewEntitiesBatch(
    meta: EntityMetadata,
    changeSets: Changes,
    options?: StatementOptions,
  ): Promise<void>;
  persistManagedEntitiesBatch(
    meta: EntityMetadata,
    changeSets: Changes,
    options?: StatementOptions,
  ): Promise<void>;
  mapPrimaryKey(meta: EntityMetadata, key: unknown, changeSet: ChangeSet<object>): void;
  [current]: SentStatements;
}

/** What MongoDB's error says of a batch that it has stored in part. In SQL a statement is all or nothing. */
interface BulkResult {
  readonly insertedCount: number;
  readonly insertedIds: Readonly<Record<number, unknown>>;
  getWriteErrors(): readonly { readonly index: number }[];
  getWriteConcernError(): unknown;
}

const current = Symbol('statements');

/** Which statements of one flush have succeeded. MikroORM notes that only once a whole table's have. */
export class SentStatements {
  readonly #em: EntityManager;
  /** MikroORM puts off some changes to unique columns and relations, and makes new change sets for them. */
  readonly extraUpdates: Changes[] = [];
  readonly deleted: Changes[] = [];
  readonly batchSize: number;

  /** Just before the first statement. */
  constructor(em: EntityManager) {
    this.#em = em;
    this.batchSize = em.config.get('batchSize');
    observePersister(opened<OpenPersister>(em.getUnitOfWork(false).getChangeSetPersister()))[current] = this;
  }

  executed(): Changes {
    const planned = this.#em.getUnitOfWork(false).getChangeSets();
    const written = planned.concat(this.extraUpdates.flat()).filter(({ persisted }) => persisted);
    return written.concat(this.deleted.flat());
  }

  /** Does for an executed change set what MikroORM would have done, had the flush not failed first. */
  record(changeSet: ChangeSet<object>): void {
    const { entity, type, payload, originalEntity } = changeSet;
    const uow = this.#em.getUnitOfWork(false);
    const record = recordOf(entity);
    if (isDeletion(changeSet)) {
      if (record.__originalEntityData) uow.unsetIdentity(entity);
    } else if (type === ChangeSetType.CREATE) {
      if (!record.__originalEntityData || !record.__managed) uow.register(entity, payload, { refresh: true });
    } else if (record.__originalEntityData === originalEntity) {
      record.__originalEntityData = this.#em.getComparator().prepareEntity(entity);
    }
  }
}

const observePersister = subclassInPlace<OpenPersister>(
  (Base) =>
    class extends Base {
      override executeUpdates(changeSets: Changes, batched: boolean, options?: object, withSchema?: boolean) {
        if (!batched && !withSchema) this[current].extraUpdates.push(changeSets);
        return super.executeUpdates(changeSets, batched, options, withSchema);
      }

      override async executeDeletes(changeSets: Changes, options?: object, withSchema?: boolean) {
        if (!withSchema) return super.executeDeletes(changeSets, options);
        const { batchSize, deleted } = this[current];
        for (let start = 0; start < changeSets.length; start += batchSize) {
          const batch = changeSets.slice(start, start + batchSize);
          await super.executeDeletes(batch, options, true);
          deleted.push(batch);
        }
      }

      // MongoDB inserts in order, and stops at the first document that fails.
      override persistNewEntitiesBatch(
        meta: EntityMetadata,
        changeSets: Changes,
        options?: StatementOptions,
      ) {
        return onPartialWrite(super.persistNewEntitiesBatch(meta, changeSets, options), options, (result) => {
          for (const [index, changeSet] of changeSets.slice(0, result.insertedCount).entries()) {
            if (!recordOf(changeSet.entity).hasPrimaryKey())
              this.mapPrimaryKey(meta, result.insertedIds[index], changeSet);
            changeSet.persisted = true;
          }
        });
      }

      // It updates in any order, and goes on after a failure.
      override persistManagedEntitiesBatch(
        meta: EntityMetadata,
        changeSets: Changes,
        options?: StatementOptions,
      ) {
        return onPartialWrite(
          super.persistManagedEntitiesBatch(meta, changeSets, options),
          options,
          (result) => {
            const failed = new Set(result.getWriteErrors().map(({ index }) => index));
            if (failed.size === 0 && !result.getWriteConcernError()) return;
            for (const [index, changeSet] of changeSets.entries()) changeSet.persisted = !failed.has(index);
          },
        );
      }
    },
);

function onPartialWrite(
  writing: Promise<void>,
  options: StatementOptions | undefined,
  note: (result: BulkResult) => void,
): Promise<void> {
  if (options?.ctx) return writing;
  return writing.catch((error?: { readonly result?: Partial<BulkResult> }) => {
    if (error?.result?.getWriteErrors) note(opened<BulkResult>(error.result));
    throw error;
  });
}
