import { lazy } from '@mikro-inject/reconstitutor';
import { expect, test, vi } from 'vitest';
import { fail, failure } from './fixture.ts';

test('calls nothing until it is read, and then once for all readers', async () => {
  const load = vi.fn(async () => undefined);
  const value = lazy(load);
  expect(load).not.toHaveBeenCalled();
  await Promise.all([value.get(), value.get()]);
  await value.get();
  expect(load).toHaveBeenCalledTimes(1);
});

test.each([
  ['a rejection', async () => fail()],
  ['a throw', fail],
])('shares %s but does not remember it', async (_, failing) => {
  const value = lazy(vi.fn(() => 'second').mockImplementationOnce(failing));
  const results = await Promise.allSettled([value.get(), value.get()]);
  expect(results.map(({ reason }) => reason)).toEqual([failure, failure]);
  expect(await value.get()).toBe('second');
});

test('refuses a promise in place of a function', () => {
  expect(() => lazy(Promise.resolve())).toThrow(expect.objectContaining({ code: 'INVALID_LAZY' }));
});
