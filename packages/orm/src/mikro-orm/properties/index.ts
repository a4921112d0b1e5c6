export { inferringWithoutServices } from './infer-without-services.ts';
export { builtBy } from './note-owners.ts';
export { hasOwner } from './owners.ts';
export { supplyProperties } from './supply-properties.ts';
