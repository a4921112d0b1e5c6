// Shared between the mikro-inject packages. Not public API: any release may change it.
export * from './async-slot.ts';
export * from './describe-entities.ts';
export * from './marks.ts';
export * from './mikro-orm/commits/index.ts';
export * from './mikro-orm/index.ts';
export { rootFactoryOf } from './mikro-orm/injection/binding.ts';
export * from './mikro-orm/injection/index.ts';
export * as scopes from './mikro-orm/scopes/index.ts';
export * from './values/index.ts';
