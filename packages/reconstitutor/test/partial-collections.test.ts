import { allDatabases } from '@mikro-inject/testing';
import { describe, expect, test } from 'vitest';
import { Doc, newDoc, Tag, useWorld } from './fixture.ts';

describe.each(allDatabases)('on $name, the flush that completes a partly loaded entity', (database) => {
  const world = useWorld(database);

  test.each([
    ['add', ['title'], (tags, tag) => tags.add(tag(3)), [1, 2, 3]],
    ['set', ['title'], (tags, tag) => tags.set([tag(3)]), [3]],
    ['removeAll', ['title'], (tags) => tags.removeAll(), []],
    ['add', ['title', 'tags'], (tags, tag) => tags.add(tag(3)), [1, 2, 3]],
    ['set', ['title', 'tags'], (tags, tag) => tags.set([tag(3)]), [3]],
    ['remove', ['title', 'tags'], (tags, tag) => tags.remove(tag(1)), [2]],
  ])('stores %s on its collection, with the fields %j', async (_, fields, change, expected) => {
    const { em } = world;
    const tags = [1, 2, 3].map((id) => Object.assign(new Tag(), { id }));
    const stored = newDoc(2);
    stored.tags.add(tags.slice(0, 2));
    await em
      .fork()
      .persist([stored, ...tags])
      .flush();

    const doc = await em.findOneOrFail(Doc, 2, { fields, populate: fields.slice(1) });
    change(doc.tags, (id) => em.getReference(Tag, id));
    doc.note = 'changed';
    await em.flush();
    const read = await em.fork().findOneOrFail(Doc, 2, { populate: ['tags'] });
    expect([read.note, read.tags.getIdentifiers('id').sort()]).toEqual(['changed', expected]);
  });
});
