// Shared between the mikro-inject packages. Not public API: any release may change it.
export { AfterCommitError } from './after-commit-error.ts';
export { assertClass, assertEntityFactory, hasCreateMethod } from './assertions.ts';
export { buildFailed, checkedInstance, forCaller, unsupportedClass } from './build-errors.ts';
export { assertInputPassed, checkedOptions, optionsOf } from './class-options.ts';
export type { Takes } from './constructor-input.ts';
export { describeValue, messageOf } from './describe-value.ts';
export { emitWarning } from './emit-warning.ts';
export { blankCreation, type Data, type Services } from './entity-factory.ts';
export { isPromise, isThenable } from './is-thenable.ts';
export { invalidServices, serviceEntries } from './properties/service-entries.ts';
export {
  anyServiceProperties,
  declareServices,
  isServiceProperty,
  nameTaken,
  noRunningOrm,
  readServicesWith,
} from './properties/service-property.ts';
export type { Declares } from './properties/service-types.ts';
export { servicesOf } from './properties/services-of.ts';
export { withStandInServices } from './properties/stand-in-services.ts';
export { hasClassSyntax, sourceOf } from './source-of.ts';
export { isStandIn, StandIns } from './stand-ins.ts';
export { supportsClass } from './supports-class.ts';
