import { setFlagsFromString } from 'node:v8';
import { ormMajor } from '@mikro-inject/testing';
import { Collection, EntitySchema, FlushMode, raw, ref, wrap } from '@mikro-orm/core';
import { describe, expect, test } from 'vitest';
import { id, openModel, serviced } from './library.ts';
import { expectSameAsPlain, save, stores } from './twins.ts';

setFlagsFromString('--allow-natives-syntax');
const isCompact = new Function('object', 'return %HasFastProperties(object)');

/** Every relation of a parcel is one-way. */
function post(injected) {
  const Serviced = serviced(injected);
  class Depot extends Serviced {
    id;
    name;
  }
  class Parcel extends Serviced {
    id;
    label = 'none';
    from;
    memo = injected ? 'unmapped' : undefined;
    weight = 1;
    to;
    stops = new Collection(this);
  }
  const depot = { kind: 'm:1', entity: () => Depot, nullable: true, deleteRule: 'set null' };
  const entities = [
    new EntitySchema({ class: Depot, properties: { id, name: { type: 'string' } } }),
    new EntitySchema({
      class: Parcel,
      properties: {
        id,
        label: { type: 'string' },
        from: depot,
        weight: { type: 'number' },
        to: { ...depot, ref: true },
        stops: { kind: 'm:n', entity: () => Depot },
      },
    }),
  ];
  return { entities, classes: { Depot, Parcel } };
}

async function seed({ em, Depot, Parcel }) {
  for (const id of [1, 2, 3]) em.create(Depot, { id, name: `depot ${id}` });
  em.create(Parcel, { id: 1, label: 'books', weight: 3, from: 1, to: 2 });
  await save(em);
}

const sources = {
  loaded: ({ em, Parcel }) => em.findOneOrFail(Parcel, 1),
  joined: ({ em, Parcel }) => em.findOneOrFail(Parcel, 1, { populate: ['from', 'to'], strategy: 'joined' }),
  'partly loaded': ({ em, Parcel }) => em.findOneOrFail(Parcel, 1, { fields: ['label', 'from'] }),
  sealed: async ({ em, Parcel }) => Object.seal(await em.findOneOrFail(Parcel, 1)),
  'once a reference': ({ em, Parcel }) => wrap(em.getReference(Parcel, 1)).init(),
  async new({ em, Parcel }) {
    const parcel = em.create(Parcel, { id: 2, label: 'toys', from: 1 });
    await em.flush();
    return parcel;
  },
};

const changes = {
  'a write of the same value': (parcel) => Object.assign(parcel, { label: parcel.label }),
  'a new relation': (parcel, { em, Depot }) => Object.assign(parcel, { to: ref(em.getReference(Depot, 3)) }),
  'an edit and a query': (parcel, { em, Parcel }) => {
    parcel.label = 'edited';
    return em.find(Parcel, { label: 'edited' }, { flushMode: FlushMode.AUTO });
  },
  'a raw fragment': (parcel, { em }) => Object.assign(parcel, { weight: raw('weight + 1') }) && em.flush(),
  'the deletion of its target': (parcel, { em }) => em.remove(parcel.from).flush(),
  'the deletion of its new target': async (parcel, { em, Depot }) => {
    parcel.from = await em.findOneOrFail(Depot, 3);
    await em.flush();
    await em.remove(parcel.from).flush();
  },
  'a transaction that edits its own copy': (parcel, { em, Depot, Parcel }) =>
    em.transactional(
      async (inner) => {
        const copy = await inner.findOneOrFail(Parcel, parcel.id);
        Object.assign(copy, { label: 'moved', from: inner.getReference(Depot, 3) });
      },
      { clear: true },
    ),
  'a transaction that loads a part of its own copy': (parcel, { em, Parcel }) =>
    em.transactional((inner) => inner.findOneOrFail(Parcel, parcel.id, { fields: ['label'] }), {
      clear: true,
    }),
  'a refresh': async (parcel, { em, Parcel }) => {
    await em.nativeUpdate(Parcel, parcel.id, { from: 3 });
    await em.findOne(Parcel, parcel.id, { refresh: true });
  },
};

describe.each(stores)('on $name', (database) => {
  const names = Object.keys(changes).filter(
    (name) => database.family !== 'mongodb' || name !== 'a raw fragment',
  );

  describe.each(Object.keys(sources))('an entity that is %s', (source) => {
    test.each(names)('follows %s as it does without injection', async (change) => {
      const states = [];
      await expectSameAsPlain(
        post,
        async (opened) => {
          await seed(opened);
          const parcel = await sources[source](opened);
          await changes[change](parcel, opened);
          states.push({ from: parcel.from?.id, to: parcel.to?.id, isTouched: wrap(parcel).isTouched?.() });
          return [parcel];
        },
        { on: [database] },
      );
      expect(states[1]).toEqual(states[0]);
    });
  });
});

test.runIf(ormMajor === 6).each([FlushMode.AUTO, FlushMode.COMMIT])(
  "with the flush mode '%s', a row has the accessors that MikroORM 6 gives it, in their order",
  async (flushMode) => {
    const shapes = [];
    for (const injected of [false, true]) {
      const opened = await openModel(post, injected, { flushMode });
      await seed(opened);
      const parcel = await sources.loaded(opened);
      const keys = Object.keys(parcel).filter((key) => key !== 'id');
      shapes.push(keys.map((key) => [key, typeof Object.getOwnPropertyDescriptor(parcel, key).get]));
    }
    expect(shapes[1]).toEqual(shapes[0]);
  },
);

test('an unmapped field between the mapped ones keeps its value, and stays hidden', async () => {
  const opened = await openModel(post);
  await seed(opened);
  const descriptor = Object.getOwnPropertyDescriptor(await sources.loaded(opened), 'memo');
  expect(descriptor).toEqual({ value: 'unmapped', enumerable: false, writable: true, configurable: true });
});

// Later releases of Node make a hash table of these on MikroORM 6, with or without injection.
test.runIf(ormMajor > 6 || process.versions.node.startsWith('20.'))(
  'a loaded entity and a new one stay compact objects through a flush',
  async () => {
    const opened = await openModel(post);
    await seed(opened);
    const loaded = Object.assign(await sources.loaded(opened), { label: 'edited' });
    const created = opened.em.create(opened.Parcel, { id: 2, from: 1, to: 2 });
    await opened.em.flush();
    expect([loaded, created].map((entity) => isCompact(entity))).toEqual([true, true]);
  },
);

test.runIf(ormMajor > 6)('a relation that a frozen entity cannot let go of is an error', async () => {
  const opened = await openModel(post);
  await seed(opened);
  const parcel = Object.freeze(await sources.loaded(opened));
  await expect(opened.em.remove(parcel.from).flush()).rejects.toMatchObject({
    code: 'ENTITY_SEALED',
    message: expect.stringContaining('Parcel.from'),
  });
});
