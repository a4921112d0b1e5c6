import type { Result } from '../harness/compare.ts';
import type { Major } from '../harness/comparison.ts';

/** One comparison on one version of MikroORM. The first result is the baseline's. */
export interface Measured {
  readonly major: Major;
  readonly results: readonly Result[];
}

type Row = readonly [label: string, title: string, side: string];

const headlines: Row[] = [
  ['Load 5,000 rows of 13 columns', 'Load 5,000 rows of 13 columns', 'mikro-inject'],
  ['Load 5,000 rows of 5 columns', 'Load 5,000 rows of 5 columns', 'mikro-inject'],
  [
    'The same, with services as properties',
    'Load 5,000 rows of 5 columns, with services as properties',
    'services as properties',
  ],
  ['A request with a scope, which loads 10 rows', 'Request: new context, load 10 rows', 'runInScope'],
  ['The same through Nest', 'Request through Nest: load 10 rows, request-scoped provider', 'mikro-inject'],
  ['Create and flush 5,000', 'Create and flush 5,000', 'mikro-inject'],
  ['The same, with four audit fields', 'Create and flush 5,000 with four audit fields', 'audit fields'],
  [
    'The same with one event each, against outbox rows by hand',
    'Create and flush 5,000 with one event each',
    'events',
  ],
  ['Start-up with 200 classes', 'Start-up with 200 classes', 'mikro-inject'],
  [
    'Deliver 10,000 events, against pg-boss',
    'Drain 10,000 events on PostgreSQL, batches of 100, concurrency 4',
    'relay',
  ],
  [
    'Deliver events whose handler updates a row, against pg-boss',
    'Drain 2,000 events on PostgreSQL whose handler reads and writes one row, concurrency 4',
    'relay',
  ],
];

/** The figures that users decide by, in Markdown. */
export function headlineTable(measured: readonly Measured[]): string {
  return tableOf(headlines, measured);
}

/** Every side of ours that took over 5% more time or memory than plain MikroORM, in Markdown. */
export function slowerTable(measured: readonly Measured[]): string {
  const slower = measured
    .filter(({ results }) => /^(plain MikroORM|RequestContext)/.test(results[0]?.side ?? ''))
    .flatMap(({ results }) => results)
    .filter(({ side }) => !/^(plain|onInit|forceEntityConstructor)/.test(side))
    .filter(({ time, memory = 0 }) => Number(Math.max(time.median, memory).toFixed(2)) > 1.05)
    .map(({ title, side }): Row => [side === 'mikro-inject' ? title : `${title} (${side})`, title, side]);
  return tableOf([...new Map(slower.map((row) => [row[0], row])).values()], measured);
}

function tableOf(rows: readonly Row[], measured: readonly Measured[]): string {
  const lines = rows.map(([label, title, side]) => {
    const found = [7, 6].map((major) =>
      measured
        .flatMap((one) => (one.major === major ? one.results : []))
        .find((result) => result.title === title && result.side === side),
    );
    if (!found.some(Boolean)) throw new Error(`The run has no figure for "${side}" in "${title}".`);
    const cells = found.flatMap((result) => [result?.time.median.toFixed(2), result?.memory?.toFixed(2)]);
    return `| ${[label, ...cells].join(' | ')} |`;
  });
  return [
    '| Work | Time on 7 | Memory on 7 | Time on 6 | Memory on 6 |',
    '| --- | --- | --- | --- | --- |',
    ...lines,
  ].join('\n');
}
