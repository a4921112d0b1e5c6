export { inferringWithoutServices } from './infer-without-services.ts';
export { hasOwner } from './owners.ts';
export { supplyProperties } from './supply-properties.ts';
