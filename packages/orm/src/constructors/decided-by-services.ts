import type { EntityClass } from '@mikro-inject/entity-factory';
import type { AnyNode } from 'acorn';
import { lineage } from './lineage.ts';
import {
  childrenOf,
  comparisonsOf,
  constructionOf,
  literalOf,
  memberName,
  namesBoundBy,
  nodesIn,
  syntaxOf,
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
  const decided = new Set<string>();
  for (const ancestor of lineage(entityClass).reverse()) {
    const { steps, parameters = [] } = constructionOf(syntaxOf(ancestor));
    const serviceVariables = new Set(parameters.slice(0, serviceCount).flatMap(namesBoundBy));
    const decidedVariables = new Set<string>();

    const reads = (node: AnyNode, variables: Set<string>, isProperty: (name: string) => boolean): boolean => {
      if (node.type === 'Identifier') return variables.has(node.name);
      const name = memberName(node);
      if (name !== undefined) return isProperty(name);
      return operandsOf(node).some((operand) => reads(operand, variables, isProperty));
    };
    const usesService = (node: AnyNode): boolean =>
      reads(node, serviceVariables, (name) => !isConstant(name));
    const testsService = (node: AnyNode): boolean =>
      comparisonsOf(node).some((pair) => !pair.some(literalOf) && pair.some(usesService));
    const isDecided = (node: AnyNode): boolean =>
      nodesIn(node).some(testsService) || reads(node, decidedVariables, (name) => decided.has(name));

    // Once a decided branch may have returned, all that follows is decided too.
    let mayHaveReturned = false;
    const visit = (node: AnyNode, inBranch: boolean): void => {
      if (node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression') return;
      const condition = conditionOf(node);
      const branches = inBranch || testsService(node) || (!!condition && isDecided(condition));
      for (const child of childrenOf(node)) visit(child, child === condition ? inBranch : branches);

      if (node.type === 'ReturnStatement' && inBranch) mayHaveReturned = true;
      const follows = (value: AnyNode): boolean => inBranch || mayHaveReturned || isDecided(value);
      const write = writeOf(node);
      if (write && follows(write.value)) decided.add(write.name);
      const [target, value] = bindingOf(node);
      for (const name of target && value ? namesBoundBy(target) : []) {
        if (value && usesService(value)) serviceVariables.add(name);
        if (value && follows(value)) decidedVariables.add(name);
      }
    };
    for (const step of steps) visit(step, false);
  }
  return decided;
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
  return node.type === 'AssignmentExpression' ? [node.left, node.right] : [];
}
