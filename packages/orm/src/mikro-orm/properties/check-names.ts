import { type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { nameTaken } from '@mikro-inject/entity-factory/internals';
import type { EntityMetadata } from '@mikro-orm/core';
import type { AnyNode } from 'acorn';
import { outlineOf } from '../../constructors/class-outline.ts';
import { lineage } from '../../constructors/lineage.ts';
import { constructionOf, literalOf, memberName, writeOf } from '../../constructors/syntax-tree.ts';

/** Throws if the mapping or a field would take the place of a service. */
export function checkNames(meta: EntityMetadata, entityClass: EntityClass, names: Iterable<string>): void {
  for (const name of names) {
    if (Object.hasOwn(meta.properties, name)) throw nameTaken(entityClass, name, 'a mapped property');
    // From the source, since a constructor that finds its service hidden throws before it returns an instance.
    const hiding = lineage(entityClass).find((ancestor) => hasField(ancestor, name));
    if (!hiding) continue;
    throw new MikroInjectError(
      'SERVICE_HIDDEN',
      `Cannot supply ${entityClass.name}.${name}: ${hiding.name} defines or assigns a field of that name, which ` +
        `would hide the service. Write it with declare and no initialiser: declare private readonly ${name}: …`,
    );
  }
}

function hasField(entityClass: EntityClass, name: string): boolean {
  const outline = outlineOf(entityClass);
  if (!outline.text.includes(name)) return false;
  return constructionOf(outline.syntax())
    .steps.flatMap(statementsOf)
    .some((statement) => fieldOf(statement) === name);
}

/** Where compilers put fields: at the top of the constructor, joined by commas if minified or after `super()`. */
function statementsOf(node: AnyNode): AnyNode[] {
  if (node.type === 'BlockStatement') return node.body.flatMap(statementsOf);
  if (node.type === 'SequenceExpression') return node.expressions.flatMap(statementsOf);
  if (node.type === 'IfStatement' && node.test.type === 'SequenceExpression')
    return node.test.expressions.slice(0, -1).flatMap(statementsOf);
  return node.type === 'ExpressionStatement' ? statementsOf(node.expression) : [node];
}

function fieldOf(node: AnyNode): unknown {
  if (node.type === 'PropertyDefinition') return memberName(node);
  if (node.type === 'CallExpression') {
    // `define(this, 'name')`, under any of the names that compilers give it.
    const [target, key] = node.arguments;
    return target?.type === 'ThisExpression' && key ? literalOf(key)?.value : undefined;
  }
  const write = writeOf(node);
  // The accessor ignores `this.name = void 0`.
  const literal = write && literalOf(write.value);
  return literal && literal.value === undefined ? undefined : write?.name;
}
