export { AfterCommitError } from '@mikro-inject/entity-factory/internals';
export { readField, writeField } from './fields.ts';
export { type Lazy, lazy } from './lazy.ts';
export { defineMarker, type Marker } from './matching/marker.ts';
export { reconstitution } from './reconstitution.ts';
export type { AppliesTo, Change, Changes, HookContext, Reconstitutor, SaveContext } from './reconstitutor.ts';
