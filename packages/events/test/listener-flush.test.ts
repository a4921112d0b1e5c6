import { DomainEvents, publishing } from '@mikro-inject/events';
import { openOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { expect, test } from 'vitest';

class Row {}
const entities = [new EntitySchema({ class: Row, properties: { id: { type: 'integer', primary: true } } })];

test.each(['beforeFlush', 'afterCreate', 'afterFlush'])(
  'MikroORM refuses a flush in a %s listener',
  async (event) => {
    const subscribers = [{ [event]: ({ em }) => em.flush() }];
    const { orm } = await openOrm({ entities, subscribers, extensions: [publishing(new DomainEvents())] });
    await expect(orm.em.fork().persist(new Row()).flush()).rejects.toThrow('from inside lifecycle hook');
  },
);
