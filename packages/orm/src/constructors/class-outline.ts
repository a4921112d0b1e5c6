import type { EntityClass } from '@mikro-inject/entity-factory';
import { sourceOf } from '@mikro-inject/entity-factory/internals';
import type { AnyNode } from 'acorn';
import { parseClass } from './syntax-tree.ts';

/** The text of a class, which is parsed on first use. */
export interface Fragment {
  readonly text: string;
  syntax(): AnyNode | undefined;
}

/** A class without its public methods, each of which is a class of its own. */
export interface Outline extends Fragment {
  readonly methods: readonly (Fragment & { readonly name: string })[];
}

// Many entities share a base class.
const outlines = new WeakMap<EntityClass, Outline>();

/** Methods are most of a class and seldom matter to its constructor. Each knows its own text, so it can be cut out. */
export function outlineOf(entityClass: EntityClass): Outline {
  const known = outlines.get(entityClass);
  if (known) return known;
  let text = sourceOf(entityClass);
  const methods: Outline['methods'][number][] = [];
  for (const owner of [entityClass.prototype ?? {}, entityClass]) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const { value, get, set, enumerable } = Object.getOwnPropertyDescriptor(owner, name) ?? {};
      // What is enumerable was assigned, and its text is not that of a method.
      for (const method of enumerable || name === 'constructor' ? [] : [value, get, set]) {
        if (typeof method !== 'function') continue;
        const source = sourceOf(method);
        const start = text.indexOf(source);
        if (start < 0 || text.includes(source, start + 1)) continue;
        text = `${text.slice(0, start)}_(){}${text.slice(start + source.length)}`;
        methods.push({ name, ...fragment(`class{${source}}`) });
      }
    }
  }
  const outline = { methods, ...fragment(text) };
  outlines.set(entityClass, outline);
  return outline;
}

function fragment(text: string): Fragment {
  let syntax: AnyNode | undefined;
  return { text, syntax: () => (syntax ??= parseClass(text)) };
}
