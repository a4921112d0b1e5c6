import type { EntityFactory } from '@mikro-inject/entity-factory';
import type { EntityManager } from '@mikro-orm/core';
import { currentManager } from '../manager-state.ts';
import type { OuterScope } from './outer-scopes.ts';
import type { SettingsLog } from './settings-log.ts';

/** Where an entity manager, and MikroORM's factory inside it, keep their `Binding`, which is a `Context`. */
export const binding: unique symbol = Symbol.for('mikro-inject.binding');

/** One entity manager, the factory that builds its entities, and its place among the other contexts. */
export class Context {
  readonly em: EntityManager;
  /** The factory in the ORM's options. */
  readonly root: EntityFactory;
  factory: EntityFactory;
  /** While set, the entity manager answers for itself, whichever context is current. */
  isPinned = false;
  outerScope: OuterScope<Context> | undefined = undefined;
  settings: SettingsLog | undefined = undefined;
  /** For a scope's `em`: what it acts through in a context that belongs to no scope. */
  standIn: ((host: Context) => Context) | undefined = undefined;
  /** For the fork of a `transactional` call outside any scope. */
  transactional: { readonly enclosing: Context | undefined; readonly onSuccess: (() => void)[] } | undefined =
    undefined;

  /** The context whose transaction this one joined. */
  host: Context | undefined = undefined;
  guests: Set<Context> | undefined = undefined;
  /** On the topmost host: the guests, at any depth, that may have changes which no flush has seen. */
  unflushed: Set<Context> | undefined = undefined;
  /** On the topmost host: settles when the flushes that were asked for so far are over. */
  lastTurn: Promise<unknown> | undefined = undefined;
  runningFlushes = 0;

  constructor(em: EntityManager, root: EntityFactory) {
    this.em = em;
    this.root = root;
    this.factory = root;
  }

  get isScoped(): boolean {
    return this.factory !== this.root;
  }

  use(factory: EntityFactory): void {
    this.factory = factory;
  }

  /** For synchronous work only. */
  pinned<T>(work: (em: EntityManager) => T): T {
    const wasPinned = this.isPinned;
    this.isPinned = true;
    try {
      return work(this.em);
    } finally {
      this.isPinned = wasPinned;
    }
  }

  get transaction(): object | undefined {
    return this.pinned((em) => em.getTransactionContext());
  }

  set transaction(transaction: object | undefined) {
    this.pinned((em) => (transaction ? em.setTransactionContext(transaction) : em.resetTransactionContext()));
  }
}

/** The context of `candidate`, if that is a fork of the same ORM as `em`. Two ORMs can share a context name. */
export function contextIn(em: EntityManager, candidate: EntityManager | undefined): Context | undefined {
  return candidate?.config === em.config && !candidate.global ? (candidate as any)[binding] : undefined;
}

/** What the global entity manager of `em`'s ORM stands for at this moment, unless that is itself. */
export function currentContext(em: EntityManager): Context | undefined {
  return contextIn(em, currentManager(em));
}

export function contextOf(em: EntityManager): Context {
  return (em as any)[binding];
}
