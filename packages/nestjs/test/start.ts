import 'reflect-metadata';
import { EntityInjectionModule, type EntityInjectionOptions, NestEntityFactory } from '@mikro-inject/nestjs';
import { withEntityFactory } from '@mikro-inject/orm';
import { EntitySchema, MikroORM, type OptionalProps } from '@mikro-orm/core';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { SqliteDriver } from '@mikro-orm/sqlite';
import type { INestApplication, ModuleMetadata } from '@nestjs/common';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Test, type TestingModuleBuilder } from '@nestjs/testing';
import { afterEach } from 'vitest';

// tooling/versions/nest-11 runs these tests under Jest, so they use only what Jest and Vitest have in common.

export const platforms = { Express: () => new ExpressAdapter(), Fastify: () => new FastifyAdapter() };

const cleanUps: (() => Promise<unknown>)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export function closeLater<T extends { close(): Promise<unknown> }>(closable: T): T {
  cleanUps.push(() => closable.close());
  return closable;
}

export const id = { type: 'number', primary: true, autoincrement: true } as const;

const schemas = new Map<object, EntitySchema>();

/** Maps `id`, and a nullable `text`. */
export function schemaOf(entityClass: new (...args: never[]) => object): EntitySchema {
  const properties = { id, text: { type: 'string', nullable: true } };
  const schema = schemas.get(entityClass) ?? new EntitySchema({ class: entityClass, properties } as never);
  schemas.set(entityClass, schema);
  return schema;
}

export abstract class Row {
  declare [OptionalProps]?: 'rates' | 'user' | 'permissions' | 'request';
  declare id: number;
  declare text?: string;
}

export function ormOptions(entityFactory: object, entities: unknown[], options: object = {}) {
  const mapped = entities.map((entity) =>
    typeof entity === 'function' && entity.prototype instanceof Row ? schemaOf(entity as never) : entity,
  );
  const base = {
    driver: SqliteDriver,
    dbName: ':memory:',
    ensureDatabase: { create: true },
    entities: mapped,
  };
  return withEntityFactory({ ...base, entityFactory, ...options } as never) as object;
}

export interface SetUp extends ModuleMetadata {
  entities: unknown[];
  /** By default, one that lists `entities`. */
  entityFactory?: NestEntityFactory;
  orm?: object;
  injection?: EntityInjectionOptions;
  override?(builder: TestingModuleBuilder): TestingModuleBuilder;
  adapter?: ExpressAdapter | FastifyAdapter;
  beforeInit?(app: INestApplication): void;
}

/** Nest has made the providers, and has called no hook. */
export async function compile(setUp: SetUp) {
  const { entities, entityFactory = new NestEntityFactory(entities as never), imports = [] } = setUp;
  const builder = Test.createTestingModule({
    imports: [
      MikroOrmModule.forRoot(ormOptions(entityFactory, entities, setUp.orm)),
      ...imports,
      EntityInjectionModule.forRoot(entityFactory, setUp.injection),
    ],
    providers: setUp.providers ?? [],
    controllers: setUp.controllers ?? [],
  });
  const module = await (setUp.override?.(builder) ?? builder).compile();
  const orm = closeLater(module.get(MikroORM));
  return { module, orm, em: orm.em.fork() };
}

export async function start(setUp: SetUp) {
  const compiled = await compile(setUp);
  const app = compiled.module.createNestApplication(setUp.adapter ?? platforms.Express(), { logger: false });
  setUp.beforeInit?.(app);
  await app.init();
  return { ...compiled, app: closeLater(app) };
}

export async function serve(setUp: SetUp) {
  const started = await start(setUp);
  await started.app.listen(0, '127.0.0.1');
  return { ...started, call: caller(await started.app.getUrl()) };
}

/** Sends a GET, or a POST if there is a body, and returns the JSON of the answer. */
export function caller(url: string) {
  return async (path: string, headers: Record<string, string> = {}, body?: object) => {
    const post = body && { method: 'POST', body: JSON.stringify(body) };
    const response = await fetch(url + path, {
      ...post,
      headers: { ...headers, ...(body && { 'content-type': 'application/json' }) },
    });
    return JSON.parse(await response.text());
  };
}

/** The error that `work` throws or rejects with. */
export async function failure(work: () => unknown): Promise<Error & { code: string }> {
  try {
    await work();
  } catch (error) {
    return error as never;
  }
  throw new Error('Expected a failure.');
}

/** A promise that the test settles when it chooses. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}
