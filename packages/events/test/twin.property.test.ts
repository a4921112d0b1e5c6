import { databases } from '@mikro-inject/testing';
import { describe, test } from 'vitest';
import { assertTwins } from './twin.ts';

describe.each(databases)('$name', (database) => {
  const layouts = database.url
    ? ['a replica that lags', 'a pool of one']
    : ['one connection', 'a replica that lags'];
  const cases = layouts.flatMap((layout) => ['in memory', 'with an outbox'].map((mode) => [mode, layout]));
  test.each(cases)('%s and with %s, a handler sees and commits what em.transactional does', (mode, layout) =>
    assertTwins(database, mode, layout),
  );
});
