import { reconstitution } from '@mikro-inject/reconstitutor';
import { databases, openOrm, startOrm } from '@mikro-inject/testing';
import { Collection, EntitySchema } from '@mikro-orm/core';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { fail, failure, rejection, storedRows } from './fixture.ts';

class Folder {
  docs = new Collection(this);
  links = new Collection(this);
  tags = new Collection(this);
  labels = new Collection(this);
}
class Doc {}
class Tag {
  folders = new Collection(this);
}
class Tagging {}

const id = () => ({ type: 'integer', primary: true, autoincrement: false });
const toFolder = (rest) => ({ kind: 'm:1', entity: () => Folder, ...rest });
const entities = [
  new EntitySchema({
    class: Folder,
    properties: {
      id: id(),
      docs: { kind: '1:m', entity: () => Doc, mappedBy: 'folder', orphanRemoval: true },
      links: { kind: '1:m', entity: () => Doc, mappedBy: 'linkedFrom' },
      tags: { kind: 'm:n', entity: () => Tag, inversedBy: 'folders', pivotEntity: () => Tagging },
      labels: { kind: 'm:n', entity: () => Tag, owner: true },
    },
  }),
  new EntitySchema({
    class: Doc,
    properties: {
      id: id(),
      title: { type: 'string', nullable: true },
      folder: toFolder({ inversedBy: 'docs' }),
      linkedFrom: toFolder({ inversedBy: 'links', nullable: true }),
    },
  }),
  new EntitySchema({
    class: Tag,
    properties: { id: id(), folders: { kind: 'm:n', entity: () => Folder, mappedBy: 'tags' } },
  }),
  new EntitySchema({
    class: Tagging,
    properties: {
      folder: toFolder({ primary: true }),
      tag: { kind: 'm:1', entity: () => Tag, primary: true },
    },
  }),
];

const keyOf = (entity) =>
  entity instanceof Doc ? `doc ${entity.id}` : `tagging ${entity.folder.id}-${entity.tag.id}`;
const allFiles = ['doc 1', 'doc 2', 'doc 3', 'tagging 1-1', 'tagging 1-2', 'tagging 2-1'];

async function seed(em) {
  await em.execute('delete from folder_labels');
  for (const entityClass of [Tagging, Doc, Tag, Folder]) await em.nativeDelete(entityClass, {});
  for (const entityClass of [Folder, Tag]) await em.insertMany(entityClass, [{ id: 1 }, { id: 2 }]);
  await em.insertMany(
    Doc,
    [1, 1, 2].map((folder, index) => ({ id: index + 1, folder, linkedFrom: 2 })),
  );
  await em.insertMany(
    Tagging,
    [
      [1, 1],
      [1, 2],
      [2, 1],
    ].map(([folder, tag]) => ({ folder, tag })),
  );
}

const cases = databases.flatMap((database) => [
  { database, how: `${database.name}, with tracks`, tracks: ['file'] },
  { database, how: `${database.name}, without tracks`, tracks: undefined },
]);

