import type { EntityClass } from '@mikro-inject/entity-factory';
import { memberName, nodesIn, syntaxOf, writeOf } from './syntax-tree.ts';

const known = new WeakMap<EntityClass, readonly string[]>();

/** The fields that a class's own text declares or assigns to. It may also name those of a class nested in it. */
export function fieldNamesOf(entityClass: EntityClass): readonly string[] {
  let names = known.get(entityClass);
  if (!names) {
    const syntax = syntaxOf(entityClass);
    names = (syntax ? nodesIn(syntax) : []).flatMap((node) => {
      if (node.type !== 'PropertyDefinition') return writeOf(node)?.name ?? [];
      return node.static ? [] : (memberName(node) ?? []);
    });
    known.set(entityClass, names);
  }
  return names;
}
