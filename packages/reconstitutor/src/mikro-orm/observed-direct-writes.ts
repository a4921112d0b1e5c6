import type { Subclassable } from '@mikro-inject/orm/internals';
import { type EntityManager, Utils } from '@mikro-orm/core';
import type { IdentityObserver } from './identity-observer.ts';
import type { OpenManager, WriteArguments } from './open-manager.ts';

/** Extends an entity manager class so that it reports each call that writes an entity's row without a flush. */
export function withObservedDirectWrites(
  Base: Subclassable<OpenManager>,
  { queries, directWrites }: IdentityObserver,
): Subclassable<OpenManager> {
  const entitiesIn = ([first, data]: WriteArguments): object[] =>
    [data ?? first].flat().filter((item) => Utils.isEntity<object>(item));

  async function upsert(em: EntityManager, args: WriteArguments, run: () => Promise<unknown>) {
    const given = entitiesIn(args);
    const options = args[2];
    if (options?.disableIdentityMap ?? em.config.get('disableIdentityMap'))
      directWrites.leftUnmanaged(given, 'upsert');
    return queries.upsert(em, run, {
      given: new Set(given),
      transaction: options?.ctx ?? em.getTransactionContext(),
    });
  }

  return class extends Base {
    override upsert(...args: WriteArguments) {
      return upsert(this.getContext(false), args, () => super.upsert(...args));
    }
    override upsertMany(...args: WriteArguments) {
      const [first, data, options] = args;
      const mayTurnAway = options?.onConflictWhere || options?.onConflictAction === 'ignore';
      // The answer to a statement for several rows does not say which of them it has written.
      const isRowByRow = mayTurnAway && entitiesIn(args).some((entity) => directWrites.carriesState(entity));
      return upsert(this.getContext(false), args, () =>
        super.upsertMany(first, data, isRowByRow ? { ...options, batchSize: 1 } : options),
      );
    }
    override async insert(...args: WriteArguments) {
      directWrites.leftUnmanaged(entitiesIn(args), 'insert');
      return super.insert(...args);
    }
    override async insertMany(...args: WriteArguments) {
      directWrites.leftUnmanaged(entitiesIn(args), 'insert');
      return super.insertMany(...args);
    }
  };
}
