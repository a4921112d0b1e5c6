import { isDeepStrictEqual } from 'node:util';
import { auditing } from '@mikro-inject/audit';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { databases } from '@mikro-inject/testing';
import { FlushMode } from '@mikro-orm/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sequence, textOf } from './operations.ts';
import { play, startTwin } from './play.ts';

const mergeCoverReference = { steps: [['editReference', 'Cover', 2, 'a']], clear: true, abort: false };
const regressions = [
  [
    [
      ['findOne', 'Cover', 1],
      ['findOne', 'Cover', 1],
    ],
  ],
  [[['findOne', 'Cover', 2], mergeCoverReference]],
  [[['reference', 'Cover', 2], ['findOne', 'Cover', 2], mergeCoverReference]],
  [[['editAndSearch', 'Book', 1, 'a', FlushMode.AUTO]]],
  [
    [
      ['rewrite', 'Tag', 1],
      ['editReference', 'Author', 2, 'b'],
      ['find', 'Tag'],
    ],
  ],
];

const stampColumns = () => ({
  createdBy: { type: 'string', nullable: true },
  updatedBy: { type: 'string', nullable: true },
});
const unstamped = ({ created_by, updated_by, ...row }) => row;

/** A reconstitutor on each class that keeps a `note` beside the row, and writes the name of each hook to `ran`. */
function reconstitutors(classes, ran, isTracked) {
  const hooks = ['onCreate', 'beforeSave', 'onSave', 'onRemove', 'onRollback', 'onClear'];
  return reconstitution(
    classes.map((appliesTo) => ({
      appliesTo,
      ...(isTracked && { tracks: ['note', textOf[appliesTo.name]] }),
      ...Object.fromEntries(hooks.map((hook) => [hook, () => void ran.add(hook)])),
      onLoad(entity) {
        ran.add('onLoad');
        Object.defineProperty(entity, 'note', {
          value: `note ${entity.id}`,
          writable: true,
          configurable: true,
        });
      },
    })),
  );
}

/** A new row has both stamps, and a changed one has its updater. */
function expectStamped(seeded, rows) {
  for (const row of rows.filter(({ table }) => table !== 'book_tags')) {
    const before = seeded.find(({ table, id }) => table === row.table && id === row.id);
    expect(row).toMatchObject({ created_by: expect.any(String), updated_by: expect.any(String) });
    // The database empties a foreign key by itself when the other row is deleted.
    const emptied = Object.entries(row).filter(([name, value]) => name.endsWith('_id') && value === null);
    if (
      !before ||
      !isDeepStrictEqual(unstamped({ ...before, ...Object.fromEntries(emptied) }), unstamped(row))
    )
      expect(row).toMatchObject({ updated_by: 'player' });
  }
}

const setUps = {
  'a reconstitutor on every class': { reconstituted: true },
  audit: { audited: true },
  'injection, audit and tracked reconstitutors': {
    injected: true,
    audited: true,
    reconstituted: true,
    isTracked: true,
  },
};

describe.each(databases)('on $name, random sequences', (database) => {
  const check = (runs, predicate) =>
    fc.assert(fc.asyncProperty(sequence, predicate), {
      examples: regressions,
      seed: Number(process.env.SEED ?? 20261221),
      numRuns: Number(process.env.RUNS ?? (database.url ? runs / 5 : runs)),
    });

  test('give the same results, events, SQL and rows as without injection', async () => {
    const plain = await startTwin(database);
    const injected = await startTwin(database, { injected: true });
    expect(await injected.orm.schema.getCreateSchemaSQL()).toBe(await plain.orm.schema.getCreateSchemaSQL());
    await check(200, async (steps) => {
      expect(await play(injected, steps)).toEqual(await play(plain, steps));
    });
  }, 600_000);

  // These load a changed reference or write more columns, so their SQL and their entities differ by design.
  // With another seed, check which twin is wrong. Plain MikroORM sometimes inserts a deleted entity again, writes
  // a rolled-back value again, or empties a column that an ignored upsert did not load.
  test.each(Object.keys(setUps))(
    'leave the rows of plain MikroORM with %s',
    async (name) => {
      const { injected, audited, reconstituted, isTracked } = setUps[name];
      const ran = new Set();
      let actor;
      const extensions = (classes) => [
        ...(audited ? [auditing({ entities: classes, actor: () => actor })] : []),
        ...(reconstituted ? [reconstitutors(classes, ran, isTracked)] : []),
      ];
      const plain = await startTwin(database, { extra: stampColumns });
      const extended = await startTwin(database, { extra: stampColumns, injected, extensions });
      await check(100, async (steps) => {
        // What MikroORM tries again after a failed flush depends on which entities were written to.
        const expected = await play(plain, steps, { halts: true });
        let seeded;
        actor = 'seeder';
        const onSeeded = (rows) => {
          [seeded, actor] = [rows, 'player'];
        };
        const { rows, failures } = await play(extended, steps, { onSeeded, halts: true });
        expect({ failures, rows: rows.map(unstamped) }).toEqual({
          failures: expected.failures,
          rows: expected.rows.map(unstamped),
        });
        if (audited) expectStamped(seeded, rows);
      });
      if (reconstituted) expect([...ran]).toEqual(expect.arrayContaining(['onCreate', 'onLoad', 'onSave']));
    },
    600_000,
  );
});
