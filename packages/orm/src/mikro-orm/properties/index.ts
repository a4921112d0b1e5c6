export { hasOwner } from './holding.ts';
export { inferringWithoutServices } from './infer-without-services.ts';
export { builtBy } from './note-owners.ts';
export { supplyProperties } from './supply-properties.ts';
