// Shared between the mikro-inject packages. Not public API: any release may change it.
export { fieldNamesOf } from '../constructors/field-names.ts';
export { parameterTexts } from '../constructors/parameter-texts.ts';
export { declaresPrivate } from '../constructors/private-members.ts';
export { rootFactoryOf } from './injection/binding.ts';
export { copyForOrm } from './injection/own-copy.ts';
export * as lifecycle from './lifecycle/index.ts';
export { allMetadata, isToOne, targetsOf } from './metadata.ts';
export * as proxies from './proxies/index.ts';
export * as publishing from './publishing/index.ts';
export * as scopes from './scopes/index.ts';
export { changeRecorder } from './stamping/change-recorder.ts';
export { metadataOf, primaryKeyOf, referenceTo } from './stamping/entity-identity.ts';
export { type Changes, changeReader, type Write, writesOf } from './stamping/flush-writes.ts';
export { installStamping } from './stamping/install-stamping.ts';
export type { RowStamper } from './stamping/row-stamper.ts';
