import type { RequestScope } from './request-scope.ts';

/**
 * Where a context, and the forks that are made in it, find their request's providers. A context starts with those
 * of the async context in which it was opened, which may be another request's. Nest's guard then puts that right.
 */
export interface ScopeSlot {
  scope: RequestScope | undefined;
  /** The mark of the request or job that is known to use the context. Nobody else may change the scope then. */
  takenBy: symbol | undefined;
}
