export { entityFactoryOf } from './entity-factory-of.ts';
export { type EntityFactoryOption, withEntityFactory } from './with-entity-factory.ts';
