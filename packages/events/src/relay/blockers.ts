import { digestLength, type Integer, rankIn } from '../outbox/row.ts';
import { type Fragment, placeholders, type Table } from '../outbox/table.ts';
import { type Claim, seqsOf } from './claims.ts';

interface Earlier {
  readonly seq: Integer;
  readonly written: Integer | null;
  readonly addressed: Integer | null;
  readonly unaddressed: Integer | null;
}

/** Keeps a statement short enough for every server to plan. */
const maxClaims = 200;

/** How many of an entity's rows are read to see whether one is alone. */
const fewRows = 8;

/**
 * For each claim, the rows of its lane that must be out of the way before it runs: those directly before it, and a
 * later one that a relay took before this one was committed. Relays take first and look afterwards, so of two that
 * meet in a lane at least one sees the other. `types` are those that this process has handlers for.
 */
export async function blockersOf(
  table: Table,
  claims: readonly Claim[],
  types: readonly string[],
): Promise<Map<Claim, number[]>> {
  if (claims.length === 0) return new Map();
  const parts = Array.from({ length: Math.ceil(claims.length / maxClaims) }, (_, index) =>
    claims.slice(index * maxClaims, (index + 1) * maxClaims),
  );
  const found = (await Promise.all(parts.map((part) => earlierThan(table, part, types)))).flat();
  const earlier = new Map(found.map((row) => [Number(row.seq), row]));
  const later = found.length > 0 ? await takenLater(table, claims) : undefined;
  return new Map(
    claims.map((claim) => {
      const before = earlier.get(claim.seq);
      const rows = [before?.written, before?.addressed, before?.unaddressed].filter(Boolean).map(Number);
      const after = later?.get(claim.row.lane);
      if (after && after.rank > claim.rank) rows.push(after.seq);
      return [claim, rows];
    }),
  );
}

/** The last row of each lane that some relay has, apart from the claims. */
async function takenLater(
  table: Table,
  claims: readonly Claim[],
): Promise<Map<string, { seq: number; rank: number }>> {
  const first = claims.reduce((least, { rank }) => Math.min(least, rank), Number.POSITIVE_INFINITY);
  const rows = await table.sql.rows<{ seq: Integer; lane: string; waits_for: Integer }>(
    `select o.seq, o.lane, o.waits_for from ${table.name} o ` +
      `where o.waits_for between ${Number.MIN_SAFE_INTEGER} and ${-first - 1} ` +
      `and case when o.seq in (${seqsOf(claims)}) then 0 else ${table.isLeased('o')} end <> 0 order by o.waits_for desc`,
  );
  return new Map(rows.map((row) => [row.lane, { seq: Number(row.seq), rank: -Number(row.waits_for) }]));
}

/** It may leave out a claim that is alone in its lane. */
function earlierThan(table: Table, claims: readonly Claim[], types: readonly string[]): Promise<Earlier[]> {
  const { sql, name } = table;
  if (sql.dialect !== 'mysql') {
    const { text, parameters } = nearestColumns(table, types);
    const hasCompany = sql.dialect === 'postgresql' ? `and ${soleRow(table)} is distinct from o.seq` : '';
    return sql.rows(
      `select o.seq, ${text} from ${name} o where o.seq in (${seqsOf(claims)}) ${hasCompany}`,
      parameters,
    );
  }
  // MariaDB searches a range of an index only for constants, not for the columns of an outer query.
  const parts = claims.map((claim) => ({ seq: claim.seq, ...nearestColumns(table, types, claim) }));
  return sql.rows(
    parts.map(({ seq, text }) => `select ${seq} as seq, ${text}`).join(' union all '),
    parts.flatMap(({ parameters }) => parameters),
  );
}

/**
 * The `seq` of `o` if no other row can be in its way, as is usual. That takes one search in place of four, since an
 * entity's rows lie together in the index, from those without a handler on.
 */
function soleRow({ name }: Table): string {
  const stream = `substr(o.lane, 1, ${digestLength})`;
  // Backwards, since the start of a long lane is deleted rows. For a limit that it can see, PostgreSQL may expect
  // fewer rows than that, and sort the whole lane.
  const near =
    `select lane, seq from ${name} where lane between ${stream} and o.lane ` +
    `order by lane desc, origin desc, seq desc limit (select ${fewRows})`;
  const sum = `sum(n.seq) filter (where n.lane in (${stream}, o.lane))`;
  return `(select case when count(*) < ${fewRows} then ${sum} end from (${near}) n)`;
}

/**
 * Three columns for `claim`, or else for the alias `o`: the nearest earlier row of its lane that a flush wrote, the
 * nearest that a relay addressed, and the nearest of its entity that this process has yet to address.
 */
function nearestColumns(table: Table, types: readonly string[], claim?: Claim): Fragment {
  const rank = claim ? claim.rank : rankIn('o.');
  const lane = claim ? '?' : 'o.lane';
  // Comparing and sorting by both columns leaves PostgreSQL no index but the lane's, however skewed the table is.
  const isEarlier =
    table.sql.dialect === 'postgresql'
      ? `(p.origin, p.seq) < (0, ${rank})`
      : `p.origin = 0 and p.seq < ${rank}`;
  const nearest = (condition: string) =>
    `(select p.seq from ${table.name} p ${table.byLane} where ${condition} order by p.origin desc, p.seq desc limit 1)`;
  const isKnown = `${table.exactly('p.type')} in (${placeholders(types) || 'null'})`;
  const text =
    `${nearest(`p.lane = ${lane} and ${isEarlier}`)} as written, ` +
    `${nearest(`p.lane = ${lane} and p.origin > 0 and p.origin < ${rank}`)} as addressed, ` +
    `${nearest(`p.lane = substr(${lane}, 1, ${digestLength}) and ${isEarlier} and ${isKnown}`)} as unaddressed`;
  return { text, parameters: [...(claim ? Array(3).fill(claim.row.lane) : []), ...types] };
}