describe.each(cases)('rows that a flush deletes for a collection, on $how', ({ database, tracks }) => {
  let started, em, folder, files, log, hooks;
  const noting = (name, work) => async (entity, context) => {
    log.push(`${name} ${keyOf(entity)}`);
    await hooks[name]?.(entity, context);
    work?.(entity);
  };
  const store = {
    appliesTo: [Doc, Tagging],
    tracks,
    onLoad: (entity) => Object.assign(entity, { file: files.get(keyOf(entity)) }),
    onSave: (entity) => files.set(keyOf(entity), entity.file),
    beforeRemove: noting('beforeRemove'),
    onRemove: noting('onRemove', (entity) => files.delete(keyOf(entity))),
  };
  beforeAll(async () => {
    started = await startOrm({ entities, extensions: [reconstitution([store])] }, database);
  });
  afterAll(() => started.close());
  beforeEach(async () => {
    em = started.orm.em.fork();
    await seed(em);
    [files, log, hooks] = [new Map(allFiles.map((key) => [key, 'old'])), [], {}];
    folder = await em.findOneOrFail(Folder, 1);
  });

  /** Each row has its file and each file its row, also after one more flush. */
  async function expectGone(...gone) {
    await em.flush();
    const docs = (await storedRows(started.orm, Doc)).map(({ id }) => `doc ${id}`);
    const taggings = (await storedRows(started.orm, Tagging)).map(
      ({ folder, tag }) => `tagging ${folder}-${tag}`,
    );
    expect([...files.keys()].sort()).toEqual([...docs, ...taggings].sort());
    expect(allFiles.filter((key) => !files.has(key))).toEqual(gone);
  }

  test('set() on an unloaded collection removes the old rows', async () => {
    const seen = [];
    hooks.onRemove = ({ file }) => seen.push(file);
    folder.docs.set([Object.assign(new Doc(), { id: 9, file: 'new' })]);
    await em.flush();
    expect(log).toEqual(['beforeRemove doc 1', 'beforeRemove doc 2', 'onRemove doc 1', 'onRemove doc 2']);
    expect([seen, files.get('doc 9'), folder.docs.length]).toEqual([['old', 'old'], 'new', 1]);
    await expectGone('doc 1', 'doc 2');
  });

  test.each([
    ['removeAll()', () => folder.docs.removeAll(), ['doc 1', 'doc 2']],
    ['set() with an old item', async () => folder.docs.set([await em.fork().findOne(Doc, 2)]), ['doc 1']],
    ['set() with a reference', () => folder.docs.set([em.getReference(Doc, 2)]), ['doc 1']],
  ])('so does %s', async (_, change, gone) => {
    await change();
    await expectGone(...gone);
    expect(log.filter((line) => line.startsWith('onRemove'))).toHaveLength(gone.length);
  });

  test.each([
    ['loaded', () => em.findOne(Doc, 1)],
    ['partly loaded', () => em.findOne(Doc, 1, { fields: ['title'] })],
    ['a reference', () => em.getReference(Doc, 1)],
  ])('an old row that is %s and changed is not saved, then or later', async (_, get) => {
    const doc = await get();
    folder.docs.set([Object.assign(new Doc(), { id: 9 })]);
    Object.assign(doc, { title: 'changed', file: 'changed' });
    await em.flush();
    doc.file = 'later';
    await expectGone('doc 1', 'doc 2');
    expect(log).toHaveLength(4);
  });

  test('nor is one that is held around a transaction with clear: true', async () => {
    const doc = await em.findOne(Doc, 1);
    await em.transactional(async (inner) => (await inner.findOne(Folder, 1)).docs.removeAll(), {
      clear: true,
    });
    doc.file = 'later';
    await expectGone('doc 1', 'doc 2');
  });

  test('one that is also removed by hand gets its hooks once', async () => {
    em.remove(em.getReference(Doc, 1));
    folder.docs.removeAll();
    await expectGone('doc 1', 'doc 2');
    expect(log).toHaveLength(4);
  });

  test('one that moves to another folder keeps its file', async () => {
    const other = em.fork();
    const [doc, target] = [await other.findOne(Doc, 1), await other.findOne(Folder, 2)];
    const source = await other.findOne(Folder, 1, { refresh: true });
    doc.folder = target;
    source.docs.removeAll();
    await other.flush();
    await expectGone('doc 2');
  });

  test('a rollback keeps the files, and the instance can be saved again', async () => {
    const doc = await em.findOne(Doc, 1);
    await em.begin();
    folder.docs.set([Object.assign(new Doc(), { id: 9 })]);
    await em.flush();
    await em.flush();
    await em.rollback();
    await expectGone();
    doc.file = 'new';
    await em.flush();
    expect(files.get('doc 1')).toBe('new');
  });

  test('beforeRemove can abort the flush, add to it, or put the row back', async () => {
    folder.docs.removeAll();
    hooks.beforeRemove = fail;
    expect(await rejection(em.flush())).toBe(failure);
    expect(await storedRows(started.orm, Doc)).toHaveLength(3);
    hooks.beforeRemove = ({ id }, { em }) =>
      id === 1 ? em.create(Tag, { id: 9 }) : folder.docs.add(em.getReference(Doc, id));
    await expectGone('doc 1');
    expect(await em.count(Tag)).toBe(3);
  });

  test.each([
    ['remove()', async () => (await folder.tags.load()).remove(folder.tags[0]), ['tagging 1-1']],
    [
      'set() on an unloaded collection',
      () => folder.tags.set([em.create(Tag, { id: 9 })]),
      ['tagging 1-1', 'tagging 1-2'],
    ],
    [
      'remove() with both sides loaded',
      async () => (await em.findOne(Tag, 1, { populate: ['folders.tags'] })).folders.remove(folder),
      ['tagging 1-1'],
    ],
  ])('the rows of a pivot entity are removed by %s', async (_, change, gone) => {
    await change();
    await em.flush();
    expect(log.filter((line) => line.startsWith('onRemove'))).toEqual(gone.map((key) => `onRemove ${key}`));
    await em.nativeDelete(Tagging, { tag: 9 });
    await expectGone(...gone);
  });
});

