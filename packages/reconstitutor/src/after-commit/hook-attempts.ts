import { AfterCommitError, isThenable } from '@mikro-inject/entity-factory/internals';
import type { Failures } from '@mikro-inject/orm/internals';
import { describeFailure, type Hook } from '../hooks/hook.ts';
import type { Invoke, Round } from '../hooks/hook-runner.ts';
import type { HookContext } from '../reconstitutor.ts';

/** Runs hooks, and collects what they throw. */
export class HookAttempts {
  readonly #invoke: Invoke;
  readonly #round: Round;
  readonly #failures: Failures;

  constructor(invoke: Invoke, round: Round, failures: Failures) {
    this.#failures = failures;
    this.#invoke = invoke;
    this.#round = round;
  }

  /** Runs them one after another, skipping those without a context. Returns a promise only if one of them does. */
  all(
    hooks: readonly Hook[],
    entity: object,
    contextFor: (hook: Hook) => HookContext | undefined,
  ): Promise<void> | undefined {
    for (const hook of hooks) {
      try {
        const context = contextFor(hook);
        const result = context && this.#invoke(hook, entity, context);
        if (!isThenable(result)) continue;
        return Promise.resolve(result)
          .catch((error) => this.#note(hook, entity, error))
          .then(() => this.all(hooks.slice(hooks.indexOf(hook) + 1), entity, contextFor));
      } catch (error) {
        this.#note(hook, entity, error);
      }
    }
    return undefined;
  }

  #note(hook: Hook, entity: object, thrown: unknown): void {
    // Each flush of a loop would otherwise wrap the error of the next, a hundred deep.
    const isLoop =
      thrown instanceof AfterCommitError && thrown.errors.every((e) => e === this.#round.chain.loop);
    const error = isLoop ? thrown.errors[0] : thrown;
    this.#failures.add(error, describeFailure(hook, entity, error));
  }
}
