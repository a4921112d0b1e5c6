import type { EntityClass } from '@mikro-inject/entity-factory';
import { lineage } from './lineage.ts';

/**
 * While `run` runs, the first `new subclass(…)` initialises an existing object. The constructor of
 * `ancestor` is replaced by `adopt`, and whatever a base constructor returns becomes `this` below it.
 * There is no other way to add `#private` fields to an object.
 */
export function constructOnto<R>(
  subclass: EntityClass,
  ancestor: EntityClass,
  adopt: (args: unknown[]) => object,
  run: () => R,
): R {
  const classes = lineage(subclass);
  const child = classes[classes.indexOf(ancestor) - 1];
  const restore = (): void => Object.setPrototypeOf(child, ancestor);
  Object.setPrototypeOf(
    child,
    new Proxy(ancestor, {
      construct(_ancestor, args, newTarget) {
        if (newTarget !== subclass) return Reflect.construct(ancestor, args, newTarget);
        restore();
        return adopt(args);
      },
    }),
  );
  try {
    return run();
  } finally {
    restore();
  }
}
