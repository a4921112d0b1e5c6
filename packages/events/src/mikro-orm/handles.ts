import { refusesWork } from '@mikro-inject/orm/internals';
import type { HandlerTransaction } from './handler-transaction.ts';

const owners = new WeakMap<object, HandlerTransaction>();

/** Notes that `handle`, the transaction or one of its savepoints, belongs to a handler. */
export function own(handle: object, transaction: HandlerTransaction): object {
  owners.set(handle, transaction);
  return refuseWorkWhen(handle, () => transaction.hasFailed);
}

export function ownerOf(handle: object | undefined): HandlerTransaction | undefined {
  return handle && owners.get(handle);
}

/** Undefined for a savepoint too. */
export function transactionWithHandle(handle: object | undefined): HandlerTransaction | undefined {
  const owner = ownerOf(handle);
  return owner?.handle === handle ? owner : undefined;
}

export function refuseWorkWhen(handle: object, hasFailed: () => boolean): object {
  return Object.defineProperty(handle, refusesWork, { get: hasFailed, configurable: true });
}
