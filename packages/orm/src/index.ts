export { entityFactoryOf } from './entity-factory-of.ts';
export { newEntity } from './new-entity.ts';
export { type EntityFactoryOption, withEntityFactory } from './with-entity-factory.ts';
