// Shared between the mikro-inject packages. Not public API: any release may change it.
export { type EntityManagerClass, extendEntityManager } from './extend-entity-manager.ts';
