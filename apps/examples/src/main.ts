import { readdirSync } from 'node:fs';
import { basename } from 'node:path';

const folder = new URL('recipes/', import.meta.url);
const recipes = readdirSync(folder).map((file) => basename(file, '.ts'));
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !recipes.includes(name));

if (unknown !== undefined) {
  console.error(`There is no example named "${unknown}". Choose from:\n  ${recipes.join('\n  ')}`);
  process.exit(1);
}

for (const name of wanted.length > 0 ? wanted : recipes) {
  console.log(`\n# ${name}`);
  await import(new URL(`${name}.ts`, folder).href);
}
