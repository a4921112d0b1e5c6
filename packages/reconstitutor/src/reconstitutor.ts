import type { AnyClass, EntityClass } from '@mikro-inject/entity-factory';
import type { EntityManager } from '@mikro-orm/core';
import type { MarkedClasses } from './matching/marker.ts';

/**
 * Keeps part of an entity outside its row, in step with the transaction. Any hook may be async.
 *
 * ```ts
 * const receipts: Reconstitutor<Expense> = {
 *   appliesTo: Expense,
 *   tracks: ['receipt'],
 *   async onLoad(expense) { expense.receipt = await files.read(expense.id); },
 *   async onSave(expense) { await files.write(expense.id, expense.receipt); },
 *   async onRemove(expense) { await files.delete(expense.id); },
 * };
 * ```
 *
 * Without `tracks`, `onSave` also runs for an entity that was only read, and can overwrite newer state.
 */
export interface Reconstitutor<T extends object = object> {
  readonly appliesTo: AppliesTo<T> | readonly AppliesTo<T>[];
  /** For errors and the debug log. Default: the name of its class, or its place in the list. */
  readonly name?: string;
  /** Properties, mapped or not. `beforeSave` and `onSave` then run only when one has changed, or for a new entity. */
  readonly tracks?: readonly PropertyName<T>[];
  /** Once for a new entity, before its first `beforeSave`. */
  onCreate?(entity: T, context: HookContext): unknown;
  /** When its row is loaded or refreshed, before the caller gets it. */
  onLoad?(entity: T, context: HookContext): unknown;
  /** Like `onLoad`, but once for each query and class. */
  onLoadMany?(entities: T[], context: HookContext): unknown;
  /** In each flush, before changes are computed. May change mapped properties; a throw aborts the flush. */
  beforeSave?<Given extends true = Either>(entity: T, context: SaveArgument<T, Given>): unknown;
  /** After the outermost commit, once. Without `tracks`: for each entity that was flushed, changed or not. */
  onSave?<Given extends true = Either>(entity: T, context: SaveArgument<T, Given>): unknown;
  /** In the flush, before the row is deleted. A throw aborts the flush. */
  beforeRemove?(entity: T, context: HookContext): unknown;
  /** After the outermost commit, with the primary key intact. */
  onRemove?(entity: T, context: HookContext): unknown;
  /** Once, when what `onCreate` or `beforeSave` saw will not be committed. */
  onRollback?(entity: T, context: HookContext): unknown;
  /** When the entity manager lets go of the entity. */
  onClear?(entity: T, context: HookContext): unknown;
}

/** A class or entity schema with its subclasses, a marker, or a predicate that is asked once for each class. */
export type AppliesTo<T extends object = object> =
  | AnyClass<T>
  | MarkedClasses<T>
  | { readonly meta: { readonly prototype: T } }
  | ((entityClass: EntityClass) => boolean);

/** The second argument of every hook. */
export interface HookContext {
  /** Ready for queries and flushes, and bound to the same request as the call that led to the hook. */
  readonly em: EntityManager;
}

/** The second argument of `beforeSave` and `onSave`. */
export interface SaveContext<T extends object = object> extends HookContext {
  /** The tracked properties that differ: for `beforeSave` since the last flush, for `onSave` over the transaction. */
  readonly changes: Changes<T>;
  /** Whether that flush, or that transaction, inserts the row. */
  readonly isNew: boolean;
}

/**
 * A hook is given a `SaveContext`, but a test may call it with only `{ em }`. In the hook's body `Given` stands
 * for its constraint. A call has nothing to infer it from, and gets its default, which takes both branches.
 */
type SaveArgument<T extends object, Given> = Given extends true ? SaveContext<T> : HookContext;

// biome-ignore lint/suspicious/noExplicitAny: no other type satisfies the constraint and also takes the second branch.
type Either = any;

/** By property name. */
export type Changes<T extends object = object> = { readonly [Name in keyof T]?: Change<T[Name]> } & {
  readonly [name: string]: Change<unknown> | undefined;
};

/** `from` is undefined for a new entity. */
export interface Change<Value> {
  readonly from: Value | undefined;
  readonly to: Value;
}

// A bare `keyof T` would keep a Reconstitutor<Expense> out of a list of Reconstitutor<object>.
type PropertyName<T> = [T] extends [infer Entity]
  ? [keyof Entity] extends [never]
    ? string
    : keyof Entity & string
  : never;

export const hookNames = [
  'onCreate',
  'onLoad',
  'onLoadMany',
  'beforeSave',
  'onSave',
  'beforeRemove',
  'onRemove',
  'onRollback',
  'onClear',
] as const;

export type HookName = (typeof hookNames)[number];
