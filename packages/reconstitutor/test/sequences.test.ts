import { allDatabases } from '@mikro-inject/testing';
import { describe, expect, test } from 'vitest';
import { Doc, isSql, newDoc, savepoint, useWorld } from './fixture.ts';

const sequences = [
  ['persist, flush', 'create, save'],
  ['persist, remove, flush', ''],
  ['load, flush', 'load, save'],
  ['load, remove, flush', 'load, remove'],
  ['load, remove, persist, flush', 'load, save'],
  ['reference, flush', ''],
  ['reference, remove, flush', 'load, remove'],
  ['persist, failing flush', 'create, rollback'],
  ['begin, persist, flush, flush, commit', 'create, save'],
  ['begin, persist, flush, rollback', 'create, rollback'],
  ['begin, load, remove, flush, rollback', 'load'],
  ['begin, begin, persist, flush, commit, rollback', 'create, rollback'],
  ['begin, persist, flush, clear, commit', 'create, save, clear'],
  ['load, clear', 'load, clear'],

  ['persist, flush, flush', 'create, save, save'],
  ['persist, clear, flush', ''],
  ['persist, flush, remove, flush, persist, flush', 'create, save, remove, create, save'],
  ['persist, failing flush, persist, flush', 'create, rollback, save'],
  ['load, load, clear, clear', 'load, clear'],
  ['load, failing flush', 'load, rollback'],
  ['load, remove, flush, flush, clear', 'load, remove'],
  ['load, detach, flush', 'load, clear'],
  ['reference, clear', ''],
  ['reference, load', 'load'],
  ['reference, change, flush, flush', 'load, save, save'],
  ['begin, persist, commit', 'create, save'],
  ['begin, persist, rollback', ''],
  ['begin, persist, flush, flush, rollback', 'create, rollback'],
  ['begin, persist, flush, rollback, flush', 'create, rollback'],
  ['begin, persist, flush, clear, rollback', 'create, rollback, clear'],
  ['begin, persist, flush, remove, commit', 'create, rollback'],
  ['begin, load, flush, remove, commit', 'load, remove'],
  ['begin, load, flush, remove, flush, rollback', 'load, rollback'],
  ['begin, load, remove, flush, persist, commit', 'load, create, save'],
  ['begin, begin, begin, persist, commit, commit, commit', 'create, save'],
  ['begin, begin, begin, persist, commit, rollback, commit', 'create, rollback'],
  ['begin, persist, flush, begin, flush, rollback, commit', 'create, save'],
  ['begin, persist, flush, begin, flush, rollback, rollback', 'create, rollback'],
  ['begin, persist, flush, begin, remove, flush, rollback, commit', 'create, save'],
  ['begin, load, begin, remove, commit, commit', 'load, remove'],
];

describe.each(allDatabases)('$name', (database) => {
  const world = useWorld(database);

  test.each(sequences.filter(([steps]) => isSql(database) || !/begin.*begin/.test(steps)))(
    '%s → %s',
    async (steps, hooks) => {
      const { em } = world;
      const open = [];
      let doc;
      const actions = {
        persist() {
          doc ??= newDoc(2);
          em.persist(doc);
        },
        async load() {
          doc = await em.findOneOrFail(Doc, 1);
        },
        reference() {
          doc = em.getReference(Doc, 1);
        },
        change: () => Object.assign(doc, { title: 'changed' }),
        remove: () => em.remove(doc),
        flush: () => em.flush(),
        async 'failing flush'() {
          const { title } = doc;
          doc.title = null;
          await expect(em.flush()).rejects.toThrow();
          doc.title = title;
        },
        clear: () => em.clear(),
        detach: () => em.getUnitOfWork().unsetIdentity(doc),
        begin: async () => open.push(open.length > 0 ? await savepoint(em) : await em.begin().then(() => em)),
        commit: () => open.pop().commit(),
        rollback: () => open.pop().rollback(),
      };

      for (const step of steps.split(', ')) {
        await actions[step]();
        if (open.length > 0) expect(world.log.join()).not.toMatch(/save|remove/);
      }

      expect(world.log.map((line) => line.split(' ')[0]).join(', ')).toBe(hooks);
    },
  );
});
