import { EntityFactory, TransactionContext, UnitOfWork } from '@mikro-orm/core';

/** Each member that this folder overrides or calls and MikroORM does not promise, with whether it exists. */
export function publishingInternals(): Record<string, boolean> {
  return {
    'EntityFactory.create': typeof EntityFactory.prototype.create === 'function',
    'UnitOfWork.getExtraUpdates': typeof UnitOfWork.prototype.getExtraUpdates === 'function',
    'TransactionContext.storage': typeof (TransactionContext as any).storage?.run === 'function',
  };
}
