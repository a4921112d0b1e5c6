import { isDeepStrictEqual } from 'node:util';
import { auditing } from '@mikro-inject/audit';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { allDatabases } from '@mikro-inject/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forSequences, textOf } from './operations.ts';
import { play, startTwin } from './play.ts';

const stampColumns = () => ({
  createdBy: { type: 'string', fieldName: 'created_by', nullable: true },
  updatedBy: { type: 'string', fieldName: 'updated_by', nullable: true },
});
const unstamped = ({ created_by, updated_by, ...row }) => row;

/**
 * MikroORM empties a key to a deleted row only where that key is loaded, and an extension may have loaded it. A SQL
 * database empties the others itself. For MongoDB that is done here.
 */
function comparable(rows, { family }) {
  if (family !== 'mongodb') return rows.map(unstamped);
  const has = (table, id) => rows.some((row) => row.table === table && row.id === id);
  return rows.map(unstamped).map(({ author, cover, tags, ...row }) => ({
    ...row,
    author: has('author', author) ? author : undefined,
    cover: has('cover', cover) ? cover : undefined,
    tags: tags?.filter((tag) => has('tag', tag)),
  }));
}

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
    services: 'constructors',
    audited: true,
    reconstituted: true,
    isTracked: true,
  },
};

/** On MongoDB, plain MikroORM then stores the new tag alone, and so is nothing to compare with. */
const addsToUnloadedTags = (step) =>
  step.steps?.some(addsToUnloadedTags) ??
  (step[0] === 'editBookAtOnce' && step[1] !== 'whole' && step[3].includes('newTag'));

async function startExtended(database, { services, audited, reconstituted, isTracked }) {
  const ran = new Set();
  let actor = 'seeder';
  const extensions = (classes) => [
    ...(audited ? [auditing({ entities: classes, actor: () => actor })] : []),
    ...(reconstituted ? [reconstitutors(classes, ran, isTracked)] : []),
  ];
  const twin = await startTwin(database, { extra: stampColumns, services, extensions });
  actor = 'player';
  return Object.assign(twin, { ran });
}

// These load a changed reference or write more columns, so their SQL and their entities differ by design.
// With another seed, check which twin is wrong. Plain MikroORM sometimes inserts a deleted entity again, writes
// a rolled-back value again, or empties a column that an ignored upsert did not load.
test.each(allDatabases)(
  'on $name, random sequences leave the rows of plain MikroORM under each extension',
  async (database) => {
    const plain = await startTwin(database, { extra: stampColumns });
    const extended = [];
    for (const [name, setUp] of Object.entries(setUps))
      extended.push({ name, ...setUp, twin: await startExtended(database, setUp) });

    await forSequences(database, { runs: 100 }, async (steps) => {
      fc.pre(database.family !== 'mongodb' || !steps.some(addsToUnloadedTags));
      // What MikroORM tries again after a failed flush depends on which entities were written to.
      const expected = await play(plain, steps, { halts: true });
      for (const { name, twin, audited } of extended) {
        const { rows, failures } = await play(twin, steps, { halts: true });
        expect({ failures, rows: comparable(rows, database) }, name).toEqual({
          failures: expected.failures,
          rows: comparable(expected.rows, database),
        });
        if (audited) expectStamped(twin.seeded, rows);
      }
    });
    for (const { name, twin } of extended.filter(({ reconstituted }) => reconstituted))
      expect([...twin.ran], name).toEqual(expect.arrayContaining(['onCreate', 'onLoad', 'onSave']));
  },
  600_000,
);
