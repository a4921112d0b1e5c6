import { AsyncLocalStorage } from 'node:async_hooks';
import type { RequestScope } from './request-scope.ts';
import type { ServedRequest } from './served-request.ts';

/** The request in whose async context the code runs. A pooled connection's callback can make that the wrong one. */
export const presumedRequest: AsyncLocalStorage<ServedRequest | undefined> =
  /* @__PURE__ */ new AsyncLocalStorage();

/** Whether `scope` is that of a request which has been answered, and another request is now being served. */
export function isLeftOver({ response }: RequestScope): boolean {
  if (!response?.writableEnded) return false;
  const current = presumedRequest.getStore()?.scope.response;
  return current !== undefined && current !== response && !current.writableEnded;
}
