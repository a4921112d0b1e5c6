export { appendDetached, detachedCollection } from './detached-collection.ts';
export {
  buildEmbeddable,
  entityManagerOf,
  isBookkeeping,
  keyPartsOf,
  metadataOf,
  platformOf,
} from './entity-state.ts';
export { standInMembers } from './stand-in.ts';
