import { subclassInPlace } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { rolledBack } from '../handling/handler-errors.ts';
import { refuseWorkWhen } from './handles.ts';

// A MongoDB session begins at its first statement and refuses work after its end, so a handler needs no gate there.
// But it has no savepoints, and MikroORM fails at a nested `em.transactional`.

interface MongoConnection {
  transactional(
    work: (session: object) => Promise<unknown>,
    options?: { readonly ctx?: object },
  ): Promise<unknown>;
}

/** The sessions of handlers, each with the errors that have left its nested calls. */
const nestedErrors = new WeakMap<object, unknown[]>();

/** Makes a nested `em.transactional` in a handler join the handler's transaction. */
export const joinHandlers: (connection: object) => unknown = /* @__PURE__ */ subclassInPlace<MongoConnection>(
  (Base) =>
    class extends Base {
      override transactional(
        work: (session: object) => Promise<unknown>,
        options?: { readonly ctx?: object },
      ) {
        const errors = options?.ctx && nestedErrors.get(options.ctx);
        if (!errors) return super.transactional(work, options);
        return work(options.ctx).catch((error) => {
          errors.push(error);
          throw error;
        });
      }
    },
);

export function isHandlerSession(session: object | undefined): boolean {
  return session !== undefined && nestedErrors.has(session);
}

export function inSession(em: EntityManager, body: (em: EntityManager) => Promise<void>): Promise<void> {
  let hasFailed = false;
  const run = async (inner: EntityManager) => {
    const errors: unknown[] = [];
    nestedErrors.set(
      refuseWorkWhen(inner.getTransactionContext() as object, () => hasFailed),
      errors,
    );
    await body(inner);
    // What the nested call wrote cannot be undone alone.
    if (errors.length > 0) throw rolledBack(errors[0]);
  };
  return em.transactional(run).catch((error) => {
    hasFailed = true;
    throw error;
  });
}
