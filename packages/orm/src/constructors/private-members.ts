import { sourceOf } from '@mikro-inject/entity-factory/internals';
import { membersOf, parseClass } from './syntax-tree.ts';

/** Whether the class itself declares `#name`. */
export function declaresPrivate(entityClass: unknown, name: string): boolean {
  // Most classes are spared the parser.
  const source = sourceOf(entityClass);
  if (!source.includes(`#${name}`)) return false;
  return membersOf(parseClass(source)).some(
    (member) =>
      member.type !== 'StaticBlock' && member.key.type === 'PrivateIdentifier' && member.key.name === name,
  );
}
