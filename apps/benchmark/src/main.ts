import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { compareApart } from './harness/compare-apart.ts';
import type { Outcome } from './harness/compare-one.ts';
import { allComparisons, runsOn } from './harness/groups.ts';
import { heapAfterRequests } from './model/heap-after-requests.ts';
import { drawChart } from './report/chart.ts';
import { headlineTable, type Measured, slowerTable } from './report/summary.ts';
import { hardware, tableHead, tableRows } from './report/table.ts';

const { values } = parseArgs({
  options: { write: { type: 'boolean' }, only: { type: 'string' }, orm: { type: 'string' } },
});
const isPart = values.only !== undefined || values.orm !== undefined;
const all = await allComparisons(1);
const chosen = ([7, 6] as const)
  .filter((major) => values.orm === undefined || values.orm === `${major}`)
  .flatMap((major) => all.map((listed) => ({ ...listed, major })))
  .filter(({ comparison, major }) => runsOn(major, comparison))
  .filter(({ comparison }) => comparison.title.toLowerCase().includes(values.only?.toLowerCase() ?? ''));
if (chosen.length === 0 || (values.write && (isPart || !process.env.POSTGRES_URL))) {
  const titles = all.map(({ comparison }) => `\n  ${comparison.title}`).join('');
  console.error(
    `--write goes alone and needs POSTGRES_URL, --orm takes 6 or 7, and --only takes part of one of:${titles}`,
  );
  process.exit(1);
}

const report: string[] = [];
function print(text: string): void {
  console.log(text);
  report.push(text);
}

print(`Measured on ${hardware()}.`);
const charted: Outcome[] = [];
const measured: Measured[] = [];
let versions: string | undefined;
for (const listed of chosen) {
  const outcome = compareApart(listed, listed.major);
  if (outcome.versions !== versions) print(`\n### ${outcome.versions}\n\n${tableHead}`);
  versions = outcome.versions;
  print(tableRows(outcome.results));
  measured.push({ major: listed.major, results: outcome.results });
  if (listed.comparison.isCharted) charted.push(outcome);
}
if (!isPart) {
  const growth = await heapAfterRequests(100_000);
  const change = `${Math.round(growth / 1000)} kB, or ${(growth / 100_000).toFixed(1)} bytes a request`;
  print(`\nOver 100,000 requests on MikroORM 7 the heap changed by ${change}.`);
}
if (!process.env.POSTGRES_URL) console.log('Skipped the groups on PostgreSQL: POSTGRES_URL is not set.');

if (values.write) {
  const introduction =
    '# Benchmark results\n\nWritten by `npm run bench -- --write`. [Performance](../../docs/performance.md) has the method.';
  writeFileSync(new URL('../results.md', import.meta.url), `${introduction}\n\n${report.join('\n')}\n`);
  const docs = new URL('../../../docs/', import.meta.url);
  writeFileSync(new URL('performance.svg', docs), drawChart(charted));
  const page = new URL('performance.md', docs);
  const parts = { headlines: `${headlineTable(measured)}\n\n${report[0]}`, slower: slowerTable(measured) };
  let text = readFileSync(page, 'utf8');
  for (const [name, part] of Object.entries(parts)) {
    text = text.replace(
      new RegExp(`(?<=<!-- ${name} -->\n).*(?=<!-- end of ${name} -->)`, 's'),
      () => `${part}\n`,
    );
  }
  writeFileSync(page, text);
}
