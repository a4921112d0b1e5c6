import {
  AwilixEntityFactory,
  asEntityFactory,
  asEntityManager,
  asEntityServices,
} from '@mikro-inject/awilix';
import { withEntityFactory } from '@mikro-inject/orm';
import { ormMajor, sqlite, startOrm } from '@mikro-inject/testing';
import { EntitySchema } from '@mikro-orm/core';
import { asValue, createContainer } from 'awilix';
import { onTestFinished } from 'vitest';

/** A base class whose `viewer` is the user of the scope that built the instance. */
export class Viewed {
  #viewer;
  constructor(services) {
    this.#viewer = services?.currentUser;
  }
  get viewer() {
    return this.#viewer;
  }
}

export const onlyTenant = (em, tenant) =>
  ormMajor === 6 ? em.addFilter('tenant', { tenant }) : em.addFilter({ name: 'tenant', cond: { tenant } });

/** Notes of several tenants. PostgreSQL has the table in the schemas `a` and `b` too. The caller closes it. */
export async function startTenants(
  database = sqlite,
  { isPlain = false, hasProperties = false, container: shared, ...options } = {},
) {
  class Note extends (hasProperties ? class {} : Viewed) {}
  const properties = {
    id: { type: 'number', primary: true, autoincrement: false },
    tenant: { type: 'string', nullable: true },
    lane: { type: 'string', nullable: true },
  };
  const container = shared ?? createContainer({ strict: true }).register({ currentUser: asValue('nobody') });
  const notes = hasProperties ? asEntityServices(Note, { viewer: 'currentUser' }) : asEntityFactory(Note);
  container.register({ [Symbol('notes')]: notes });
  const all = {
    entities: [new EntitySchema({ class: Note, properties })],
    ...(database.url && { pool: { max: 20 } }),
    ...options,
  };
  const entityFactory = new AwilixEntityFactory(container);
  const { orm, sql, close } = await startOrm(
    isPlain ? all : withEntityFactory({ ...all, entityFactory }),
    database,
  );
  if (!isPlain && !shared) container.register({ em: asEntityManager(orm) });

  const execute = (query) => orm.em.getConnection().execute(query);
  const schemas = database.name === 'PostgreSQL' ? ['a', 'b'] : [];
  for (const schema of schemas) {
    await execute(`create schema ${schema}; create table ${schema}.note (like note including all)`);
  }
  const tables = ['note', ...schemas.map((schema) => `${schema}.note`)];
  return {
    orm,
    sql,
    close,
    container,
    Note,
    execute,
    scopeFor: (user) => container.createScope().register({ currentUser: asValue(user) }),
    /** What is committed, as `table id`. */
    async stored() {
      const rows = [];
      for (const table of tables) {
        for (const { id } of await execute(`select id from ${table} order by id`))
          rows.push(`${table} ${id}`);
      }
      return rows;
    },
    async empty() {
      for (const table of tables) await execute(`delete from ${table}`);
    },
  };
}

export async function openTenants(database = sqlite, options = {}) {
  const started = await startTenants(database, options);
  onTestFinished(started.close);
  return started;
}
