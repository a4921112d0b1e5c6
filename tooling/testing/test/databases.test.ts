import { allDatabases, openOrm } from '@mikro-inject/testing';
import { Collection, EntitySchema } from '@mikro-orm/core';
import { expect, test } from 'vitest';

class Shelf {
  books = new Collection(this);
}
class Book {}

const id = () => ({ type: 'number', primary: true });
const entities = [
  new EntitySchema({
    class: Shelf,
    properties: { id: id(), books: { kind: '1:m', entity: () => Book, mappedBy: 'shelf' } },
  }),
  new EntitySchema({
    class: Book,
    properties: {
      id: id(),
      title: { type: 'string', unique: true },
      shelf: { kind: 'm:1', entity: () => Shelf },
    },
  }),
];

test.each(allDatabases)('one model gets the same keys on $name', async (database) => {
  const { orm } = await openOrm({ entities }, database);
  const em = orm.em.fork();
  em.create(Shelf, { books: [{ title: 'a' }, { title: 'b' }] });
  await em.flush();
  const shelf = await em.fork().findOneOrFail(Shelf, 1, { populate: ['books'] });
  expect(shelf.books.map(({ id, title }) => `${id} ${title}`).sort()).toEqual(['1 a', '2 b']);

  for (const title of ['c', 'a']) em.create(Book, { title, shelf: 1 });
  await expect(em.flush()).rejects.toThrow();
  expect(await em.fork().count(Book)).toBe(database.hasAtomicFlush ? 2 : 3);
});
