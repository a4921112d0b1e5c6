import { MikroInjectError } from '@mikro-inject/entity-factory';
import { AfterCommitError } from '@mikro-inject/entity-factory/internals';
import { firstFew } from '../../describe-entities.ts';

/** What the user's code threw when nothing could be aborted any more. */
export class Failures {
  readonly #errors: unknown[] = [];
  readonly #descriptions: string[] = [];

  /** `description` continues the sentence "The data is committed, but". */
  add(error: unknown, description: string): void {
    this.#errors.push(error);
    this.#descriptions.push(description);
  }

  throwIfAny(committed: boolean): void {
    if (this.#errors.length === 0) return;
    const what = firstFew(this.#descriptions, '; ');
    if (committed) {
      throw new AfterCommitError(
        `The data is committed, but ${what}. Repeat the outside work, not the transaction.`,
        this.#errors,
      );
    }
    throw new MikroInjectError('CLEANUP_HOOK_FAILED', `Outside state may be left over: ${what}.`, {
      cause: this.#errors.length === 1 ? this.#errors[0] : new AggregateError(this.#errors),
    });
  }
}
