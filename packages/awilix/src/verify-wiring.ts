import { MikroInjectError } from '@mikro-inject/entity-factory';
import {
  hasCreateMethod,
  isPromise,
  isStandIn,
  StandIns,
  withStandInServices,
} from '@mikro-inject/entity-factory/internals';
import { type AwilixContainer, AwilixResolutionError, Lifetime, type ResolveOptions } from 'awilix';
import { isProvidedByScope } from './provided-by-scope.ts';
import { type Name, type Registration, recipe } from './recipe.ts';
import { missingDependency, notAFactory } from './resolution-errors.ts';

/** What Awilix's cradle answers without a registration. */
const builtIn: readonly Name[] = ['then', 'toJSON', 'toString', 'constructor', 'inspect'];

/**
 * Checks that the container has what an entity's constructor, or its hand-written factory's, asks for.
 * It gets stand-ins: resolving real services could open connections or use up an ID.
 */
export function verifyWiring(container: AwilixContainer, name: Name): void {
  const registration: Registration | null = container.getRegistration(name);
  if (!registration?.[recipe]) return;
  const { entityClass, isGenerated, builder } = registration[recipe];
  const standIns = new StandIns();
  let fault: MikroInjectError | undefined;

  const resolve = (dependency: Name, options?: ResolveOptions): unknown => {
    const provider = container.getRegistration(dependency);
    if (!provider) {
      if (options?.allowUnregistered || typeof dependency === 'symbol' || builtIn.includes(dependency))
        return undefined;
      const needer = isGenerated ? 'its constructor' : `its factory '${String(name)}'`;
      fault = missingDependency(
        `build ${entityClass.name}`,
        needer,
        dependency,
        new AwilixResolutionError(dependency, []),
      );
      throw fault;
    }
    if (!isGenerated && registration.lifetime === Lifetime.SINGLETON && isProvidedByScope(provider)) {
      fault = new MikroInjectError(
        'SINGLETON_NEEDS_SCOPE',
        `Cannot build ${entityClass.name}: its factory '${String(name)}' is a singleton, so it would give every ` +
          `request the first request's '${String(dependency)}'. Make the factory .scoped().`,
      );
      throw fault;
    }
    return standIns.at(String(dependency));
  };
  const dryContainer: AwilixContainer = Object.create(container, {
    resolve: { value: resolve },
    cradle: { value: new Proxy({}, { get: (_target, dependency) => resolve(dependency) }) },
    build: { value: () => standIns.at('build') },
  });
  const { injector } = registration;
  const dryRegistration = {
    ...registration,
    injector:
      injector &&
      (() =>
        Object.fromEntries(
          Reflect.ownKeys(injector(dryContainer)).map((key) => [key, standIns.at(String(key))]),
        )),
  };

  let built: unknown;
  try {
    built = withStandInServices(standIns, () => builder.resolve.call(dryRegistration, dryContainer));
  } catch (error) {
    if (error === fault) throw error;
    if (error instanceof Error && error.name === 'AwilixError') {
      const message = `Cannot build ${entityClass.name}: ${error.message}`;
      throw new MikroInjectError('RESOLUTION_FAILED', message, { cause: error });
    }
    // A constructor may well reject stand-ins. If it rejects real services, the first entity reports it.
    return;
  }
  if (isGenerated || isStandIn(built) || hasCreateMethod(built)) return;
  if (isPromise(built)) built.catch(() => {});
  throw notAFactory(entityClass, name, built);
}
