import { runInNewContext } from 'node:vm';
import {
  applyChanges,
  ProxyManager,
  pendingChanges,
  serializeChanges,
  syncToEntity,
} from '@mikro-inject/proxy';
import { describe, expect, test } from 'vitest';
import { day, failure, openBlog } from './model.ts';

const open = () => openBlog(undefined, { mode: 'copy' });
const tooDeep = (message) => expect.objectContaining(failure('VALUE_TOO_DEEP', message));
const levels = { objects: (a) => ({ a }), arrays: (a) => [a] };

function nest(depth, level = levels.objects, core = 1) {
  let value = core;
  for (let done = 0; done < depth; done++) value = level(value);
  return value;
}

function cycle(value, close) {
  close(value);
  return value;
}

const cycles = {
  'an object': () => cycle({}, (value) => Object.assign(value, { self: value })),
  'an array': () => cycle([], (value) => value.push(value, value)),
  'a longer way round': () => cycle({ list: [{}] }, (value) => Object.assign(value.list[0], { value })),
  'a Map': () => cycle(new Map(), (value) => value.set('self', value)),
};

describe.each(['extra', 'attachment'])('in %s', (name) => {
  test.each(Object.keys(levels))(
    '2,500 levels of %s are stored and applied, and one more is refused',
    async (kind) => {
      const { load } = await open();
      const { proxy } = await load();
      const value = nest(2500, levels[kind]);
      proxy[name] = value;
      const later = await load();
      applyChanges(later.article, JSON.parse(JSON.stringify(serializeChanges(proxy))));
      expect(JSON.stringify(later.article[name])).toBe(JSON.stringify(value));
      syncToEntity(proxy);
      expect(pendingChanges(proxy)).toEqual({});

      proxy[name] = levels[kind](value);
      for (const use of [serializeChanges, pendingChanges, syncToEntity])
        expect(() => use(proxy)).toThrow(tooDeep(new RegExp(`Article.${name} .*2500 levels`)));
    },
  );

  test.each(Object.keys(cycles).slice(0, name === 'extra' ? 4 : 3))(
    'a cycle through %s cannot be stored',
    async (kind) => {
      const { proxy } = await (await open()).load();
      proxy[name] = cycles[kind]();
      expect(() => serializeChanges(proxy)).toThrow(tooDeep(/contains itself/));
    },
  );
});

test('a sync that fails writes nothing, and the draft can be mended', async () => {
  const { article, proxy } = await (await open()).load();
  Object.assign(proxy, { title: 'new', extra: cycles['an object']() });
  expect(() => syncToEntity(proxy)).toThrow(tooDeep(/contains itself/));
  expect(article.title).toBe('first');
  const shared = { a: 1 };
  proxy.extra = [shared, shared];
  syncToEntity(proxy);
  expect(article).toMatchObject({ title: 'new', extra: [shared, shared] });
});

test('an entity that holds such a value gets no draft', async () => {
  const { proxies, Article } = await open();
  const article = Object.assign(new Article(), { extra: nest(20_000) });
  expect(() => proxies.transform(article)).toThrow(tooDeep(/Article\.extra/));
});

test.each([
  ['to', (stored, deep) => Object.assign(stored.changes.extra, { to: deep })],
  ['from', (stored, deep) => Object.assign(stored.changes.extra, { from: deep })],
  ['the key', (stored, deep) => Object.assign(stored, { key: [deep] })],
  [
    'a tagged value',
    (stored, deep) => Object.assign(stored.changes.extra, { to: { $type: 'object', value: deep } }),
  ],
  ['a collection', (stored, deep) => Object.assign(stored.changes, { tags: { from: [deep], to: [] } })],
])('stored changes nested 20,000 deep in %s are refused, and nothing is applied', async (_, deepen) => {
  const { load } = await open();
  const { article, proxy } = await load();
  Object.assign(proxy, { title: 'new', extra: {} });
  const stored = serializeChanges(proxy);
  deepen(stored, nest(20_000));
  expect(() => applyChanges(article, stored)).toThrow(tooDeep(/2500 levels/));
  expect(article.title).toBe('first');
});

test('a live proxy passes on any value, with the proxies in it replaced', async () => {
  const { load, proxies } = await openBlog();
  const { article, proxy } = await load();
  const everyone = Array.from({ length: 30 }, () => ({}));
  for (const one of everyone) one.knows = everyone.filter((other) => other !== one);
  for (const value of [nest(20_000), everyone]) {
    proxy.attachment = value;
    expect(article.attachment === value).toBe(true);
  }

  const untouched = {};
  proxy.attachment = cycle({ untouched, deep: nest(20_000, levels.arrays, proxy) }, (value) =>
    Object.assign(value, { self: value }),
  );
  const { self, deep } = article.attachment;
  let core = deep;
  while (Array.isArray(core)) [core] = core;
  expect([core === article, self === article.attachment, self.untouched === untouched]).toEqual([
    true,
    true,
    true,
  ]);

  const list = proxies.transform(cycle([article], (value) => value.push(value)));
  expect([list[0] === proxy, list[1] === list]).toEqual([true, true]);
});

test('values from another realm, as under Jest, are data like any other', () => {
  class Note {
    data = runInNewContext('({ list: [new Date(0)], bytes: new Uint8Array(1) })');
  }
  const note = new Note();
  const draft = new ProxyManager().register(Note, class extends Note {}, { mode: 'copy' }).transform(note);
  draft.data.list.push(day(1));
  expect(note.data.list).toHaveLength(1);
  const json = JSON.stringify(serializeChanges(draft));
  applyChanges(note, runInNewContext('JSON.parse(json)', { json }));
  expect(note.data.list).toEqual([new Date(0), day(1)]);
});
