import { allDatabases } from '@mikro-inject/testing';
import { describe, expect, test } from 'vitest';
import { forSequences } from './operations.ts';
import { play, startTwin } from './play.ts';
import { schemaOf } from './twins.ts';

describe.each(allDatabases)('on $name, random sequences', (database) => {
  test.each([
    ['with injection', 200, false],
    ['when constructors and listeners call the entity manager', 100, true],
  ])(
    'give the results, events, statements and rows of plain MikroORM %s',
    async (_, runs, reaches) => {
      const plain = await startTwin(database, { reaches });
      const twins = [];
      for (const services of ['constructors', 'properties']) {
        const twin = await startTwin(database, { services, reaches });
        expect(await schemaOf(twin.orm, database), services).toEqual(await schemaOf(plain.orm, database));
        twins.push(twin);
      }
      await forSequences(database, { runs, forInjection: true }, async (steps) => {
        const expected = await play(plain, steps);
        for (const twin of twins) expect(await play(twin, steps), twin.services).toEqual(expected);
      });
    },
    600_000,
  );
});
