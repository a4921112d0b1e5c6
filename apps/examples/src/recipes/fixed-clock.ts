// Timestamps come from a clock that a test can set.
import { auditing } from '@mikro-inject/audit';
import { EntitySchema, MikroORM, type Opt } from '@mikro-orm/sqlite';

class Task {
  id!: number;
  title!: string;
  createdAt!: Opt<Date>;
  updatedAt!: Opt<Date>;
}

const tasks = new EntitySchema({
  class: Task,
  properties: {
    id: { type: 'number', primary: true },
    title: { type: 'string' },
    createdAt: { type: 'Date' },
    updatedAt: { type: 'Date' },
  },
});

let now = new Date('2030-01-01');
const orm = await MikroORM.init({
  entities: [tasks],
  dbName: ':memory:',
  extensions: [auditing({ entities: [Task], clock: { now: () => now } })],
});
await orm.schema.create();

const em = orm.em.fork();
const task = em.create(Task, { title: 'Water the plants' });

async function flushAndShow(event: string): Promise<void> {
  await em.flush();
  const stored = await orm.em.fork().findOneOrFail(Task, task.id);
  const [created, updated] = [stored.createdAt, stored.updatedAt].map((time) =>
    time.toISOString().slice(0, 10),
  );
  console.log(`${event}: created ${created}, updated ${updated}`);
}

await flushAndShow('new');
now = new Date('2030-02-01');
await flushAndShow('a month later, unchanged');
task.title = 'Buy new plants';
await flushAndShow('changed');
await orm.close();
