export { AfterCommitError } from './after-commit-error.ts';
export { readField, writeField } from './fields.ts';
export { type Lazy, lazy } from './lazy.ts';
export { defineMarker, type Marker } from './marker.ts';
export { reconstitution } from './reconstitution.ts';
export type { AppliesTo, HookContext, Reconstitutor } from './reconstitutor.ts';
