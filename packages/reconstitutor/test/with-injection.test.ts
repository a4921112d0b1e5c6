import { auditing } from '@mikro-inject/audit';
import {
  AwilixEntityFactory,
  asEntityFactory,
  providedByScope,
  runInScope,
  scopeOf,
} from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { reconstitution } from '@mikro-inject/reconstitutor';
import { openOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { asValue, createContainer } from 'awilix';
import { describe, expect, test } from 'vitest';
import { fail, rejection } from './fixture.ts';

class Memo {
  #greeting;
  constructor({ greeting }) {
    this.#greeting = greeting;
  }
  greet() {
    return this.#greeting;
  }
}

const entities = [
  new EntitySchema({
    class: Memo,
    properties: {
      id: { type: 'integer', primary: true },
      fileKey: { type: 'string', nullable: true },
      updatedBy: { type: 'string', nullable: true },
    },
  }),
];

const userOf = (em) => scopeOf(em).resolve('user');

describe.each([
  ['first', (ours, others) => [ours, ...others]],
  ['last', (ours, others) => [...others, ours]],
])('as the %s extension', (_, arrange) => {
  async function start() {
    const log = [];
    const note =
      (hook) =>
      (memo, { em }) =>
        log.push(`${hook} ${memo.greet()} ${userOf(em)}`);
    const files = {
      appliesTo: Memo,
      onLoad: note('load'),
      onSave: note('save'),
      onRemove: note('remove'),
      onRollback: note('rollback'),
      beforeSave: (memo) => Object.assign(memo, { fileKey: memo.upload }),
    };
    const container = createContainer().register({
      greeting: asValue('hello'),
      user: providedByScope(),
      memoFactory: asEntityFactory(Memo),
    });
    const options = withEntityFactory({
      entities,
      entityFactory: new AwilixEntityFactory(container),
      extensions: [auditing({ entities: [Memo], actor: userOf })],
    });
    const { orm } = await openOrm({
      ...options,
      extensions: arrange(reconstitution([files]), options.extensions),
    });
    const as = (user, run) =>
      runInScope(orm, container.createScope().register({ user: asValue(user) }), () => run(orm.em));
    await as('ada', (em) => em.transactional(async (inner) => void inner.create(Memo, { id: 1 })));
    return { as, log };
  }

  test("each hook gets an injected entity and its own request's services", async () => {
    const { as, log } = await start();
    const failing = async (em) => {
      await em.upsert(Memo, { id: 2 });
      await em.flush();
      fail();
    };
    await rejection(as('bob', (em) => em.transactional(failing)));
    await as('eve', (em) => em.remove(em.getReference(Memo, 1)).flush());
    expect(log).toEqual([
      'save hello ada',
      'load hello bob',
      'rollback hello bob',
      'load hello eve',
      'remove hello eve',
    ]);
  });

  test('a change made by beforeSave is audited', async () => {
    const { as } = await start();
    const rows = await as('bob', async (em) => {
      (await em.findOneOrFail(Memo, 1)).upload = 'scan';
      await em.flush();
      return em.execute('select file_key, updated_by from memo');
    });
    expect(rows).toEqual([{ file_key: 'scan', updated_by: 'bob' }]);
  });
});
