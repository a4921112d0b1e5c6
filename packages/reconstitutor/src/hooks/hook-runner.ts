import { MikroInjectError } from '@mikro-inject/entity-factory';
import { AsyncSlot, describeEntities } from '@mikro-inject/orm/internals';
import type { Configuration, EntityManager } from '@mikro-orm/core';
import type { HookContext, SaveContext } from '../reconstitutor.ts';
import { describeCall, type Hook } from './hook.ts';

const loopLimits = { load: 1000, flush: 100 } as const;

export type Invoke = (hook: Hook, subject: object, context: HookContext | SaveContext) => unknown;

/** One pass over some entities' hooks. A hook that queries or flushes starts a round within its own. */
export interface Round {
  readonly kind: keyof typeof loopLimits;
  readonly outer: Round | undefined;
  /** The number of rounds of the same kind around it. */
  readonly depth: number;
  readonly chain: Chain;
  /** The entity manager whose flush is waiting for these hooks. */
  readonly flushing: EntityManager | undefined;
}

/** What all the rounds under one outermost round have in common. */
class Chain {
  /** Once set, no further round starts: hooks that each set off two others would take 2^100 of them to stop. */
  loop: MikroInjectError | undefined;
  readonly #lists: Iterable<object>[] = [];
  readonly #flushed = new Set<unknown>();

  noteFlushed(entities: Iterable<object>): void {
    this.#lists.push(entities);
  }

  /** By row, since a hook may load its own entity again in a fork. Few hooks flush, so indexing waits till here. */
  hasFlushed(entity: object): boolean {
    for (const list of this.#lists.splice(0))
      for (const item of list) this.#flushed.add(describeEntities([item]));
    return this.#flushed.has(describeEntities([entity]));
  }
}

/** Runs rounds of hooks, logs them, and stops those that keep setting each other off. */
export class HookRunner {
  readonly #config: Configuration;
  readonly #rounds = new AsyncSlot<Round>();

  constructor(config: Configuration) {
    this.#config = config;
  }

  /** The round whose hook the calling code is in. */
  current(): Round | undefined {
    return this.#rounds.get();
  }

  /** Whether a flush of `em` is waiting for the hook that the calling code is in. */
  isWithinFlush(em: EntityManager): boolean {
    let round = this.current();
    while (round && round.flushing !== em) round = round.outer;
    return round !== undefined;
  }

  next(kind: Round['kind'], flushing?: EntityManager): Round {
    const outer = this.current();
    let same = outer;
    while (same && same.kind !== kind) same = same.outer;
    return { kind, outer, flushing, depth: same ? same.depth + 1 : 0, chain: outer?.chain ?? new Chain() };
  }

  run<T>(round: Round, body: (invoke: Invoke) => Promise<T>): Promise<T> {
    const logger = this.#config.getLogger();
    const invoke: Invoke = logger.isEnabled('info')
      ? (hook, subject, context) => {
          logger.log('info', `Running ${describeCall(hook, subject)}`);
          return plainInvoke(hook, subject, context);
        }
      : plainInvoke;
    return this.#rounds.with(round, () => body(invoke));
  }
}

const plainInvoke: Invoke = (hook, subject, context) => hook.run(subject, context);

export function assertSettling({ kind, chain }: Round, turns: number, entity: object): void {
  if (turns >= loopLimits[kind]) {
    chain.loop ??= new MikroInjectError(
      'HOOK_LOOP',
      `Hooks did not settle: after ${turns} rounds they still ${kind} more, lately ${describeEntities([entity])}. ` +
        (kind === 'load'
          ? "Query through the hook's own em, which knows what is loaded already, or defer the query with lazy()."
          : 'A hook must stop changing or creating entities once its work is done.'),
    );
  }
  if (chain.loop) throw chain.loop;
}
