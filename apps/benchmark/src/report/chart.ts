import type { Outcome } from '../harness/compare-one.ts';

const width = 860;
const labelWidth = 190;
const panelWidth = 300;
const rowHeight = 24;

/** Time and memory against plain MikroORM, as an SVG with one group of bars for each comparison. */
export function drawChart(outcomes: readonly Outcome[]): string {
  const all = outcomes.flatMap(({ results }) => results);
  const longest = Math.max(...all.flatMap(({ time, memory = 0 }) => [time.median, memory]));
  const unit = (panelWidth - 40) / longest;
  const panels = [labelWidth, labelWidth + panelWidth + 40];
  const shapes = ['CPU time', 'Retained memory'].map((title, index) =>
    label(panels[index] ?? 0, 22, `${title}, plain = 1`, true),
  );

  let y = 30;
  for (const { versions, results } of outcomes) {
    y += rowHeight;
    shapes.push(label(12, y, `${results[0]?.title}, ${versions}`, true));
    for (const { side, time, memory = 0 } of results) {
      y += rowHeight;
      const colour = side === 'mikro-inject' ? '#0b7a5b' : '#a9b1bb';
      shapes.push(label(12, y, side));
      [time.median, memory].forEach((ratio, index) => {
        const [x, length] = [panels[index] ?? 0, Math.round(ratio * unit)];
        shapes.push(`<rect x="${x}" y="${y - 14}" width="${length}" height="18" fill="${colour}"/>`);
        shapes.push(label(x + length + 6, y, ratio.toFixed(2)));
      });
    }
    y += 10;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${y + 8}" font-family="sans-serif" font-size="14">`,
    '<title>CPU time and retained memory of loading rows, against plain MikroORM. Shorter is better.</title>',
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...shapes,
    '</svg>\n',
  ].join('\n');
}

function label(x: number, y: number, text: string, isBold = false): string {
  return `<text x="${x}" y="${y}" fill="#1f2933"${isBold ? ' font-weight="bold"' : ''}>${text}</text>`;
}
