import { withEntityFactory } from '@mikro-inject/orm';
import { openOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { expect, test, vi } from 'vitest';
import { loadParser } from '../src/constructors/load-parser.ts';
import { factoryFor, id } from './library.ts';

vi.mock('../src/constructors/load-parser.ts', { spy: true });

async function parsesAtStartUp(Class) {
  loadParser.mockClear();
  const entities = [new EntitySchema({ class: Class, properties: { id } })];
  await openOrm(withEntityFactory({ entities, entityFactory: factoryFor([Class]) }));
  return loadParser.mock.calls.length > 0;
}

test('start-up needs the parser only for a constructor that tests for equality', async () => {
  class Ordinary {
    constructor({ service }, input) {
      this.service = service;
      if (input === undefined) return;
      if (input.status.includes(' ')) throw new RangeError('A status is one word.');
      this.status = input.status;
    }
    isPaid() {
      return this.status === 'paid';
    }
  }
  class Comparing extends Ordinary {
    wasPaid = this.isPaid();
  }
  expect([await parsesAtStartUp(Ordinary), await parsesAtStartUp(Comparing)]).toEqual([false, true]);
});
