import { MikroInjectError } from '@mikro-inject/entity-factory';
import type { EntityProperty } from '@mikro-orm/core';

/** More than a release that recursed could store, and less than `JSON.stringify` can write. It may only grow. */
const maxDepth = 2500;

/** The property that a value belongs to. */
export interface Place {
  readonly owner: object;
  readonly name: string;
  /** Absent for a field that is not mapped. */
  readonly prop?: EntityProperty;
  /** Called when the copy of a scalar reference has had the entity's value loaded again. */
  reloaded?(): void;
}

/** What a visitor returns for a value with parts: they are visited in turn, and `join` gets the results. */
export class Nested {
  readonly parts: readonly unknown[];
  readonly join: (results: unknown[]) => unknown;
  readonly propAt: ((index: number) => EntityProperty | undefined) | undefined;

  constructor(
    parts: Nested['parts'],
    join: Nested['join'] = (results) => results,
    propAt?: Nested['propAt'],
  ) {
    this.parts = parts;
    this.join = join;
    this.propAt = propAt;
  }
}

/** Visits the values of `object`, and gives `finish` a plain object of the results. */
export function nestedIn(
  object: object,
  finish: (results: Record<string, unknown>) => unknown = (results) => results,
  propOf?: (key: string) => EntityProperty | undefined,
): Nested {
  const keys = Object.keys(object);
  return new Nested(
    Object.values(object),
    (results) => finish(Object.fromEntries(keys.map((key, index) => [key, results[index]]))),
    propOf && ((index) => propOf(keys[index] ?? '')),
  );
}

type Visitor = (value: unknown, prop: EntityProperty | undefined) => unknown;

/** Maps a tree of values. It keeps a stack of its own, so that the limit does not depend on the caller's. */
export function walk(root: unknown, place: Place, visit: Visitor): unknown {
  let result = visit(root, place.prop);
  if (!(result instanceof Nested)) return result;
  const stack = [{ value: root, nested: result, results: [] as unknown[] }];
  // The root is not among these: a custom type may convert its value to the same object.
  const open = new Set<unknown>();

  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { nested, results } = top;
    if (results.length === nested.parts.length) {
      result = nested.join(results);
      open.delete(stack.pop()?.value);
      stack.at(-1)?.results.push(result);
      continue;
    }
    const value = nested.parts[results.length];
    const prop = nested.propAt?.(results.length);
    const visited = visit(value, prop);
    if (!(visited instanceof Nested)) {
      results.push(visited);
      continue;
    }
    if (open.has(value)) throw tooDeep(place, 'contains itself');
    if (stack.length === maxDepth) throw tooDeep(place, `is nested more than ${maxDepth} levels deep`);
    if (!prop) open.add(value);
    stack.push({ value, nested: visited, results: [] });
  }
  return result;
}

function tooDeep({ owner, name }: Place, problem: string): MikroInjectError {
  return new MikroInjectError(
    'VALUE_TOO_DEEP',
    `The value of ${owner.constructor.name}.${name} ${problem}. Drafts and stored changes take values of at most ` +
      `${maxDepth} levels, with no cycle. Flatten the value, or refer to its parts by key.`,
  );
}
