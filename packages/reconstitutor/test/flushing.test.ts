import { setTimeout } from 'node:timers/promises';
import { allDatabases } from '@mikro-inject/testing';
import { FlushMode, rel } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import {
  Doc,
  Folder,
  fail,
  failure,
  newDoc,
  nextWarning,
  rejection,
  storedRows,
  Tag,
  useWorld,
} from './fixture.ts';

describe.each(allDatabases)('$name', (database) => {
  const world = useWorld(database);

  async function storedFolder(populate) {
    await world.em.insert(Folder, { id: 7 });
    await world.insertDocs([2, 3], { folder: 7 });
    const folder = await world.em.findOneOrFail(Folder, 7, { populate });
    world.log.length = 0;
    return folder;
  }

  function subscribed(subscriber) {
    const em = world.em.fork({ cloneEventManager: true });
    em.getEventManager().registerSubscriber(subscriber);
    return em;
  }

  test('a change to unmapped state alone reaches onSave, with no SQL', async () => {
    const files = [];
    world.hooks.onSave = (doc) => files.push(doc.file);
    (await world.em.findOneOrFail(Doc, 1)).file = 'replaced';
    world.sql.length = 0;
    await world.em.flush();
    expect([files, world.sql]).toEqual([['replaced'], []]);
  });

  test('beforeSave follows onCreate, and may change mapped properties', async () => {
    world.hooks.beforeSave = async (doc) => {
      world.log.push(`before ${doc.id}`);
      doc.title = `hook ${doc.id}`;
    };
    await world.em.findOneOrFail(Doc, 1);
    await world.em.persist(newDoc(2)).flush();
    expect(world.log).toEqual(['load 1', 'before 1', 'create 2', 'before 2', 'save 1', 'save 2']);
    expect([await world.storedTitle(1), await world.storedTitle(2)]).toEqual(['hook 1', 'hook 2']);
  });

  test('a throw in beforeSave aborts the flush, and rolls back what it saw', async () => {
    world.hooks.beforeSave = (doc) => doc.id === 3 && fail();
    expect(await rejection(world.em.persist([2, 3, 4].map((id) => newDoc(id))).flush())).toBe(failure);
    expect(world.log).toEqual(['create 2', 'create 3', 'rollback 2', 'rollback 3']);
    expect(await world.storedIds()).toEqual([1]);
  });

  test('an onCreate that threw is rolled back, and runs again', async () => {
    const doc = newDoc(2);
    world.hooks.onCreate = fail;
    await rejection(world.em.persist(doc).flush());
    world.hooks = {};
    await world.em.persist(doc).flush();
    expect(world.log).toEqual(['create 2', 'rollback 2', 'create 2', 'save 2']);
  });

  test('a new entity that beforeSave removes is rolled back', async () => {
    world.hooks.beforeSave = (doc, { em }) => void em.remove(doc);
    await world.em.persist(newDoc(2)).flush();
    expect([world.log, await world.storedIds()]).toEqual([['create 2', 'rollback 2'], [1]]);
  });

  test('a persist cascades to the hooks, also from a class without any', async () => {
    const folder = Object.assign(new Folder(), { id: 7 });
    folder.docs.add(newDoc(2));
    world.hooks.beforeSave = (entity) => entity.tags?.add(Object.assign(new Tag(), { id: 11 }));
    await world.em.persist(folder).flush();
    expect(world.log).toEqual(['create 2', 'create 11', 'save 2', 'save 11']);
  });

  test.each([
    ['docs', ['remove 2', 'remove 3']],
    ['docs:ref', ['load 2', 'load 3', 'remove 2', 'remove 3']],
  ])('a removal cascades to %s', async (populate, log) => {
    await world.em.remove(await storedFolder([populate])).flush();
    expect([world.log.sort(), await world.storedIds()]).toEqual([log, [1]]);
  });

  test.each([
    ['docs', ['remove 2', 'save 3']],
    ['docs:ref', ['load 2', 'remove 2']],
  ])('an orphan of %s is removed', async (populate, log) => {
    const folder = await storedFolder([populate]);
    folder.docs.remove(world.em.getReference(Doc, 2));
    await world.em.flush();
    expect([world.log, await world.storedIds()]).toEqual([log, [1, 3]]);
    expect(folder.docs.getIdentifiers()).toEqual([3]);
  });

  test('a new child of a removed parent gets no hook', async () => {
    const folder = await storedFolder(['docs']);
    folder.docs.add(newDoc(4));
    await world.em.remove(folder).flush();
    expect(world.log.sort()).toEqual(['remove 2', 'remove 3']);
  });

  test('removed references are loaded in one query, and a missing row gets no hook', async () => {
    await world.insertDocs([2]);
    const titles = [];
    world.hooks.onRemove = (doc) => titles.push(doc.title);
    await world.em.remove([1, 2, 404].map((id) => world.em.getReference(Doc, id))).flush();
    expect(titles).toEqual(['doc 1', 'doc 2']);
    expect(world.sql.filter((statement) => /^select|\.find\(/.test(statement))).toHaveLength(1);
  });

  test('a removal through rel() reaches the hooks', async () => {
    await world.em.remove(rel(Doc, 1)).flush();
    expect([world.log, await world.storedIds()]).toEqual([['load 1', 'remove 1'], []]);
  });

  test('a changed reference is loaded first, and keeps its changes', async () => {
    await storedFolder([]);
    await world.em.nativeUpdate(Doc, 2, { note: 'old' });
    await world.em.nativeUpdate(Doc, 3, { note: null });
    Object.assign(world.em.getReference(Doc, 2), { note: null });
    Object.assign(world.em.getReference(Doc, 3), { title: 'new' });
    const seen = [];
    world.hooks.onSave = ({ title, note, folder }) => seen.push([title, note, folder.id]);
    await world.em.flush();
    const expected = [
      ['doc 2', null, 7],
      ['new', null, 7],
    ];
    expect(seen).toEqual(expected);
    const rows = await storedRows(world.orm, Doc, { id: { $gt: 1 } }, { orderBy: { id: 'asc' } });
    expect(rows.map(({ title, note, folder }) => [title, note, folder])).toEqual(expected);
  });

  test('a key that is used again is removed before it is saved', async () => {
    world.em.remove(await world.em.findOneOrFail(Doc, 1));
    await world.em.persist(newDoc(1)).flush();
    expect(world.log).toEqual(['load 1', 'create 1', 'remove 1', 'save 1']);
  });

  test('native statements reach no hook', async () => {
    await world.em.insert(newDoc(2));
    await world.em.nativeUpdate(Doc, 1, { note: 'x' });
    await world.em.nativeDelete(Doc, 1);
    expect([world.log, await world.storedIds()]).toEqual([[], [2]]);
  });

  test.each([
    ['beforeFlush', ({ em }) => void em.persist(newDoc(3))],
    ['onFlush', ({ uow }) => uow.computeChangeSet(newDoc(3))],
  ])('an entity that a listener adds in %s gets every hook', async (event, listener) => {
    world.hooks.beforeSave = (doc) => Object.assign(doc, { title: `hook ${doc.id}` });
    await subscribed({ [event]: listener })
      .persist(newDoc(2))
      .flush();
    expect(world.log).toEqual(['create 2', 'create 3', 'save 2', 'save 3']);
    expect(await world.storedTitle(3)).toBe('hook 3');
  });

  test('concurrent flushes of one entity manager each wait for their own hooks', async () => {
    const saved = new Set();
    world.hooks.beforeSave = () => setTimeout(2);
    world.hooks.onSave = (doc) => setTimeout(2).then(() => saved.add(doc.id));
    const save = async (id) => {
      await setTimeout(id);
      await world.em.persist(newDoc(id)).flush();
      return saved.has(id);
    };
    expect(await Promise.all([2, 3, 4, 5].map(save))).toEqual([true, true, true, true]);
    expect(await world.storedIds()).toEqual([1, 2, 3, 4, 5]);
  });

  describe('a hook that queries and flushes', () => {
    test.each([FlushMode.AUTO, FlushMode.ALWAYS])(
      'in beforeSave joins the flush, in mode %s',
      async (flushMode) => {
        world.hooks.beforeSave = async (entity, { em }) => {
          if (entity.id !== 2) return;
          expect(await em.count(Doc)).toBe(1);
          await em.persist(em.create(Tag, { id: 11 })).flush();
        };
        await world.em.fork({ flushMode }).persist(newDoc(2)).flush();
        expect(world.log).toEqual(['create 2', 'create 11', 'save 2', 'save 11']);
        expect(world.sql.filter((statement) => /^(db\.)?commit/.test(statement))).toHaveLength(
          database.hasAtomicFlush ? 1 : 0,
        );
      },
    );

    test('in a transaction within beforeSave does not write the entity early', async () => {
      world.hooks.beforeSave = async (entity, { em }) => {
        if (entity.id !== 2) return;
        await em.transactional(async (inner) => void inner.create(Tag, { id: 11 }));
        fail();
      };
      await rejection(world.em.persist(newDoc(2)).flush());
      expect(world.log).toEqual(['create 2', 'create 11', 'save 11', 'rollback 2']);
      expect(await world.storedIds()).toEqual([1]);
    });

    test.each([
      ['its own em', (em) => em.flush()],
      ['a transaction', (em) => em.transactional(async () => {})],
    ])('in onSave, through %s, does not set itself off', async (_, flush) => {
      world.hooks.onSave = (_, { em }) => flush(em);
      await world.em.persist([newDoc(2), newDoc(3)]).flush();
      expect(world.log).toEqual(['create 2', 'create 3', 'save 2', 'save 3']);
    });

    test('in onSave, through a fork with the same row, does not set itself off', async () => {
      world.hooks.onSave = async (doc, { em }) => {
        const fork = em.fork();
        await fork.findOne(Doc, doc.id);
        await fork.flush();
      };
      await world.em.persist(newDoc(2)).flush();
      expect(world.log).toEqual(['create 2', 'save 2', 'load 2']);
    });

    test('in onSave ends in an error if it changes something each time', async () => {
      let count = 0;
      world.hooks.onSave = (_, { em }) => {
        for (const doc of docs) doc.note = `turn ${count++}`;
        return em.flush();
      };
      const docs = [newDoc(2), newDoc(3)];
      const error = await rejection(world.em.persist(docs).flush());
      expect(error.committed).toBe(true);
      expect(new Set(error.errors.map(({ code }) => code))).toEqual(new Set(['HOOK_LOOP']));
      expect(error.message).toContain('did not settle');
    });

    test('in beforeSave ends in an error if it creates an entity each time', async () => {
      world.hooks.beforeSave = (doc, { em }) => void em.persist(newDoc(doc.id + 1));
      expect((await rejection(world.em.persist(newDoc(2)).flush())).code).toBe('HOOK_LOOP');
      expect(await world.storedIds()).toEqual([1]);
    });

    test('later, from a timer, is an ordinary flush', async () => {
      let later;
      world.hooks.onSave = (_, { em }) => {
        later ??= setTimeout(5).then(() => em.flush());
      };
      await world.em.persist(newDoc(2)).flush();
      await later;
      expect(world.log).toEqual(['create 2', 'save 2', 'save 2']);
    });
  });

  test('a throw in onClear becomes a warning, and stops no other hook', async () => {
    await world.insertDocs([2]);
    await world.em.find(Doc, {}, { orderBy: { id: 'asc' } });
    world.hooks.onClear = async () => fail();
    const warning = nextWarning();
    world.em.clear();
    expect(world.log.slice(2)).toEqual(['clear 1', 'clear 2']);
    expect((await warning).code).toBe('CLEANUP_HOOK_FAILED');
  });

  test("clearing a transaction's fork spares what its parent still holds", async () => {
    await world.insertDocs([2]);
    await world.em.findOne(Doc, 1);
    await world.em.transactional(async (em) => {
      await em.findOne(Doc, 2);
      em.clear();
    });
    expect(world.log).toEqual(['load 1', 'load 2', 'clear 2']);
  });

  test('a removal in a transaction is not a clear for the parent', async () => {
    const doc = await world.em.findOne(Doc, 1);
    await world.em.transactional(async (em) => void em.remove(doc));
    expect(world.log).toEqual(['load 1', 'remove 1']);
  });
});
