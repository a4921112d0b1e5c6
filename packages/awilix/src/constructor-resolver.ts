import {
  type AwilixContainer,
  asClass,
  asFunction,
  type BuildResolver,
  type Constructor,
  InjectionMode,
  RESOLVER,
} from 'awilix';

/** `asClass`, without reading the class's source unless CLASSIC injection needs the parameter names. */
export function constructorResolver<T>(entityClass: Constructor<T>): BuildResolver<T> {
  const fromCradle = asFunction((cradle) => new entityClass(cradle), Reflect.get(entityClass, RESOLVER));
  let fromNames: BuildResolver<T> | undefined;
  return {
    ...fromCradle,
    resolve(this: BuildResolver<T>, container: AwilixContainer): T {
      const isClassic = (this.injectionMode ?? container.options.injectionMode) === InjectionMode.CLASSIC;
      if (!isClassic) return fromCradle.resolve.call(this, container);
      fromNames ??= asClass(entityClass);
      return fromNames.resolve.call(this, container);
    },
  };
}
