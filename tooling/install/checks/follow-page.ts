import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { checkout, shell } from './shell.ts';
import { gitUrl } from './single-package.ts';

/** The part of a page from one heading to the next of its level; without a heading, what precedes the first section. */
export function sectionOf(page: string, heading?: string): string {
  const [introduction = '', ...sections] = readFileSync(join(checkout, page), 'utf8').split(/^## /m);
  const section = heading ? sections.find((text) => text.startsWith(`${heading}\n`)) : introduction;
  if (!section) throw new Error(`${page} has no section "${heading}".`);
  return section;
}

interface Reader {
  folder: string;
  node: string;
  /** The file that the text means until it names another. */
  file?: string;
}

/**
 * Does what a reader would: runs each `sh` block, saves or patches the file that is named above a block, and compares
 * a `text` block with what the last command printed. Resolves to the output of each `sh` block.
 */
export async function follow(text: string, { folder, node, file = '' }: Reader): Promise<string[]> {
  const outputs: string[] = [];
  for (const [, named, language, code = ''] of text.matchAll(/^(?:`(\S+)`:\n\n)?```(\w+)\n(.*?)^```/gms)) {
    file = named ?? file;
    const path = join(folder, file);
    if (language === 'sh') {
      outputs.push(await shell(folder, node)('bash', '-ec', code.replaceAll('git+<repository-url>', gitUrl)));
    } else if (language === 'text') expect(outputs.at(-1)).toBe(code.trim());
    else if (language === 'diff') writeFileSync(path, patched(readFileSync(path, 'utf8'), code));
    else writeFileSync(path, code);
  }
  return outputs;
}

/** Each line that is kept or removed must be in the text, in that order. */
function patched(text: string, diff: string): string {
  const lines = text.split('\n');
  let position = 0;
  for (const change of diff.trimEnd().split('\n')) {
    const [sign, line] = [change[0], change.slice(1)];
    if (sign !== '+') position = lines.indexOf(line, position);
    expect(position, `The file has no line "${line}"`).not.toBe(-1);
    if (sign === '-') lines.splice(position, 1);
    else if (sign === '+') lines.splice(position++, 0, line);
    else position++;
  }
  return lines.join('\n');
}
