export { type PendingChanges, pendingChanges, syncFromEntity, syncToEntity } from './drafts/sync.ts';
export { entityOf } from './linking/link.ts';
export type { Proxied } from './proxied.ts';
export { ProxyManager } from './proxy-manager.ts';
export type { ProxyOptions } from './registration.ts';
export { applyChanges } from './stored/apply-changes.ts';
export { ConflictError } from './stored/conflict-error.ts';
export { type StoredChanges, serializeChanges } from './stored/serialize-changes.ts';
