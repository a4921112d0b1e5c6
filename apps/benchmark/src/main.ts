import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.ts';
import type { Result } from './compare.ts';
import { compareApart } from './compare-apart.ts';
import { comparisons } from './comparisons.ts';
import { heapAfterRequests } from './heap-after-requests.ts';
import { environment, tableHead, tableRows } from './report.ts';

const { values } = parseArgs({ options: { write: { type: 'boolean' }, only: { type: 'string' } } });
const { POSTGRES_URL } = process.env;
const all = comparisons(1, POSTGRES_URL);
const chosen = all.filter(({ title }) => title.toLowerCase().includes(values.only?.toLowerCase() ?? ''));
if (chosen.length === 0 || (values.write && values.only)) {
  console.error(
    `--only cannot go with --write, and takes part of one of:\n  ${all.map(({ title }) => title).join('\n  ')}`,
  );
  process.exit(1);
}

const report: string[] = [];
function print(text: string): void {
  console.log(text);
  report.push(text);
}

print(`${environment()}\n\n${tableHead}`);
const groups: Result[][] = [];
for (const comparison of chosen) {
  const results = compareApart(comparison);
  groups.push(results);
  print(tableRows(results));
}
if (!values.only) {
  const growth = await heapAfterRequests(100_000);
  print(
    `\nOver 100,000 requests the heap changed by ${Math.round(growth / 1000)} kB, or ${(growth / 100_000).toFixed(1)} bytes a request.`,
  );
}
if (!POSTGRES_URL) console.log('Skipped the load from PostgreSQL: POSTGRES_URL is not set.');

if (values.write) {
  const docs = new URL('../../../docs/', import.meta.url);
  const page = new URL('performance.md', docs);
  const figures = /(?<=<!-- figures -->\n).*(?=<!-- end of figures -->)/s;
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(figures, () => `${report.join('\n')}\n`),
  );
  writeFileSync(
    new URL('performance.svg', docs),
    drawChart(groups.slice(0, 2).map((results) => results.slice(0, 5))),
  );
}
