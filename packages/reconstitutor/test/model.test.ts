import { allDatabases } from '@mikro-inject/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Doc, fail, failure, isSql, newDoc, savepoint, storedRows, useWorld } from './fixture.ts';

const { program } = fc.letrec((tie) => ({
  program: fc.array(tie('step'), { minLength: 1, maxLength: 5, size: 'max' }),
  step: fc.oneof(
    { maxDepth: 4 },
    {
      weight: 3,
      arbitrary: fc.record({
        action: fc.constantFrom('create', 'create', 'rename', 'rename', 'touch', 'remove'),
        pick: fc.nat(5),
        fault: fc.constantFrom('none', 'none', 'none', 'none', 'beforeSave', 'database'),
      }),
    },
    fc.record({ body: tie('program'), byHand: fc.boolean(), commits: fc.boolean() }),
  ),
}));

/** What is committed, and what each open transaction or savepoint would add to it. */
class Model {
  levels = [{ rows: new Map([[1, 'doc 1']]), flushed: new Map() }];
  /** The hooks that must have run since the last check, in any order. */
  expected = [];

  get top() {
    return this.levels.at(-1);
  }

  begin() {
    this.levels.push({ rows: new Map(this.top.rows), flushed: new Map() });
  }

  commit() {
    const { rows, flushed } = this.levels.pop();
    for (const [id, sawBeforeSave] of flushed) {
      if (this.levels.length > 1) this.top.flushed.set(id, sawBeforeSave || this.top.flushed.get(id));
      else if (rows.has(id)) this.expected.push(`save ${id}`);
      else this.expected.push(`${this.top.rows.has(id) ? 'remove' : 'rollback'} ${id}`);
    }
    this.top.rows = rows;
  }

  rollback() {
    for (const [id, sawBeforeSave] of this.levels.pop().flushed) {
      const outer = this.levels.findLast((level) => level.flushed.has(id));
      if (outer) outer.flushed.set(id, sawBeforeSave || outer.flushed.get(id));
      else if (sawBeforeSave) this.expected.push(`rollback ${id}`);
    }
  }
}

describe.each(allDatabases)('$name', (database) => {
  const world = useWorld(database);
  const reached = new Set();

  async function run(steps, hooksThrow) {
    await world.reset();
    const model = new Model();
    const outside = new Map([[1, 'doc 1']]);
    const held = new Map([[1, await world.em.findOneOrFail(Doc, 1)]]);
    // MikroORM cannot take back a deletion in memory, so such an instance is of no further use.
    const spent = new Set();
    let counter = 2;
    world.hooks.onSave = async ({ id, title }) => outside.set(id, title) && hooksThrow && fail();
    world.hooks.onRemove = async ({ id }) => outside.delete(id) && hooksThrow && fail();

    function tolerate(error) {
      if (error.committed) expect(new Set(error.errors)).toEqual(new Set([failure]));
      else if (error !== failure) throw error;
    }

    /** Every flush takes in each entity that the entity manager holds, changed or not. */
    function noteFlush(em) {
      for (const { id } of em.getUnitOfWork().getIdentityMap()) {
        if (model.top.rows.has(id)) model.top.flushed.set(id, true);
      }
    }

    async function write(em, { action, pick, fault }) {
      const ids = [...model.top.rows.keys()].filter((id) => !spent.has(id));
      const isNew = action === 'create' || ids.length === 0;
      const id = isNew ? counter++ : ids[pick % ids.length];
      if (isNew) held.set(id, newDoc(id));
      const doc = held.get(id);
      const removes = !isNew && action === 'remove';
      model.begin();
      if (removes) {
        em.remove(doc);
        spent.add(id);
        model.top.rows.delete(id);
        model.top.flushed.set(id, false);
      } else {
        if (action === 'rename') doc.title = `title ${counter++}`;
        if (isNew || action === 'rename') model.top.rows.set(id, doc.title);
        em.persist(doc);
      }
      noteFlush(em);
      if (removes || fault === 'none') await em.flush().catch(tolerate);
      else await failingFlush(em, doc, fault);
      if (removes || fault === 'none') model.commit();
      else model.rollback();
    }

    async function failingFlush(em, doc, fault) {
      const unseen = new Set(model.top.flushed.keys());
      // A statement that fails ends MongoDB's transaction, and it has no savepoints.
      if (fault === 'database' && (isSql(database) || !em.isInTransaction())) doc.title = null;
      else world.hooks.beforeSave = ({ id }) => unseen.delete(id) && unseen.size === 0 && fail();
      // PostgreSQL needs a savepoint to go on after a failed statement.
      const guard = isSql(database) && em.isInTransaction() && (await savepoint(em));
      await expect(em.flush()).rejects.toThrow();
      if (guard) await guard.rollback();
      world.hooks.beforeSave = undefined;
      const stored = model.levels.at(-2).rows.get(doc.id);
      if (stored) doc.title = stored;
      else em.getUnitOfWork().getIdentityMap().delete(doc);
    }

    async function block(em, { body, byHand, commits }) {
      if (!isSql(database) && em.isInTransaction()) return sequence(em, body);
      const contents = async (inner) => {
        await sequence(inner, body);
        if (commits) noteFlush(inner);
      };
      model.begin();
      if (byHand) {
        const transaction = em.isInTransaction() ? await savepoint(em) : await em.begin().then(() => em);
        await contents(em);
        await transaction[commits ? 'commit' : 'rollback']().catch(tolerate);
      } else {
        await em.transactional((inner) => contents(inner).then(() => commits || fail())).catch(tolerate);
      }
      if (commits) model.commit();
      else model.rollback();
    }

    async function sequence(em, list) {
      for (const step of list) {
        await (step.body ? block(em, step) : write(em, step));
        const outcomes = world.log.splice(0).filter((line) => /^(save|remove|rollback)/.test(line));
        expect(outcomes.sort()).toEqual(model.expected.splice(0).sort());
        expect(outside).toEqual(model.levels[0].rows);
        for (const line of outcomes) reached.add(line.split(' ')[0]);
      }
    }

    await sequence(world.em, steps);
    const rows = await storedRows(world.orm, Doc);
    expect(new Map(rows.map(({ id, title }) => [id, title]))).toEqual(outside);
  }

  test('random sequences with random failures reach exactly the hooks of what was committed', async () => {
    const numRuns = Number(process.env.RUNS ?? (isSql(database) ? 100 : 40));
    await fc.assert(fc.asyncProperty(program, fc.boolean(), run), {
      seed: Number(process.env.SEED ?? 20_260_401),
      numRuns,
    });
    expect(reached).toEqual(new Set(['save', 'remove', 'rollback']));
  }, 600_000);
});
