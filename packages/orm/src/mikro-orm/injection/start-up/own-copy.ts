import type { EntityFactory } from '@mikro-inject/entity-factory';

/** A method of a factory that has to tell apart the ORMs started from one configuration. */
export const copyForOrm: unique symbol = Symbol.for('mikro-inject.copyForOrm');

/** The factory for one ORM. It is `factory` itself unless that, or a delegate, has `copyForOrm`. */
export function ownCopyOf(factory: EntityFactory & { [copyForOrm]?(): EntityFactory }): EntityFactory {
  if (factory[copyForOrm]) return factory[copyForOrm]();
  let isCopied = false;
  const mapped = factory.mapDelegates?.((delegate) => {
    const copy = ownCopyOf(delegate);
    isCopied ||= copy !== delegate;
    return copy;
  });
  return isCopied && mapped ? mapped : factory;
}
