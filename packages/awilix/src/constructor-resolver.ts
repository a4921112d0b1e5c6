import type { EntityClass } from '@mikro-inject/entity-factory';
import { type Data, sourceOf } from '@mikro-inject/entity-factory/internals';
import { parameterTexts } from '@mikro-inject/orm/internals';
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

// Awilix parses each function that it is given, and there may be hundreds of classes.
let sharedCradleOf: BuildResolver<unknown> | undefined;

/**
 * `asClass`, with a new entity's input after the services. It does not read the class's source unless
 * CLASSIC injection needs the parameter names.
 */
export function constructorResolver(entityClass: EntityClass): BuildResolver<unknown> & Builder {
  const construct = entityClass as new (...args: unknown[]) => unknown;
  sharedCradleOf ??= asFunction((cradle) => cradle);
  const cradleOf = sharedCradleOf;
  const parameters = new Map<boolean, readonly Parameter[]>();
  return {
    ...cradleOf,
    ...Reflect.get(entityClass, RESOLVER),
    resolve(this: Registration, container: AwilixContainer, input?: Data): unknown {
      const takesInput = !!this.classOptions?.takes?.length;
      if ((this.injectionMode ?? container.options.injectionMode) !== InjectionMode.CLASSIC) {
        const cradle = cradleOf.resolve.call(this, container);
        return input && takesInput ? new construct(cradle, input) : new construct(cradle);
      }
      const needs = parameters.get(takesInput) ?? serviceParameters(entityClass, takesInput, container);
      parameters.set(takesInput, needs);
      const locals = this.injector?.(container);
      const services = needs.map(([name, options]) =>
        locals && name in locals ? Reflect.get(locals, name) : container.resolve(name, options),
      );
      return input && takesInput ? new construct(...services, input) : new construct(...services);
    },
  };
}

/** Awilix does not export its reader, so it resolves a look-alike from a container that only repeats the names. */
function serviceParameters(
  entityClass: EntityClass,
  takesInput: boolean,
  container: AwilixContainer,
): Parameter[] {
  let source = sourceOf(entityClass);
  // Awilix can neither leave the input out nor see through `super(...arguments)`.
  const isSubclass = Object.hasOwn(Object.getPrototypeOf(entityClass), 'prototype');
  if (takesInput || isSubclass) {
    source = `function (${parameterTexts(entityClass).slice(0, takesInput ? -1 : undefined)}) {}`;
  }
  const lookAlike = Object.assign((...parameters: Parameter[]) => parameters, { toString: () => source });
  const echo = Object.create(container, { resolve: { value: (...parameter: Parameter) => parameter } });
  return asFunction(lookAlike).resolve.call({ injectionMode: InjectionMode.CLASSIC }, echo);
}
