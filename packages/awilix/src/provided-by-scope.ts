import { MikroInjectError } from '@mikro-inject/entity-factory';
import { type AwilixContainer, Lifetime, type Resolver } from 'awilix';

const placeholders = new WeakSet<object>();

/**
 * Declares a value that each request registers in its own scope. Start-up accepts a dependency on it;
 * asking for it where no scope has given it throws.
 */
export function providedByScope<T = never>(): Resolver<T> {
  const placeholder: Resolver<T> = {
    lifetime: Lifetime.SCOPED,
    resolve(container) {
      const { registrations } = container as AwilixContainer;
      const name = String(Reflect.ownKeys(registrations).find((key) => registrations[key] === placeholder));
      throw new MikroInjectError(
        'NOT_PROVIDED_BY_SCOPE',
        `'${name}' is provided by each scope, and none has given it here. Register it with ` +
          `scope.register({ ${name}: asValue(…) }), and use that scope's entity manager or runInScope().`,
      );
    },
  };
  placeholders.add(placeholder);
  return placeholder;
}

export function isProvidedByScope(registration: object): boolean {
  return placeholders.has(registration);
}
