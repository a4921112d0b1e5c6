// A process for one comparison, because what V8 learnt from one would change the ratios of the next.
import { Utils } from '@mikro-orm/core';
import { compare, type Result } from './compare.ts';
import { comparisonsIn } from './groups.ts';
import { answer } from './own-process.ts';

export interface Outcome {
  readonly versions: string;
  readonly results: Result[];
}

const [file = '', title, scale] = process.argv.slice(2);
const comparison = (await comparisonsIn(file, Number(scale))).find((one) => one.title === title);
if (!comparison) throw new Error(`${file} has no comparison called "${title}".`);
answer({
  versions: `MikroORM ${Utils.getORMVersion()} on Node ${process.versions.node}`,
  results: await compare(comparison),
} satisfies Outcome);
