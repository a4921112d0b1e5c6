import { describeValue } from './describe-value.ts';
import type { ClassOptions, Creation, EntityClass, EntityFactory } from './entity-factory.ts';
import { MikroInjectError } from './mikro-inject-error.ts';
import { supportsClass } from './supports-class.ts';

/** A wrapper with no `optionsFor` of its own answers as the first of its delegates that supports the class. */
export function optionsOf(
  factory: EntityFactory | undefined,
  entityClass: EntityClass,
): ClassOptions | undefined {
  if (factory?.optionsFor) return factory.optionsFor(entityClass);
  let builder: EntityFactory | undefined;
  factory?.mapDelegates?.((delegate) => {
    if (!builder && supportsClass(delegate, entityClass)) builder = delegate;
    return delegate;
  });
  return builder && optionsOf(builder, entityClass);
}

/** A copy of a registration's options. A misspelt `takes` would otherwise store raw values in silence. */
export function checkedOptions(entityClass: EntityClass, options: ClassOptions = {}): ClassOptions {
  const invalid = (problem: string): MikroInjectError =>
    new MikroInjectError(
      'INVALID_CLASS_OPTIONS',
      `Cannot register ${entityClass.name}: ${problem}. The options are takes, a list of key names, and ` +
        'inferDefaults, a boolean.',
    );
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw invalid(`its options are ${describeValue(options)}`);
  }
  const { takes, inferDefaults, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw invalid(`there is no option '${unknown}'`);
  if (inferDefaults !== undefined && typeof inferDefaults !== 'boolean') {
    throw invalid(`inferDefaults is ${describeValue(inferDefaults)}`);
  }
  if (takes === undefined) return { ...options };
  if (!Array.isArray(takes)) throw invalid(`takes is ${describeValue(takes)}`);
  for (const key of takes)
    if (typeof key !== 'string') throw invalid(`a key of takes is ${describeValue(key)}`);
  return { ...options, takes: [...new Set(takes)] };
}

/** For a new entity: a caller that knows nothing of `takes` would go on to assign the raw values. */
export function assertInputPassed(
  entityClass: EntityClass,
  options: ClassOptions | undefined,
  creation: Creation,
): void {
  const key = creation.input
    ? undefined
    : options?.takes?.find((taken) => creation.data[taken] !== undefined);
  if (key === undefined) return;
  throw new MikroInjectError(
    'INPUT_NOT_PASSED',
    `Cannot build ${entityClass.name}: its constructor takes '${key}', which came as data and not as ` +
      'creation.input. A factory that wraps another must forward optionsFor() and the whole creation; other ' +
      'code can call newEntity().',
  );
}
