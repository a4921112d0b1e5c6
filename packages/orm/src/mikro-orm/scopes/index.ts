export { factoryOf, giveFactory, setScopeOutsideContexts } from './give-factory.ts';
export { type Orms, runWithFactory, type ScopeForkOptions } from './run-with-factory.ts';
export { scopeEntityManager } from './scope-entity-manager.ts';
export { shareEntities } from './share-entities.ts';
