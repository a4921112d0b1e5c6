import { openOrm } from '@mikro-inject/testing';
import { EntitySchema, UnitOfWork } from '@mikro-orm/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { observeWrites } from '../src/mikro-orm/commits/observe-writes.ts';

class Row {}
const entities = [
  new EntitySchema({
    class: Row,
    properties: { id: { type: 'integer', primary: true }, text: { type: 'string' } },
  }),
];

async function loadRow() {
  const em = (await openOrm({ entities })).orm.em.fork();
  await em.insert(Row, { id: 1, text: 'stored' });
  const register = vi.spyOn(em.getUnitOfWork(), 'register');
  const getById = vi.spyOn(em.getUnitOfWork(), 'getById');
  return { em, register, getById, row: (await em.find(Row, {}))[0] };
}

test.each([
  '__meta',
  '__data',
  '__em',
  '__managed',
  '__initialized',
  '__originalEntityData',
  '__loadedProperties',
])('a loaded entity has __helper.%s', async (name) => {
  expect((await loadRow()).row.__helper[name]).toBeTruthy();
});

test('UnitOfWork.register is told of a load and of an upsert', async () => {
  const { em, register } = await loadRow();
  expect(register.mock.lastCall[2]).toMatchObject({ loaded: true, refresh: true });
  await em.upsert(Row, { id: 2, text: 'upserted' });
  expect(register.mock.lastCall[2]).toEqual({ refresh: true });
});

test('UnitOfWork.getById is asked for each row', async () => {
  expect((await loadRow()).getById).toHaveBeenCalled();
});

test('UnitOfWork.commit calls doCommit before it returns', async () => {
  const uow = (await loadRow()).em.getUnitOfWork();
  const doCommit = vi.spyOn(uow, 'doCommit');
  const committing = uow.commit();
  expect(doCommit).toHaveBeenCalledTimes(1);
  await committing;
});

test('a savepoint is begun with the transaction around it as ctx', async () => {
  const connection = (await loadRow()).em.getConnection();
  const begin = vi.spyOn(connection, 'begin');
  const outer = await connection.transactional((ctx) => connection.transactional(async () => ctx, { ctx }));
  expect(begin.mock.calls.map(([options]) => options?.ctx)).toEqual([undefined, outer]);
});

test('start-up names a member that is gone', () => {
  const { doCommit } = UnitOfWork.prototype;
  onTestFinished(() => Object.assign(UnitOfWork.prototype, { doCommit }));
  UnitOfWork.prototype.doCommit = undefined;
  expect(() => observeWrites()).toThrow(
    expect.objectContaining({
      code: 'UNSUPPORTED_MIKRO_ORM',
      message: expect.stringContaining('UnitOfWork.doCommit'),
    }),
  );
});
