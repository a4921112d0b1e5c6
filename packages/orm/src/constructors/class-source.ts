import type { EntityClass } from '@mikro-inject/entity-factory';
import { sourceOf } from '@mikro-inject/entity-factory/internals';

// Running a constructor cannot show everything about it. These read its text for the rest.

const literal = String.raw`'[^'\n]*'|"[^"\n]*"|\x60[^\x60$]*\x60|-?\d[\d.]*|\b(?:true|false|null)\b|![01]\b`;
const comparedLiteral = new RegExp(String.raw`(?:[=!]==?|\bcase)\s*(${literal})|(${literal})\s*[=!]==?`, 'g');

/** The class and the classes that it extends, nearest first. */
export function lineage(entityClass: EntityClass): EntityClass[] {
  const parent = Object.getPrototypeOf(entityClass);
  return parent === Function.prototype ? [entityClass] : [entityClass, ...lineage(parent)];
}

function escaped(name: string): string {
  return name.replace(/\W/g, '\\$&');
}

function parameterNames(entityClass: EntityClass): string[] {
  return /\bconstructor\s*\(([^)]*)/.exec(sourceOf(entityClass))?.[1]?.match(/[\w$]+/g) ?? [];
}

export function takesParameters(entityClass: EntityClass): boolean {
  return lineage(entityClass).some((ancestor) => parameterNames(ancestor).length > 0);
}

/** If so, `new Class()` is sure to throw. */
export function destructuresFirstParameter(entityClass: EntityClass): boolean {
  const source = lineage(entityClass)
    .map(sourceOf)
    .find((text) => /\bconstructor\s*\(/.test(text));
  return /\bconstructor\s*\(\s*{[^(){}]*}\s*[,)]/.test(source ?? '');
}

export function isEmptyClass(entityClass: EntityClass): boolean {
  return /^class\s*{\s*}$/.test(sourceOf(entityClass));
}

export function hasPrivateMembers(entityClass: EntityClass): boolean {
  return /\.#[\w$]/.test(sourceOf(entityClass));
}

export function containsFunction(entityClass: EntityClass, value: unknown): boolean {
  return typeof value === 'function' && sourceOf(entityClass).includes(sourceOf(value));
}

const keywords: Record<string, unknown> = { true: true, '!0': true, false: false, '!1': false, null: null };

/** The literal values that the class compares something with. */
export function comparedLiterals(entityClass: EntityClass): Set<unknown> {
  const source = lineage(entityClass).map(sourceOf).join('\n');
  if (!/[=!]=|\bcase\b/.test(source)) return new Set();
  const texts = [...source.matchAll(comparedLiteral)].map((match) => match[1] ?? match[2] ?? '');
  return new Set(
    texts.map((text) => {
      if (text in keywords) return keywords[text];
      return /^[-\d]/.test(text) ? Number(text) : text.slice(1, -1);
    }),
  );
}

/** Whether the class has a statement like `this.sandbox = config.mode === Mode.Test`. */
export function assignsComparison(entityClass: EntityClass, property: string): boolean {
  if (!lineage(entityClass).some((ancestor) => /[=!]=/.test(constructorOf(ancestor)))) return false;
  const assignment = new RegExp(
    String.raw`this\.${escaped(property)}\s*=(?!=)(.*?)(?=;|[,\n]\s*this\.|$)`,
    'gs',
  );
  return lineage(entityClass).some((ancestor) => {
    const inputs = ['this', ...parameterNames(ancestor)];
    return [...constructorOf(ancestor).matchAll(assignment)].some(
      ([, value = '']) =>
        /[=!]=/.test(value) && value.match(/[\w$]+/g)?.some((word) => inputs.includes(word)),
    );
  });
}

/** Whether a field initialiser or the constructor sets the property to something that may be a constant. */
export function initialises(entityClass: EntityClass, property: string): boolean {
  const name = escaped(property);
  const constant = String.raw`\s*(?:${literal}|[A-Z][\w$.]*\s*[;,}\n])`;
  const field = new RegExp(String.raw`[{;}]\s*${name}\s*=${constant}|this,\s*["']${name}["'],${constant}`);
  const statement = new RegExp(String.raw`this\.${name}\s*=${constant}`);
  return lineage(entityClass).some(
    (ancestor) => field.test(sourceOf(ancestor)) || statement.test(constructorOf(ancestor)),
  );
}

function constructorOf(entityClass: EntityClass): string {
  const source = sourceOf(entityClass);
  const head = /\bconstructor\s*\(.*?\)\s*{/s.exec(source);
  if (!head) return '';
  const start = head.index + head[0].length;
  let end = start;
  for (let depth = 1; depth > 0 && end < source.length; end++) {
    if (source[end] === '{') depth++;
    if (source[end] === '}') depth--;
  }
  return source.slice(start, end);
}
