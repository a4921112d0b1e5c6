import type { EntityClass } from '@mikro-inject/entity-factory';
import { outlineOf } from './class-outline.ts';
import { lineage } from './lineage.ts';
import { constructionOf, nodesIn } from './syntax-tree.ts';

/**
 * The source of each parameter of the constructor that `new` gives its arguments to. That is an ancestor's
 * if the class has none, or only the one that a compiler adds to initialise its fields.
 */
export function parameterTexts(entityClass: EntityClass): string[] {
  for (const ancestor of lineage(entityClass)) {
    const { steps, parameters } = constructionOf(outlineOf(ancestor).syntax());
    if (!parameters) continue;
    const passesAllOn =
      parameters[0]?.type === 'RestElement' ||
      (parameters.length === 0 &&
        steps
          .flatMap((step) => nodesIn(step))
          .some((node) => node.type === 'Identifier' && node.name === 'arguments'));
    if (!passesAllOn) return parameters.map(({ start, end }) => outlineOf(ancestor).text.slice(start, end));
  }
  return [];
}
