export * from './is-same-structure.ts';
