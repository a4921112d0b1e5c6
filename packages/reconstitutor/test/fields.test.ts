import { readField, writeField } from '@mikro-inject/reconstitutor';
import { describe, expect, test } from 'vitest';
import { Doc, useWorld } from './fixture.ts';

class Base {
  #secret = 1;
  get size() {
    return this.#secret;
  }
  open() {}
}
class Upload extends Base {}

test('a field is created, written and read', () => {
  const upload = new Upload();
  expect(readField(upload, 'file')).toBeUndefined();
  writeField(upload, 'file', 'text');
  expect([readField(upload, 'file'), upload.file]).toEqual(['text', 'text']);
});

test.each([
  ['secret', '#private field'],
  ['#secret', '#private field'],
  ['size', 'an accessor'],
  ['__proto__', 'an accessor'],
  ['open', 'a method'],
])('%s is out of reach, and the error says why', (name, reason) => {
  const upload = new Upload();
  const message = expect.stringMatching(new RegExp(`Upload\\.${name}: .*${reason}`));
  const error = expect.objectContaining({ code: 'FIELD_UNREACHABLE', message });
  expect(() => readField(upload, name)).toThrow(error);
  expect(() => writeField(upload, name, 1)).toThrow(error);
  expect(Object.keys(upload)).toEqual([]);
});

test('a #private field is found in a class with a static toString', () => {
  class Labelled {
    #secret = 1;
    static toString() {
      return 'a label';
    }
    reveal() {
      return this.#secret;
    }
  }
  expect(() => writeField(new Labelled(), 'secret', 2)).toThrow('#private field');
});

test('a mention of a #private field in a string is no obstacle', () => {
  class Linked {
    link = 'page.#file';
  }
  const linked = new Linked();
  writeField(linked, 'file', 'text');
  expect(linked.file).toBe('text');
});

test('a field is reached when the prototype has no constructor', () => {
  const bare = Object.create(Object.create(null));
  writeField(bare, 'file', 'text');
  expect(readField(bare, 'file')).toBe('text');
});

test('a frozen object and a missing one are explained', () => {
  expect(() => writeField(Object.freeze(new Upload()), 'file', 1)).toThrow('frozen');
  expect(() => readField(null, 'file')).toThrow('needs an entity and a field name, but got null');
});

describe('a mapped property', () => {
  const world = useWorld();

  test('is written in a way that MikroORM notices', async () => {
    const doc = world.em.getReference(Doc, 1);
    expect(readField(doc, 'title')).toBeUndefined();
    writeField(doc, 'title', 'written');
    await world.em.flush();
    expect([readField(doc, 'title'), await world.storedTitle(1)]).toEqual(['written', 'written']);
  });
});
