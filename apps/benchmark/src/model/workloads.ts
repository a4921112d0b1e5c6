import { MikroORM } from '@mikro-orm/core';
import type { EntityManager as SqlEntityManager } from '@mikro-orm/sqlite';
import { type Row, rowOf, type Table } from './model.ts';
import { stamp } from './sides.ts';
import { connection, type Subject } from './subject.ts';

/** Does what is not to be measured, and returns what is. That returns the entities that it dealt with. */
export type Workload = (subject: Subject) => Promise<() => Promise<Row[]>>;

export const load =
  (table: Table, options: object = {}): Workload =>
  async ({ newRequest, classes }) =>
  () =>
    newRequest().findAll(classes[table], options);

export const loadRaw =
  (table: Table): Workload =>
  async ({ newRequest, classes }) =>
  () =>
    (newRequest() as SqlEntityManager).createQueryBuilder(classes[table]).execute<Row[]>('all', false);

export const joinedLoad: Workload = load('Narrow', { populate: ['owner'], strategy: 'joined' });

export const requests =
  (count: number): Workload =>
  async ({ newRequest, classes }) =>
  async () => {
    let rows: Row[] = [];
    for (let done = 0; done < count; done++) rows = await newRequest().findAll(classes.Narrow, { limit: 10 });
    return rows;
  };

/** Each row formats a price: through a service if it has one, and by itself if not. */
export const readingRequests =
  (count: number): Workload =>
  async ({ newRequest, classes }) =>
  async () => {
    let rows: Row[] = [];
    for (let done = 0; done < count; done++) {
      rows = await newRequest().findAll(classes.Narrow, { limit: 10 });
      for (const row of rows) if (row.priceOf?.(done) !== `${done}c`) throw new Error('A row gave no price.');
    }
    return rows;
  };

export const requestsInContexts =
  (count: number): Workload =>
  async ({ inRequest, orm, classes }) =>
  async () => {
    const serve = (): Promise<Row[]> => orm.em.findAll(classes.Narrow, { limit: 10 });
    let rows: Row[] = [];
    for (let done = 0; done < count; done++) rows = await inRequest(serve);
    return rows;
  };

/** Each request changes one of its rows. A side without audit fields writes the same values itself. */
export const updatingRequests =
  (count: number): Workload =>
  async ({ newRequest, classes, side }) =>
  async () => {
    let rows: Row[] = [];
    for (let done = 0; done < count; done++) {
      const em = newRequest();
      rows = await em.findAll(classes.NarrowStamped, { limit: 10 });
      const row = rows[done % 10] as Row;
      row.title = `Edit ${done}`;
      stamp.at = new Date(done + 1);
      stamp.by = `user ${done}`;
      if (!side.stamps) Object.assign(row, { updatedAt: stamp.at, updatedBy: stamp.by });
      await em.flush();
    }
    return rows;
  };

function createAndFlush(
  table: 'Narrow' | 'Stamped',
  count: number,
  data: (index: number, subject: Subject) => object,
): Workload {
  return async (subject) => {
    const entityClass = subject.classes[table];
    await subject.orm.em.fork().nativeDelete(entityClass, {});
    return async () => {
      const em = subject.newRequest();
      const rows = Array.from({ length: count }, (_, index) =>
        em.create(entityClass, data(index, subject), { partial: true }),
      );
      await em.flush();
      return rows;
    };
  };
}

export const create = (count: number): Workload =>
  createAndFlush('Narrow', count, (index) => rowOf('Narrow', index));

/** A side without audit fields writes the same values itself. */
export const createStamped = (count: number): Workload =>
  createAndFlush('Stamped', count, (index, { side }) => {
    const { at, by } = stamp;
    if (side.stamps) return { id: index + 1, title: 'Item' };
    return { id: index + 1, title: 'Item', createdAt: at, updatedAt: at, createdBy: by, updatedBy: by };
  });

export const flushUnchanged: Workload = async ({ newRequest, classes }) => {
  const em = newRequest();
  const rows = await em.findAll(classes.Narrow);
  return async () => {
    await em.flush();
    return rows;
  };
};

/** From defining the classes and filling the container to a ready ORM. */
export const startUp =
  (classCount: number) =>
  async ({ side }: Pick<Subject, 'side'>) =>
  async (): Promise<Row[]> => {
    const { model, options } = side.setUp(classCount);
    const orm = await MikroORM.init({ ...options, ...connection(), entities: model.entities });
    await orm.close();
    return [orm.em.fork().getReference(model.classes.Narrow, 1 as never)];
  };
