import type { EntityClass } from '@mikro-inject/entity-factory';
import { sourceOf } from '@mikro-inject/entity-factory/internals';
import type {
  AnyNode,
  ArrowFunctionExpression,
  ClassBody,
  FunctionExpression,
  MemberExpression,
  MethodDefinition,
  PropertyDefinition,
} from 'acorn';
import { loadParser } from './load-parser.ts';

/** The class's own text, parsed. There is none for a native class. */
export function syntaxOf(entityClass: EntityClass): AnyNode | undefined {
  return parseClass(sourceOf(entityClass));
}

export function parseClass(text: string): AnyNode | undefined {
  const { parseExpressionAt } = loadParser();
  try {
    // The text has lost its surroundings, which may be a module or another class.
    return parseExpressionAt(text, 0, {
      ecmaVersion: 'latest',
      allowImportExportEverywhere: true,
      allowAwaitOutsideFunction: true,
      allowSuperOutsideMethod: true,
      checkPrivateFields: false,
    });
  } catch {
    return undefined;
  }
}

export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node)) {
    if (Array.isArray(value)) children.push(...value.filter(isNode));
    else if (isNode(value)) children.push(value);
  }
  return children;
}

/** The node and everything in it. */
export function nodesIn(node: AnyNode, found: AnyNode[] = []): AnyNode[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesIn(child, found);
  return found;
}

/** The value of a literal, however a minifier spells it. */
export function literalOf(node: AnyNode): { value: unknown } | undefined {
  if (node.type === 'Literal') return { value: node.value };
  if (node.type === 'Identifier') return node.name === 'undefined' ? { value: undefined } : undefined;
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    return { value: node.quasis[0]?.value.cooked };
  const operand = node.type === 'UnaryExpression' && literalOf(node.argument);
  if (!operand) return undefined;
  if (node.operator === '-')
    return { value: typeof operand.value === 'bigint' ? -operand.value : -Number(operand.value) };
  if (node.operator === '!') return { value: !operand.value };
  return node.operator === 'void' ? { value: undefined } : undefined;
}

/** Methods that look for their argument in a collection. */
export const searches: readonly string[] = ['includes', 'indexOf', 'has'];

/** The pairs of operands that the node tests for equality. A search or `instanceof` has one, so it comes twice. */
export function comparisonsOf(node: AnyNode): [AnyNode, AnyNode][] {
  if (node.type === 'BinaryExpression' && ['==', '===', '!=', '!=='].includes(node.operator)) {
    return [[node.left, node.right]];
  }
  if (node.type === 'BinaryExpression' && node.operator === 'instanceof') return [[node.left, node.left]];
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
    const [sought] = node.arguments;
    return sought && !literalOf(sought) && searches.includes(keyOf(node.callee) ?? '')
      ? [[sought, sought]]
      : [];
  }
  if (node.type !== 'SwitchStatement') return [];
  return node.cases.flatMap(({ test }) => (test ? [[node.discriminant, test]] : []));
}

/** The name of a field or of `this.name`. */
export function memberName(node: AnyNode): string | undefined {
  const isOwn = node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
  return isOwn || node.type === 'PropertyDefinition' ? keyOf(node) : undefined;
}

/** The name that is declared or read, with its `#` if it is private. */
function keyOf(node: MemberExpression | MethodDefinition | PropertyDefinition): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Identifier' && !node.computed) return key.name;
  const literal = literalOf(key);
  return literal && String(literal.value);
}

/** The property of `this` that the node writes, and the value. */
export function writeOf(node: AnyNode): { name: string; value: AnyNode } | undefined {
  let name: unknown;
  let value: AnyNode | null | undefined;
  if (node.type === 'AssignmentExpression') [name, value] = [memberName(node.left), node.right];
  if (node.type === 'PropertyDefinition') [name, value] = [memberName(node), node.value];
  if (node.type === 'CallExpression' && node.arguments[0]?.type === 'ThisExpression' && node.arguments[1]) {
    // A field that was compiled to `define(this, 'name', value)`, or to `Object.defineProperty`.
    [name, value] = [literalOf(node.arguments[1])?.value, node.arguments[2]];
    const { callee } = node;
    if (callee.type === 'MemberExpression' && value?.type === 'ObjectExpression') value = described(value);
  }
  return typeof name === 'string' && value ? { name, value } : undefined;
}

function described(descriptor: AnyNode): AnyNode {
  for (const entry of childrenOf(descriptor)) {
    if (entry.type === 'Property' && entry.key.type === 'Identifier' && entry.key.name === 'value')
      return entry.value;
  }
  return descriptor;
}

/** The variables that a parameter, a declaration or the left of an assignment sets. */
export function namesBoundBy(pattern: AnyNode): string[] {
  if (pattern.type === 'Identifier') return [pattern.name];
  if (pattern.type === 'AssignmentPattern') return namesBoundBy(pattern.left);
  if (pattern.type === 'Property') return namesBoundBy(pattern.value);
  return pattern.type === 'MemberExpression' ? [] : childrenOf(pattern).flatMap(namesBoundBy);
}

/** The code that runs in `new`: field initialisers, then the constructor. `parameters` is absent without one. */
export function constructionOf(root: AnyNode | undefined): { steps: AnyNode[]; parameters?: AnyNode[] } {
  if (root?.type === 'FunctionExpression') return { steps: [root.body], parameters: root.params };
  const members = membersOf(root);
  const fields = members.filter((member) => member.type === 'PropertyDefinition' && !member.static);
  for (const member of members) {
    if (member.type !== 'MethodDefinition' || member.kind !== 'constructor') continue;
    return { steps: [...fields, member.value.body], parameters: member.value.params };
  }
  return { steps: fields };
}

export function membersOf(root: AnyNode | undefined): ClassBody['body'] {
  return root?.type === 'ClassExpression' ? root.body.body : [];
}

export type FunctionNode = FunctionExpression | ArrowFunctionExpression;

/** Returns a function that gives the methods or accessors of these classes that a call or a read may run. */
export function functionFinder(roots: readonly (AnyNode | undefined)[]): (node: AnyNode) => FunctionNode[] {
  const members = roots.flatMap(membersOf).filter((member) => member.type !== 'StaticBlock');
  return (node) => {
    const isCall = node.type === 'CallExpression';
    const used = isCall ? node.callee : node;
    const name = used.type === 'MemberExpression' ? keyOf(used) : undefined;
    if (name === undefined || name === 'constructor') return [];
    const runs = (member: MethodDefinition | PropertyDefinition): boolean =>
      isCall !== (member.type === 'MethodDefinition' && (member.kind === 'get' || member.kind === 'set'));
    return members.flatMap((member) =>
      keyOf(member) === name && runs(member) && isFunction(member.value) ? [member.value] : [],
    );
  };
}

export function isFunction(node: AnyNode | null | undefined): node is FunctionNode {
  return node?.type === 'FunctionExpression' || node?.type === 'ArrowFunctionExpression';
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === 'object' && value !== null && 'type' in value;
}
