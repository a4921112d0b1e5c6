import type { EntityClass } from '@mikro-inject/entity-factory';
import { type Data, sourceOf } from '@mikro-inject/entity-factory/internals';
import {
  type AwilixContainer,
  asFunction,
  type BuildResolver,
  InjectionMode,
  RESOLVER,
  type ResolveOptions,
} from 'awilix';
import type { Builder, Registration } from './recipe.ts';

type Parameter = readonly [name: string, options: ResolveOptions];

/**
 * `asClass`, with a new entity's input after the services. It does not read the class's source unless
 * CLASSIC injection needs the parameter names.
 */
export function constructorResolver(entityClass: EntityClass): BuildResolver<unknown> & Builder {
  const construct = entityClass as new (...args: unknown[]) => unknown;
  const cradleOf = asFunction((cradle) => cradle, Reflect.get(entityClass, RESOLVER));
  let parameters: readonly Parameter[] | undefined;
  return {
    ...cradleOf,
    resolve(this: Registration, container: AwilixContainer, input?: Data): unknown {
      if ((this.injectionMode ?? container.options.injectionMode) !== InjectionMode.CLASSIC) {
        const cradle = cradleOf.resolve.call(this, container);
        return input && this.classOptions?.takes?.length
          ? new construct(cradle, input)
          : new construct(cradle);
      }
      parameters ??= parametersOf(entityClass, container);
      const takesInput = !!this.classOptions?.takes?.length;
      const locals = this.injector?.(container);
      const services = (takesInput ? parameters.slice(0, -1) : parameters).map(([name, options]) =>
        locals && name in locals ? Reflect.get(locals, name) : container.resolve(name, options),
      );
      return takesInput ? new construct(...services, input) : new construct(...services);
    },
  };
}

/** Awilix does not export its parser, so it resolves a look-alike from a container that only repeats the names. */
function parametersOf(entityClass: EntityClass, container: AwilixContainer): Parameter[] {
  const lookAlike = Object.assign((...parameters: Parameter[]) => parameters, {
    toString: () => sourceOf(entityClass),
  });
  // Without a constructor of its own, a class has the parameters of the one that it extends.
  Object.setPrototypeOf(lookAlike, Object.getPrototypeOf(entityClass));
  const echo = Object.create(container, { resolve: { value: (...parameter: Parameter) => parameter } });
  return asFunction(lookAlike).resolve.call({ injectionMode: InjectionMode.CLASSIC }, echo);
}
