import { MikroInjectError } from '@mikro-inject/entity-factory';
import { isThenable } from '@mikro-inject/entity-factory/internals';
import { AfterCommitError } from './after-commit-error.ts';
import { describeFailure, firstFew, type Hook } from './hook.ts';
import type { Invoke, Round } from './hook-runner.ts';
import type { HookContext } from './reconstitutor.ts';

/** Runs hooks, and collects what they throw. */
export class Attempts {
  readonly #invoke: Invoke;
  readonly #round: Round;
  readonly #errors: unknown[] = [];
  readonly #descriptions: string[] = [];

  constructor(invoke: Invoke, round: Round) {
    this.#invoke = invoke;
    this.#round = round;
  }

  /** Runs them one after another. Returns a promise only if one of them does. */
  all(hooks: readonly Hook[], entity: object, context: HookContext): Promise<void> | undefined {
    for (const hook of hooks) {
      try {
        const result = this.#invoke(hook, entity, context);
        if (!isThenable(result)) continue;
        return Promise.resolve(result)
          .catch((error) => this.#note(hook, entity, error))
          .then(() => this.all(hooks.slice(hooks.indexOf(hook) + 1), entity, context));
      } catch (error) {
        this.#note(hook, entity, error);
      }
    }
    return undefined;
  }

  report(committed: boolean): void {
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

  #note(hook: Hook, entity: object, thrown: unknown): void {
    // Each flush of a loop would otherwise wrap the error of the next, a hundred deep.
    const isLoop =
      thrown instanceof AfterCommitError && thrown.errors.every((e) => e === this.#round.chain.loop);
    const error = isLoop ? thrown.errors[0] : thrown;
    this.#errors.push(error);
    this.#descriptions.push(describeFailure(hook, entity, error));
  }
}
