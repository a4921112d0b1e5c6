import { ProxyManager, pendingChanges } from '@mikro-inject/proxy';
import { expect, test } from 'vitest';
import { openBlog } from './model.ts';

class Page {
  text = 'old';
  #slug = 'a';
  get slug() {
    return this.#slug;
  }
  set slug(slug) {
    this.#slug = slug;
  }
  setText(text) {
    this.text = text;
  }
  settle() {
    this.text = 'settled';
  }
}

class PageDraft extends Page {
  clear = () => {
    this.text = '';
  };
  set heading(text) {
    this.text = `# ${text}`;
  }
  edit(text, error) {
    this.setText(text);
    if (error) throw error;
    return 'done';
  }
  async editLater(text, gate) {
    await null;
    this.setText(text);
    return await gate;
  }
}

function open(syncMethods) {
  const page = new Page();
  return {
    page,
    draft: new ProxyManager().register(Page, PageDraft, { mode: 'copy', syncMethods }).transform(page),
  };
}

test('a listed method syncs and returns its result; others do not', () => {
  const { page, draft } = open(['edit', 'clear']);
  draft.setText('a');
  expect(page.text).toBe('old');
  expect([draft.edit('b'), page.text]).toEqual(['done', 'b']);
  draft.clear();
  expect(page.text).toBe('');
});

test.each([['setters'], [['setters']]])('%j covers setters and setX methods', (syncMethods) => {
  const { page, draft } = open(syncMethods);
  draft.settle();
  expect(page.text).toBe('old');
  draft.setText('a');
  expect(page.text).toBe('a');
  draft.heading = 'b';
  expect(page.text).toBe('# b');
  draft.slug = 'c';
  expect([page.slug, draft.slug]).toEqual(['c', 'c']);
});

test("'setters' does not cover plain assignment to a mapped property", async () => {
  const { load } = await openBlog(undefined, { mode: 'copy', syncMethods: 'setters' });
  const { article, proxy } = await load();
  proxy.cents = 1;
  expect(article.cents).toBe(100);
  proxy.setTitle('a');
  expect(article).toMatchObject({ cents: 1, title: 'a' });
});

test('an async method syncs when it resolves', async () => {
  const { page, draft } = open(['editLater', 'setters']);
  let release;
  const done = draft.editLater('a', new Promise((resolve) => (release = resolve)));
  await new Promise(setImmediate);
  expect([draft.text, page.text]).toEqual(['a', 'old']);
  release('result');
  expect([await done, page.text]).toEqual(['result', 'a']);
});

test('a method that throws syncs nothing, even through a listed method that it called', async () => {
  const { page, draft } = open(['edit', 'editLater', 'setters']);
  const error = new Error('no');
  expect(() => draft.edit('a', error)).toThrow(error);
  const gate = new Promise((_resolve, reject) => setImmediate(reject, error));
  await expect(draft.editLater('b', gate)).rejects.toBe(error);
  expect([page.text, pendingChanges(draft)]).toEqual(['old', { text: { from: 'old', to: 'b' } }]);
});

test('a call does not wait for a concurrent one', () => {
  const { page, draft } = open(['edit', 'editLater']);
  draft.editLater('a', new Promise(() => {}));
  draft.edit('b');
  expect(page.text).toBe('b');
});
