import { MikroInjectError } from './mikro-inject-error.ts';

// The reconstitutor exports this. Here, its declaration draws none of MikroORM's internals into a user's compilation.

/** The data is committed, but hooks threw afterwards. Do not roll back or repeat the transaction. */
export class AfterCommitError extends MikroInjectError {
  override name = 'AfterCommitError';
  readonly committed = true;
  /** What each hook threw, in order. */
  readonly errors: readonly unknown[];

  constructor(message: string, errors: readonly unknown[]) {
    super('AFTER_COMMIT_FAILED', message, { cause: errors[0] });
    this.errors = errors;
  }
}
