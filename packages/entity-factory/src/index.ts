export { BypassConstructorEntityFactory } from './bypass-constructor-entity-factory.ts';
export { CompositeEntityFactory } from './composite-entity-factory.ts';
export type { InputOf } from './constructor-input.ts';
export type {
  AnyClass,
  ClassFactory,
  ClassOptions,
  Creation,
  EntityClass,
  EntityFactory,
  ServiceSupplier,
} from './entity-factory.ts';
export { EntityFactoryRegistry } from './entity-factory-registry.ts';
export { MikroInjectError } from './mikro-inject-error.ts';
export { overrideServices } from './properties/override-services.ts';
export { SimpleEntityFactory } from './simple-entity-factory.ts';
