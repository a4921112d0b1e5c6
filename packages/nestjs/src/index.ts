export { EntityInjectionModule, type EntityInjectionOptions } from './entity-injection-module.ts';
export { NestEntityFactory } from './nest-entity-factory.ts';
export { providerOf } from './provider-of.ts';
export { runInScope } from './run-in-scope.ts';
