import { setTimeout } from 'node:timers/promises';
import { allDatabases, ormMajor } from '@mikro-inject/testing';
import { wrap } from '@mikro-orm/core';
import { beforeEach, describe, expect, test } from 'vitest';
import { Doc, Folder, fail, failure, isSql, newDoc, rejection, Tag, useWorld } from './fixture.ts';

const first = async (stream) => {
  for await (const item of stream) return item;
};
const docOf = (folder) => folder.docs[0];

const paths = {
  find: async (em) => (await em.find(Doc, {}))[0],
  findOne: (em) => em.findOne(Doc, 1),
  findAndCount: async (em) => (await em.findAndCount(Doc, {}))[0][0],
  findByCursor: async (em) => {
    const options = { first: 1, orderBy: { id: 'asc' } };
    return (await (ormMajor === 6 ? em.findByCursor(Doc, {}, options) : em.findByCursor(Doc, options)))
      .items[0];
  },
  repository: (em) => em.getRepository(Doc).findOneOrFail(1),
  disableIdentityMap: (em) => em.findOne(Doc, 1, { disableIdentityMap: true }),
  'a joined relation': (em) => em.findOne(Folder, 7, { populate: ['docs'], strategy: 'joined' }).then(docOf),
  'select-in': (em) => em.findOne(Folder, 7, { populate: ['docs'], strategy: 'select-in' }).then(docOf),
  populate: async (em) => docOf(await em.populate(await em.findOne(Folder, 7), ['docs'])),
  'Collection.load': async (em) => (await (await em.findOne(Folder, 7)).docs.loadItems())[0],
  'Ref.load': (em) => em.getReference(Doc, 1, { wrapped: true }).load(),
  'Ref.load with a data loader': (em) =>
    em.getReference(Doc, 1, { wrapped: true }).load({ dataloader: true }),
  init: (em) => wrap(em.getReference(Doc, 1)).init(),
  'refresh of a reference': (em) => em.refresh(em.getReference(Doc, 1)),
  upsert: (em) => em.upsert(Doc, { id: 1, title: 'doc 1' }),
  'upsert of an instance': (em) => em.upsert(newDoc(1)),
  upsertMany: async (em) => (await em.upsertMany(Doc, [{ id: 1, title: 'doc 1' }]))[0],
  'map, then populate': (em) => em.populate(em.map(Doc, { id: 1, title: 'doc 1' }), []),
  ...(ormMajor > 6 && { stream: (em) => first(em.stream(Doc)) }),
};

const builderPaths = {
  getResultList: async (em) => (await em.qb(Doc).getResultList())[0],
  getSingleResult: (em) => em.qb(Doc).getSingleResult(),
  getResultAndCount: async (em) => (await em.qb(Doc).getResultAndCount())[0][0],
  joinAndSelect: (em) => em.qb(Folder, 'f').joinAndSelect('f.docs', 'd').getSingleResult().then(docOf),
  ...(ormMajor > 6 && { "a query builder's stream": (em) => first(em.qb(Doc).stream()) }),
};

