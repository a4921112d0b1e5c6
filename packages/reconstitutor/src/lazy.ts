import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';

/** A value that is fetched on first use. */
export interface Lazy<T> {
  /** Concurrent readers share one call. A failure is not remembered: the next reader tries again. */
  get(): Promise<T>;
}

/** Defers `load` until the value is first read, and then keeps its result. */
export function lazy<T>(load: () => T | PromiseLike<T>): Lazy<T> {
  if (typeof load !== 'function') {
    throw new MikroInjectError(
      'INVALID_LAZY',
      `lazy() needs a function, but got ${describeValue(load)}. Write lazy(() => call()), not lazy(call()).`,
    );
  }
  let loading: Promise<T> | undefined;
  return {
    get() {
      loading ??= new Promise<T>((resolve) => resolve(load())).catch((error) => {
        loading = undefined;
        throw error;
      });
      return loading;
    },
  };
}
