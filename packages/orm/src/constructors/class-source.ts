import type { EntityClass } from '@mikro-inject/entity-factory';
import { sourceOf } from '@mikro-inject/entity-factory/internals';
import type { AnyNode } from 'acorn';
import { lineage } from './lineage.ts';
import {
  comparisonsOf,
  constructionOf,
  literalOf,
  namesBoundBy,
  nodesIn,
  syntaxOf,
  writeOf,
} from './syntax-tree.ts';

// What running a constructor cannot show. A search for a few characters only decides whether to parse.

export interface Comparing {
  /** The literal values that the class tests something against. */
  readonly literals: readonly unknown[];
  /** Whether it also has a test with no literal in it, such as `mode === Mode.Live`. */
  readonly hasOtherTests: boolean;
}

// Many entities share a base class.
const comparing = new WeakMap<EntityClass, Comparing>();

/** A stand-in cannot notice that it is tested for equality. */
export function comparisonsIn(entityClass: EntityClass): Comparing {
  const each = lineage(entityClass).map(ownComparisons);
  return {
    literals: [...new Set(each.flatMap(({ literals }) => literals))],
    hasOtherTests: each.some(({ hasOtherTests }) => hasOtherTests),
  };
}

function ownComparisons(entityClass: EntityClass): Comparing {
  let found = comparing.get(entityClass);
  if (found) return found;
  const root = syntaxIfAny(entityClass, ['==', '!=', 'switch']);
  const pairsIn = (node: AnyNode): AnyNode[][] => nodesIn(node).flatMap(comparisonsOf);
  found = {
    literals: (root ? pairsIn(root).flat() : [])
      .flatMap((operand) => literalOf(operand) ?? [])
      .map(({ value }) => value),
    hasOtherTests: constructionOf(root)
      .steps.flatMap(pairsIn)
      .some((pair) => !pair.some(literalOf)),
  };
  comparing.set(entityClass, found);
  return found;
}

export function hasPrivateMembers(entityClass: EntityClass): boolean {
  const root = syntaxIfAny(entityClass, ['#']);
  if (root?.type !== 'ClassExpression') return false;
  return root.body.body.some(
    (member) => member.type !== 'StaticBlock' && !member.static && member.key.type === 'PrivateIdentifier',
  );
}

/** The properties that a field initialiser or the constructor sets to something that may be a constant. */
export function initialisedProperties(entityClass: EntityClass): Set<string> {
  const names = new Set<string>();
  for (const ancestor of lineage(entityClass)) {
    const { steps, parameters = [] } = constructionOf(syntaxOf(ancestor));
    const nodes = steps.flatMap((step) => nodesIn(step));
    const declared = nodes.flatMap((node) => (node.type === 'VariableDeclarator' ? [node.id] : []));
    const locals = new Set([...parameters, ...declared].flatMap(namesBoundBy));
    for (const write of nodes.map(writeOf))
      if (write && mayBeConstant(write.value, locals)) names.add(write.name);
  }
  return names;
}

function mayBeConstant(node: AnyNode | undefined, locals: ReadonlySet<string>): boolean {
  if (!node) return false;
  const literal = literalOf(node);
  if (literal) return literal.value !== undefined;
  if (node.type === 'Identifier') return !locals.has(node.name);
  if (node.type === 'MemberExpression') return !node.computed && mayBeConstant(node.object, locals);
  // Coverage counters come before the value, and compiled decorators pass it through `initialise(this, …)`.
  if (node.type === 'SequenceExpression') return mayBeConstant(node.expressions.at(-1), locals);
  if (node.type !== 'CallExpression' || node.arguments[0]?.type !== 'ThisExpression') return false;
  const last = node.arguments.at(-1);
  return !!last && literalOf(last)?.value !== undefined;
}

function syntaxIfAny(entityClass: EntityClass, hints: readonly string[]): AnyNode | undefined {
  const source = sourceOf(entityClass);
  return hints.some((hint) => source.includes(hint)) ? syntaxOf(entityClass) : undefined;
}
