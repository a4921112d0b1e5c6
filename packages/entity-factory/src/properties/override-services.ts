import { assertClass } from '../assertions.ts';
import type { AnyClass } from '../entity-factory.ts';
import { serviceEntries } from './service-entries.ts';
import { holdAccessors, substitute } from './service-property.ts';
import type { Declares, ServiceOf } from './service-types.ts';

/** A fake object needs only the members that the test uses. */
type Fake<Service> = Service extends (...args: never[]) => unknown ? Service : Partial<Service>;

/**
 * For tests: every instance of the class, and of its subclasses, reads these services until the returned
 * function is called. It needs no ORM.
 *
 * ```ts
 * const restore = overrideServices(User, { hasher: { hash: (text) => `hashed ${text}` } });
 * afterEach(restore);
 * ```
 *
 * It holds for the whole process, so tests that run at the same time should use scopes instead.
 */
export function overrideServices<T extends object, Name extends string>(
  entityClass: AnyClass<T>,
  services: { readonly [Each in Name]: NoInfer<Fake<ServiceOf<T, Each>>> } & NoInfer<Declares<T, Name>>,
): () => void;
export function overrideServices(entityClass: unknown, services: unknown): () => void {
  assertClass(entityClass, 'overrideServices()');
  const values = new Map(
    serviceEntries(services, `overrideServices(${entityClass.name}, …)`, '{ hasher: fake }'),
  );
  let release: (() => void) | undefined = holdAccessors(entityClass, [...values.keys()]);
  const remove = substitute({
    covers: (instance, name) => instance instanceof entityClass && values.has(name),
    read: (_instance, name) => values.get(name),
  });
  return () => {
    remove();
    release?.();
    release = undefined;
  };
}
