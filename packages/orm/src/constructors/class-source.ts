import type { EntityClass } from '@mikro-inject/entity-factory';
import type { AnyNode } from 'acorn';
import { type Fragment, outlineOf } from './class-outline.ts';
import { lineage } from './lineage.ts';
import {
  comparisonsOf,
  constructionOf,
  functionFinder,
  literalOf,
  membersOf,
  namesBoundBy,
  nodesIn,
  searches,
  writeOf,
} from './syntax-tree.ts';

// What running a constructor cannot show. A search for a few characters only decides whether to parse.

export interface Comparing {
  /** The literal values that construction tests something against. */
  readonly literals: readonly unknown[];
  /** Whether it also has a test with no literal in it, such as `mode === Mode.Live`. */
  readonly hasOtherTests: boolean;
}

/** In the constructor, the fields and the methods that they use. A stand-in cannot notice such a test. */
export function comparisonsIn(entityClass: EntityClass): Comparing {
  const fragments = mentionedFragments(entityClass);
  const pairs = fragments.some(mayCompare) ? reachableNodes(fragments).flatMap(comparisonsOf) : [];
  return {
    literals: pairs
      .flat()
      .flatMap((operand) => literalOf(operand) ?? [])
      .map(({ value }) => value),
    hasOtherTests: pairs.some((pair) => !pair.some(literalOf)),
  };
}

function mayCompare({ text }: Fragment): boolean {
  // `if (input === undefined)` is common, and stand-ins answer with undefined anyway.
  const rest = text.replaceAll('== undefined)', '').replaceAll('== void 0)', '');
  // So is `email.includes('@')`, which looks for no service.
  const isSought = (after: string): boolean => !["'", '"'].includes(after.charAt(0));
  return (
    ['==', '!=', 'switch', 'instanceof'].some((hint) => rest.includes(hint)) ||
    searches.some((name) => rest.split(`.${name}(`).slice(1).some(isSought))
  );
}

/** The outlines of the class and its ancestors, and each method whose name occurs in what is already there. */
export function mentionedFragments(entityClass: EntityClass): Fragment[] {
  const outlines = lineage(entityClass).map(outlineOf);
  const methods = outlines.flatMap((outline) => outline.methods);
  const fragments = new Set<Fragment>(outlines);
  for (const { text } of fragments) {
    for (const method of methods) if (text.includes(method.name)) fragments.add(method);
  }
  return [...fragments];
}

function reachableNodes(fragments: readonly Fragment[]): AnyNode[] {
  const roots = fragments.map((fragment) => fragment.syntax());
  const functionsOf = functionFinder(roots);
  const code = new Set(
    roots.map(constructionOf).flatMap(({ steps, parameters = [] }) => [...parameters, ...steps]),
  );
  const nodes: AnyNode[] = [];
  for (const step of code) {
    for (const node of nodesIn(step)) {
      nodes.push(node);
      for (const used of functionsOf(node)) code.add(used);
    }
  }
  return nodes;
}

export function hasPrivateMembers(entityClass: EntityClass): boolean {
  const outline = outlineOf(entityClass);
  return (
    outline.text.includes('#') &&
    membersOf(outline.syntax()).some(
      (member) => member.type !== 'StaticBlock' && !member.static && member.key.type === 'PrivateIdentifier',
    )
  );
}

/** The properties that a field initialiser or the constructor sets to something that may be a constant. */
export function initialisedProperties(entityClass: EntityClass): Set<string> {
  const names = new Set<string>();
  for (const ancestor of lineage(entityClass)) {
    const { steps, parameters = [] } = constructionOf(outlineOf(ancestor).syntax());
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
