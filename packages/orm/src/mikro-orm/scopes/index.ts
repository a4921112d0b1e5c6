export { scopeEntityManager } from './borrower.ts';
export { factoryOf, giveFactory, setScopeOutsideContexts } from './give-factory.ts';
export { type Orms, runWithFactory, type ScopeForkOptions } from './run-with-factory.ts';
