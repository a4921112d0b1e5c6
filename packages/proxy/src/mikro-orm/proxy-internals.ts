import { calls, type Internal, only, overrides, reads, relies } from '@mikro-inject/orm/internals';
import {
  Collection,
  EntityAssigner,
  EntityFactory,
  EntityRepository,
  Platform,
  Reference,
  Utils,
} from '@mikro-orm/core';

/** What proxies and drafts use of MikroORM that MikroORM does not promise to keep. */
export function proxyInternals(): Internal[] {
  return [
    // A proxy passes for a Reference to its entity, and wrap(proxy) gives the entity's helper.
    relies('the mark of an entity', markTestedBy(Utils.isEntity) !== undefined),
    relies('the mark of a Reference', markTestedBy(Reference.isReference) !== undefined),
    overrides('entity', '__helper'),

    // The methods that take no Reference are wrapped, on the entity manager class of the entity's ORM.
    overrides(EntityAssigner, 'assignProperty/5'),
    overrides(EntityRepository, 'validateRepositoryType/2'),
    calls('driver', 'createEntityManager'),
    reads('entity', '__config'),

    // An entity's mapping, key and entity manager are found from the entity alone.
    reads('helper', '__meta', '__em', '__platform'),
    calls('helper', 'hasPrimaryKey', 'getPrimaryKeys'),
    only('7', reads('polymorphicProperty', 'polymorphTargets')),

    // A draft's embeddables are built as those of a stored row are, even before its entity is persisted.
    calls(EntityFactory, 'createEmbeddable'),
    reads('entity', '__factory'),

    // An ObjectId in a stored change is made again without the driver.
    calls(Platform, 'denormalizePrimaryKey'),

    // A draft's collection is read through a Collection that tells nobody of its items.
    calls(Collection, 'addWithoutPropagation'),
  ].flat();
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
