import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { mongoDatabases } from '@mikro-inject/testing';
import { SqlEntityManager } from '@mikro-orm/sqlite';
import { describe, expect, test } from 'vitest';
import { ways } from './writes-ways.ts';
import { play } from './writes-world.ts';

// The table in the manual is what this test expects, so that neither can change without the other.
const page = readFileSync(new URL('../../../docs/writes.md', import.meta.url), 'utf8');
const table = page
  .split('\n\n')
  .find((block) => block.startsWith('| Way |'))
  .split('\n')
  .slice(2)
  .map((line) =>
    line
      .replaceAll('**', '')
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

const nothing = '–';
const quoted = (names) => names.map((name) => `\`${name}\``).join(', ');
const written = ({ before, after }) =>
  after.filter((row) => !before.some((old) => isDeepStrictEqual(old, row)));
const words = (list) => [...new Set(list)].join(', ') || nothing;

/** By column, in the table's order: what happened, in the table's words. */
const columns = {
  reconstitutors: ({ atOnce, later }) =>
    [quoted(atOnce.hooks), later.hooks.length > 0 && `${quoted(later.hooks)} at the next flush`]
      .filter(Boolean)
      .join('; ') || nothing,
  events({ raised, atOnce, later }) {
    expect(later.delivered).toBeLessThanOrEqual(raised);
    if (raised === 0) return nothing;
    return atOnce.delivered > 0 ? 'delivered' : later.delivered > 0 ? 'at the next flush' : 'dropped';
  },
  audit: (result) =>
    words(written(result).map((row) => (row.updated_by === 'ann' ? 'stamped' : 'not stamped'))),
  async proxies({ proxies, after }, way) {
    if (proxies === 0) return nothing;
    expect(after).toEqual((await play(way, 'none')).after);
    return 'as its entity';
  },
  takes: (result) =>
    words(
      written(result).flatMap(
        ({ password }) => ({ secret: 'raw', 'hash of secret': 'hashed' })[password] ?? [],
      ),
    ),
};

const methodOf = (variant) => /^\w+/.exec(variant)[0];

test('the manual has a row for each way, and no other', () => {
  expect(table.map(([way]) => way)).toEqual(Object.keys(ways));
});

describe.each(table.map(([way, ...cells]) => ({ way, cells })))('$way', ({ way, cells }) => {
  const variants = Object.keys(ways[way] ?? {}).filter(
    (variant) => methodOf(variant) in SqlEntityManager.prototype,
  );

  test.skipIf(variants.length === 0).each(variants.length > 0 ? variants : ['not in this release'])(
    '%s',
    async (variant) => {
      const found = [];
      for (const [feature, describe] of Object.entries(columns)) {
        const result = await play(ways[way][variant], feature);
        found.push(result.code ? quoted([result.code]) : await describe(result, ways[way][variant]));
      }
      expect(found.join(' | ')).toBe(cells.join(' | '));
    },
  );
});

/** The other methods of the entity managers of every tested release. None writes a row by itself or takes an entity. */
const others = {
  reads: 'count countBy canPopulate aggregate streamAggregate clearCache',
  'gives the database itself, like Kysely': 'getCollection callRoutine',
  'makes or finds an object': `constructor fork getContext getConnection getPlatform getMetadata getComparator getValidator
    getHydrator getUnitOfWork getEntityFactory getEntityLoader getEventManager getDataLoader`,
  'reads or changes a setting': `id schema addFilter setFilterParams getFilterParams setFlushMode setLoggerContext getLoggerContext
    setSessionContext getSessionContext clearSessionContext getAbortOptions isInTransaction isTransactionDisabled
    getTransactionContext resetTransactionContext`,
  'is a step of another method': `applyDiscriminatorCondition applyFilters autoJoinRefsForFilters buildFields cacheKey
    checkLockRequirements createPopulateWhere forceSelectInForLimitedPopulate getJoinedFilters getPopulateWhere
    getTransactionSessionContext lockAndPopulate mergeSessionContext prepareOptions preparePopulate processUnionWhere
    processWhere shouldRefresh storeCache tryCache tryFlush validateIndexUsage validateSessionContextStaging
    validateWhereKeysForIndex withSessionContext`,
};

test('every method of an entity manager is in the table, or is known to write nothing', async () => {
  const listed = new Set([
    ...Object.values(ways).flatMap((variants) => Object.keys(variants).map(methodOf)),
    ...Object.values(others).flatMap((names) => names.split(/\s+/)),
  ]);
  const mongo = mongoDatabases.length > 0 ? [(await import('@mikro-orm/mongodb')).MongoEntityManager] : [];
  const namesOf = (prototype) =>
    prototype === Object.prototype
      ? []
      : [...Object.getOwnPropertyNames(prototype), ...namesOf(Object.getPrototypeOf(prototype))];
  const names = [SqlEntityManager, ...mongo].flatMap(({ prototype }) => namesOf(prototype));
  expect(names).toContain('upsertMany');
  expect(names.filter((name) => !listed.has(name))).toEqual([]);
});
