import { pendingChanges, syncToEntity } from '@mikro-inject/proxy';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ids, openBlog } from './model.ts';

const key = fc.integer({ min: 1, max: 4 });
const step = fc.tuple(
  fc.constantFrom('add', 'remove', 'set', 'drop', 'read', 'sync'),
  fc.uniqueArray(key, { maxLength: 3 }),
);

test.each(['tags', 'reading'])(
  "a draft's %s answer as a list would, through edits and syncs",
  async (name) => {
    const { load, Tag } = await openBlog(undefined, { mode: 'copy' });
    const comparable = (list) => String(name === 'reading' ? list : [...list].sort());
    const property = fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
      const { em, article, proxy } = await load([name]);
      const view = proxy[name];
      let list = ids(article[name]);
      let synced = list;
      for (const [action, keys] of [...steps, ['read', []], ['sync', []]]) {
        const tags = keys.map((id) => em.getReference(Tag, id));
        if (action === 'read')
          expect([ids(view), list.map((_, index) => view[index].id), view[list.length]]).toEqual([
            list,
            list,
            undefined,
          ]);
        else if (action === 'sync') syncToEntity(proxy);
        else if (action === 'drop') view.remove((tag) => keys.includes(tag.id));
        else view[action](tags);

        if (action === 'add') list = [...new Set([...list, ...keys])];
        if (action === 'remove' || action === 'drop') list = list.filter((id) => !keys.includes(id));
        if (action === 'set') list = keys;
        if (action === 'sync') synced = list;
        const isChanged = comparable(list) !== comparable(synced);
        expect([view.length, view.isEmpty(), view.isDirty(), name in pendingChanges(proxy)]).toEqual([
          list.length,
          list.length === 0,
          isChanged,
          isChanged,
        ]);
        expect(tags.map((tag) => view.contains(tag))).toEqual(keys.map((id) => list.includes(id)));
        expect(comparable(ids(article[name]))).toBe(comparable(synced));
      }
    });
    await fc.assert(property, { seed: 20261221, numRuns: 150 });
  },
);
