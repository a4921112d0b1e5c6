import type { EntityClass } from '@mikro-inject/entity-factory';
import type { AnyNode } from 'acorn';
import { outlineOf } from './class-outline.ts';
import { mentionedFragments } from './class-source.ts';
import { lineage } from './lineage.ts';
import {
  childrenOf,
  comparisonsOf,
  constructionOf,
  functionFinder,
  isFunction,
  literalOf,
  memberName,
  namesBoundBy,
  nodesIn,
  writeOf,
} from './syntax-tree.ts';

/**
 * The properties whose first value hangs on a test like `config.mode === Mode.Live`. A stand-in never
 * passes such a test, so they look constant, unless the compiler has put a literal in place of the name.
 *
 * The first `serviceCount` parameters are services. `isConstant` tells which properties hold none.
 */
export function decidedByServices(
  entityClass: EntityClass,
  serviceCount: number,
  isConstant: (property: string) => boolean,
): Set<string> {
  const functionsOf = functionFinder(mentionedFragments(entityClass).map((fragment) => fragment.syntax()));
  const decided = new Set<string>();
  const decidedCalls = new Set<AnyNode>();
  const running = new Set<AnyNode>();

  /** Follows one function, given its parameters that hold a service. Returns whether its result is decided. */
  const follow = (
    steps: readonly AnyNode[],
    services: readonly AnyNode[],
    isCalledInBranch: boolean,
  ): boolean => {
    const serviceVariables = new Set(services.flatMap(namesBoundBy));
    const decidedVariables = new Set<string>();
    const usesService = (node: AnyNode): boolean =>
      reads(node, serviceVariables, (name) => !isConstant(name));
    const testsService = (node: AnyNode): boolean =>
      comparisonsOf(node).some((pair) => !pair.some(literalOf) && pair.some(usesService));
    const isDecided = (node: AnyNode): boolean =>
      nodesIn(node).some((part) => decidedCalls.has(part) || testsService(part)) ||
      reads(node, decidedVariables, (name) => decided.has(name));

    const enter = (node: AnyNode, inBranch: boolean): void => {
      const args = node.type === 'CallExpression' ? node.arguments : [];
      for (const method of functionsOf(node)) {
        if (running.has(method)) continue;
        running.add(method);
        const given = method.params.filter((_, index) => args[index] && usesService(args[index]));
        if (follow([method.body], given, inBranch)) decidedCalls.add(node);
        running.delete(method);
      }
    };

    // Once a decided branch may have returned, all that follows is decided too.
    let mayHaveReturned = false;
    const visit = (node: AnyNode, inBranch: boolean): void => {
      if (isFunction(node)) return;
      const condition = conditionOf(node);
      if (condition) visit(condition, inBranch);
      const branches = inBranch || testsService(node) || (!!condition && isDecided(condition));
      for (const child of childrenOf(node)) if (child !== condition) visit(child, branches);
      enter(node, inBranch || mayHaveReturned);

      const follows = (value?: AnyNode | null): boolean =>
        inBranch || mayHaveReturned || (!!value && isDecided(value));
      if (node.type === 'ReturnStatement' && follows(node.argument)) mayHaveReturned = true;
      const write = writeOf(node);
      if (write && follows(write.value)) decided.add(write.name);
      const [target, value] = bindingOf(node);
      if (!target || !value) return;
      for (const name of namesBoundBy(target)) {
        if (usesService(value)) serviceVariables.add(name);
        if (follows(value)) decidedVariables.add(name);
      }
    };
    for (const step of steps) visit(step, isCalledInBranch);
    // The body of an arrow function may be its result.
    return mayHaveReturned || steps.some((step) => step.type !== 'BlockStatement' && isDecided(step));
  };

  for (const ancestor of lineage(entityClass).reverse()) {
    const { steps, parameters = [] } = constructionOf(outlineOf(ancestor).syntax());
    follow([...parameters, ...steps], parameters.slice(0, serviceCount), false);
  }
  return decided;
}

function reads(
  node: AnyNode,
  variables: ReadonlySet<string>,
  isProperty: (name: string) => boolean,
): boolean {
  if (node.type === 'Identifier') return variables.has(node.name);
  const name = memberName(node);
  if (name !== undefined) return isProperty(name);
  return operandsOf(node).some((operand) => reads(operand, variables, isProperty));
}

/** The children that are evaluated, which the name after a dot or before a colon is not. */
function operandsOf(node: AnyNode): AnyNode[] {
  if (node.type === 'MemberExpression' && !node.computed) return [node.object];
  return node.type === 'Property' && !node.computed ? [node.value] : childrenOf(node);
}

function conditionOf(node: AnyNode): AnyNode | undefined {
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') return node.test;
  if (node.type === 'SwitchStatement') return node.discriminant;
  return node.type === 'LogicalExpression' ? node.left : undefined;
}

function bindingOf(node: AnyNode): [target?: AnyNode, value?: AnyNode | null] {
  if (node.type === 'VariableDeclarator') return [node.id, node.init];
  return node.type === 'AssignmentExpression' || node.type === 'AssignmentPattern'
    ? [node.left, node.right]
    : [];
}