describe.each(allDatabases)('$name', (database) => {
  const world = useWorld(database);
  const addTags = async (docId, ids) => {
    await world.em.insertMany(
      Tag,
      ids.map((id) => ({ id })),
    );
    if (!isSql(database)) return world.em.nativeUpdate(Doc, docId, { tags: ids });
    await world.em.execute(
      `insert into doc_tags (doc_id, tag_id) values ${ids.map((id) => `(${docId}, ${id})`)}`,
    );
  };

  beforeEach(async () => {
    await world.em.insert(Folder, { id: 7 });
    await world.em.nativeUpdate(Doc, 1, { folder: 7 });
    world.hooks.onLoad = async (entity) => {
      await setTimeout(2);
      entity.file = `file ${entity.id}`;
    };
  });

  test.each(Object.entries({ ...paths, ...(isSql(database) && builderPaths) }))(
    '%s returns an entity only after onLoad',
    async (_, load) => {
      const doc = await load(world.em);
      expect(doc.file).toBe('file 1');
      expect(world.log).toEqual(['load 1']);
    },
  );

  test('the result cache reaches onLoad', async () => {
    await world.orm.em.fork().find(Doc, {}, { cache: 10_000 });
    world.sql.length = 0;
    const [doc] = await world.em.find(Doc, {}, { cache: 10_000 });
    expect([doc.file, world.sql]).toEqual(['file 1', []]);
  });

  // MikroORM's data loader needs a pivot table.
  test.each([{}, ...(isSql(database) ? [{ dataloader: true }] : [])])(
    'a many-to-many collection loaded with %o',
    async (options) => {
      await addTags(1, [11, 12]);
      const doc = await world.em.findOneOrFail(Doc, 1);
      const tags = await doc.tags.loadItems(options);
      expect(tags.map((tag) => tag.file).sort()).toEqual(['file 11', 'file 12']);
    },
  );

  test.each([
    ['em.refresh', (em, doc) => em.refresh(doc)],
    ['refresh: true', (em) => em.find(Doc, {}, { refresh: true })],
  ])('%s runs onLoad again, on the same instance', async (_, refresh) => {
    const doc = await world.em.findOneOrFail(Doc, 1);
    doc.file = 'unsaved';
    await refresh(world.em, doc);
    expect([doc.file, world.log]).toEqual(['file 1', ['load 1', 'load 1']]);
  });

  test('meeting a loaded entity again leaves its unsaved state alone', async () => {
    await addTags(1, [11]);
    const tag = await world.em.findOneOrFail(Tag, 11);
    const doc = await world.em.findOneOrFail(Doc, 1);
    doc.file = tag.file = 'unsaved';
    await world.em.find(Doc, {}, { populate: ['tags'], strategy: 'select-in' });
    await world.em.find(Folder, {}, { populate: ['docs.tags'], strategy: 'joined' });
    expect([doc.file, tag.file, world.log]).toEqual(['unsaved', 'unsaved', ['load 11', 'load 1']]);
  });

  test('a partly loaded entity gets onLoad again when the rest arrives', async () => {
    const titles = [];
    world.hooks.onLoad = (doc) => titles.push(doc.title);
    await world.em.find(Doc, {}, { fields: ['note'] });
    await world.em.find(Doc, {}, { fields: ['note'] });
    await world.em.find(Doc, {});
    await world.em.find(Doc, {});
    expect(titles).toEqual([undefined, 'doc 1']);
  });

  test.each(['joined', 'select-in'])('keys populated by %s are bare references', async (strategy) => {
    const folder = await world.em.findOneOrFail(Folder, 7, { populate: ['docs:ref'], strategy });
    await world.em.flush();
    expect([folder.docs.length, world.log]).toEqual([1, []]);
  });

  test.each(['joined', 'select-in'])(
    'onLoadMany is called once a class for 1,000 rows by %s',
    async (strategy) => {
      const ids = Array.from({ length: 999 }, (_, index) => index + 2);
      await world.insertDocs(ids, { folder: 7 });
      await addTags(1, [2001, 2002]);
      await addTags(2, [2003]);
      const calls = [];
      world.hooks = { onLoadMany: (list) => calls.push(`${list.length} ${list[0].constructor.name}`) };
      await world.em.find(Doc, { id: { $lte: 10 } }, { populate: ['folder.docs.tags'], strategy });
      expect(calls.sort()).toEqual(['1000 Doc', '3 Tag']);
    },
  );

  test('onLoad sees populated relations', async () => {
    await addTags(1, [11]);
    let count;
    world.hooks.onLoad = (entity) => {
      if (entity instanceof Doc) count = entity.tags.count();
    };
    await world.em.find(Doc, {}, { populate: ['tags'], strategy: 'select-in' });
    expect(count).toBe(1);
  });

  test('a throw rejects the query, and the entity is neither saved nor handed out half loaded', async () => {
    const { onLoad } = world.hooks;
    world.hooks.onLoad = fail;
    const error = await rejection(world.em.findOne(Doc, 1));
    expect(error).toMatchObject({ code: 'LOAD_HOOK_FAILED', cause: failure });
    expect(error.message).toContain('onLoad of reconstitutor recorder for Doc 1 threw "on purpose"');

    await world.em.flush();
    expect(await world.em.find(Tag, {})).toEqual([]);
    expect(world.log).toEqual(['load 1']);

    world.hooks.onLoad = onLoad;
    expect((await world.em.findOne(Doc, 1)).file).toBe('file 1');
  });

  describe('a query that meets an entity which another is still loading', () => {
    async function overlap(finish) {
      world.hooks.onLoad = async (doc) => {
        started();
        await setTimeout(30);
        finish(doc);
      };
      let started;
      const loading = new Promise((resolve) => {
        started = resolve;
      });
      const one = world.em.findOne(Folder, 7, { populate: ['docs'] });
      await loading;
      const second = [
        world.em.findOne(Doc, 1).then((doc) => doc.file),
        world.em.findOne(Folder, 7, { populate: ['docs'] }).then((folder) => docOf(folder).file),
        world.em.find(Tag, {}),
      ];
      const [, ...results] = await Promise.allSettled([one, ...second]);
      return results.map((result) => result.value ?? result.reason?.code);
    }

    test('waits for it', async () => {
      expect(await overlap((doc) => Object.assign(doc, { file: 'ready' }))).toEqual(['ready', 'ready', []]);
      expect(world.log).toEqual(['load 1']);
    });

    test('shares its failure', async () => {
      expect(await overlap(fail)).toEqual(['LOAD_HOOK_FAILED', 'LOAD_HOOK_FAILED', []]);
    });
  });

  test('hooks that load each other do not deadlock', async () => {
    await world.insertDocs([2]);
    world.hooks.onLoad = async (doc, { em }) => {
      doc.other = await em.findOneOrFail(Doc, 3 - doc.id);
      await em.refresh(doc);
    };
    const [one, two] = await Promise.all([world.em.findOne(Doc, 1), world.em.findOne(Doc, 2)]);
    expect(one.other).toBe(two);
    expect(two.other).toBe(one);
    expect(world.log.sort()).toEqual(['load 1', 'load 2']);
  });

  test('onLoad may flush, which saves nothing that is still waiting for onLoad', async () => {
    await world.insertDocs([2]);
    world.hooks.onLoad = (_, { em }) => em.flush();
    await world.em.find(Doc, {}, { orderBy: { id: 'asc' } });
    expect(world.log).toEqual(['load 1', 'load 2']);
  });

  test('onLoad that loads its row again in a fork ends in an error', async () => {
    world.hooks.onLoad = (_, { em }) => em.fork().findOne(Doc, 1);
    expect((await rejection(world.em.findOne(Doc, 1))).code).toBe('HOOK_LOOP');
  });

  test("a query in one of MikroORM's own onLoad listeners gets finished entities", async () => {
    await addTags(1, [11]);
    const em = world.em.fork({ cloneEventManager: true });
    let file;
    em.getEventManager().registerSubscriber({
      getSubscribedEntities: () => [Doc],
      async onLoad() {
        file = (await world.em.findOneOrFail(Tag, 11)).file;
      },
    });
    await em.findOne(Doc, 1);
    expect(file).toBe('file 11');
  });
});