test('MikroORM writes what it would have, and tells its listeners the same', async () => {
  async function play(extensions) {
    const deleted = [];
    const subscribers = [{ beforeDelete: ({ entity }) => deleted.push(entity) }];
    const { orm, sql } = await openOrm({ entities, extensions, subscribers });
    const em = orm.em.fork();
    await seed(em);
    const folder = await em.findOne(Folder, 1);
    folder.labels.add(em.getReference(Tag, 1));
    await em.flush();
    for (const name of ['docs', 'tags', 'labels']) folder[name].removeAll();
    await em.flush();
    return {
      deleted,
      held: em.getUnitOfWork().getIdentityMap().keys(),
      sql: sql.filter((line) => !line.startsWith('select')),
    };
  }
  const removed = new Set();
  const all = { appliesTo: () => true, onRemove: (entity) => removed.add(entity.constructor) };
  expect(await play([reconstitution([all])])).toEqual(await play([]));
  expect(removed).toEqual(new Set([Doc, Tagging]));
});

test('without orphanRemoval, clearing a tracked relation past its hooks is refused', async () => {
  const changes = [];
  const links = {
    appliesTo: Doc,
    tracks: ['linkedFrom'],
    onSave: (_, context) => changes.push(context.changes.linkedFrom.to),
  };
  const { orm } = await openOrm({ entities, extensions: [reconstitution([links])] });
  await seed(orm.em.fork());
  async function empty(id, populate) {
    const em = orm.em.fork();
    (await em.findOne(Folder, id, { populate })).links.removeAll();
    await em.flush();
  }
  await empty(1, []);
  expect(await rejection(empty(2, []))).toMatchObject({
    code: 'COLLECTION_NOT_LOADED',
    message: expect.stringContaining("Folder 2: its 'links'"),
  });
  await empty(2, ['links']);
  expect(changes).toEqual([null, null, null]);
});

test('rows with a composite key, and pivot rows that are written anew for their order, are removed too', async () => {
  class Album {
    pages = new Collection(this);
    songs = new Collection(this);
  }
  class Page {}
  class Song {}
  class Track {}
  const album = (rest) => ({ kind: 'm:1', entity: () => Album, ...rest });
  const models = [
    [
      Album,
      {
        id: id(),
        pages: { kind: '1:m', entity: () => Page, mappedBy: 'album', orphanRemoval: true },
        songs: { kind: 'm:n', entity: () => Song, owner: true, pivotEntity: () => Track, fixedOrder: true },
      },
    ],
    [Page, { album: album({ primary: true, inversedBy: 'pages' }), number: id() }],
    [Song, { id: id() }],
    [
      Track,
      { id: { type: 'integer', primary: true }, album: album(), song: { kind: 'm:1', entity: () => Song } },
    ],
  ];
  const removed = [];
  const noting = {
    appliesTo: [Page, Track],
    onRemove: ({ number, song }) => removed.push(song ? `song ${song.id}` : `page ${number}`),
  };
  const { orm } = await openOrm({
    entities: models.map(([entityClass, properties]) => new EntitySchema({ class: entityClass, properties })),
    extensions: [reconstitution([noting])],
  });
  const em = orm.em.fork();
  await em.insert(Album, { id: 1 });
  await em.insertMany(Song, [{ id: 1 }, { id: 2 }, { id: 3 }]);
  await em.insertMany(
    Page,
    [1, 2].map((number) => ({ album: 1, number })),
  );
  await em.insertMany(
    Track,
    [1, 2].map((song) => ({ album: 1, song })),
  );
  const { pages, songs } = await em.findOne(Album, 1, { populate: ['songs'] });

  pages.removeAll();
  songs.add(em.getReference(Song, 3));
  await em.flush();
  expect([removed.splice(0), await em.count(Page)]).toEqual([['page 1', 'page 2'], 0]);

  songs.set(songs.getItems().toReversed());
  await em.flush();
  expect(removed.sort()).toEqual(['song 1', 'song 2', 'song 3']);
  expect((await storedRows(orm, Track)).map(({ song }) => song)).toEqual([3, 2, 1]);
});
