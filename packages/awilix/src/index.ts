export { asEntityFactory, type EntityFactoryResolver } from './as-entity-factory.ts';
export { asEntityManager } from './as-entity-manager.ts';
export { asEntityServices } from './as-entity-services.ts';
export { AwilixEntityFactory } from './awilix-entity-factory.ts';
export { providedByScope } from './provided-by-scope.ts';
export { runInScope } from './run-in-scope.ts';
export { scopeOf } from './scope-of.ts';
