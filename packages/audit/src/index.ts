export type { Actor, AuditFields, AuditOptions, Clock } from './audit-options.ts';
export { auditing } from './auditing.ts';
