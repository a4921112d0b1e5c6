import { AsyncResource } from 'node:async_hooks';

// Made as the module loads, before any request.
const noRequest = /* @__PURE__ */ new AsyncResource('mikro-inject.relay');

/** What runs in here sees no request's `AsyncLocalStorage`. */
export function outsideRequests<T>(work: () => T): T {
  return noRequest.runInAsyncScope(work);
}
