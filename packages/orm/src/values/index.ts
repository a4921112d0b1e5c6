export * from './is-same-structure.ts';
export * from './object-id.ts';
