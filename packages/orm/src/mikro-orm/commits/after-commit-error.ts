import { MikroInjectError } from '@mikro-inject/entity-factory';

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
