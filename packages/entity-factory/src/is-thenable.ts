/** Awaiting only these saves a turn of the microtask queue for each synchronous result. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && typeof Reflect.get(value, 'then') === 'function';
}

/** Of any realm. Unlike another thenable, such as a query builder, it starts no work when it is listened to. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return Object.prototype.toString.call(value) === '[object Promise]';
}
