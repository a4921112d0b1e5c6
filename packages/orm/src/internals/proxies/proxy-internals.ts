import { Collection, EntityFactory, Reference, Utils } from '@mikro-orm/core';

export function proxyInternals(): Record<string, boolean> {
  return {
    'the mark of an entity': markTestedBy(Utils.isEntity) !== undefined,
    'the mark of a Reference': markTestedBy(Reference.isReference) !== undefined,
    'Collection.addWithoutPropagation': 'addWithoutPropagation' in Collection.prototype,
    'EntityFactory.createEmbeddable': 'createEmbeddable' in EntityFactory.prototype,
  };
}

/** MikroORM does not export the keys by which it knows its objects, but its own tests reveal them. */
export function markTestedBy(test: (value: object) => boolean): string | symbol | undefined {
  let mark: string | symbol | undefined;
  const note = (_target: object, key: string | symbol): undefined => {
    mark = key;
  };
  test(new Proxy({}, { get: note, getOwnPropertyDescriptor: note }));
  return mark;
}
