import { describeValue, messageOf } from './describe-value.ts';
import type { EntityClass } from './entity-factory.ts';
import { isPromise } from './is-thenable.ts';
import { MikroInjectError } from './mikro-inject-error.ts';

const meantForCaller = new WeakSet<object>();

/** Marks an error that the application handles by its class, so that `buildFailed` lets it through as it is. */
export function forCaller<E extends object>(error: E): E {
  meantForCaller.add(error);
  return error;
}

/** Wraps what a constructor or factory threw. Our own errors already say what to do, and pass through. */
export function buildFailed(entityClass: EntityClass, thrown: unknown): Error {
  if (thrown instanceof MikroInjectError || (thrown instanceof Error && meantForCaller.has(thrown)))
    return thrown;
  return new MikroInjectError(
    'FACTORY_THREW',
    `Cannot build ${entityClass.name}: its constructor or factory threw "${messageOf(thrown)}". ` +
      'Check that it is given the services that it expects, and that it runs without data, as it must for a stored row.',
    { cause: thrown },
  );
}

export function unsupportedClass(entityClass: EntityClass, fix: string): MikroInjectError {
  return new MikroInjectError(
    'UNSUPPORTED_CLASS',
    `Cannot build ${entityClass.name}: no factory is registered for it. ${fix}`,
  );
}

/** Returns what a factory built, or throws if that is not an instance of exactly `entityClass`. */
export function checkedInstance<T extends object>(entityClass: EntityClass<T>, built: unknown): T {
  if (built !== null && built !== undefined && Object.getPrototypeOf(built) === entityClass.prototype) {
    return built as T;
  }
  throw wrongResult(entityClass.name, built);
}

function wrongResult(name: string, built: unknown): MikroInjectError {
  if (built === null || built === undefined) {
    return new MikroInjectError(
      'FACTORY_RETURNED_NOTHING',
      `Cannot build ${name}: its factory returned ${built}. Return the new instance.`,
    );
  }
  if (isPromise(built)) {
    // Nobody will await it, and a rejection must not end the process on top of this error.
    built.catch(() => {});
    return new MikroInjectError(
      'FACTORY_RETURNED_PROMISE',
      `Cannot build ${name}: its factory returned a promise, but entities are built synchronously. ` +
        'Await what it needs before start-up, or load per-entity state with a reconstitutor.',
    );
  }
  return new MikroInjectError(
    'FACTORY_RETURNED_WRONG_CLASS',
    `Cannot build ${name}: its factory returned ${describeValue(built)}. ` +
      `Return an instance of exactly ${name}; a subclass needs a registration of its own.`,
  );
}
