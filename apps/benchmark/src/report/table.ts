import { cpus, totalmem } from 'node:os';
import type { Result } from '../harness/compare.ts';

export const tableHead = [
  '| Work | Side | Time | Quartiles | Goal | Memory | Goal | ms | Retained MB |',
  '| --- | --- | --- | --- | --- | --- | --- | --- | --- |',
].join('\n');

/** The rows of one comparison, in Markdown. */
export function tableRows(results: readonly Result[]): string {
  const rows = results.map(({ title, side, goals, time, memory, milliseconds, bytes }, index) => [
    index === 0 ? title : '',
    side,
    time.median.toFixed(2),
    index === 0 ? '' : `${time.low.toFixed(2)}–${time.high.toFixed(2)}`,
    verdict(time.median, goals.time),
    memory?.toFixed(2) ?? '',
    verdict(memory, goals.memory),
    milliseconds.toFixed(1),
    bytes === undefined ? '' : (bytes / 1e6).toFixed(1),
  ]);
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function verdict(ratio: number | undefined, goal: number | undefined): string {
  if (ratio === undefined || goal === undefined) return '';
  return `${goal.toFixed(2)} ${Number(ratio.toFixed(2)) <= goal ? 'met' : '**missed**'}`;
}

export function hardware(): string {
  return `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform}`;
}
