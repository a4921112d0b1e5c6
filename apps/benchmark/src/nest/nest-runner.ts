import { EntityInjectionModule, NestEntityFactory } from '@mikro-inject/nestjs';
import { withEntityFactory } from '@mikro-inject/orm';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { EntityManager, EntitySchema, MikroORM, SqliteDriver } from '@mikro-orm/sqlite';
import { Controller, Dependencies, Get } from '@nestjs/common';
import { NestFactory, REQUEST } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { Runner } from '../harness/comparison.ts';
import { connect } from './connect.ts';

export interface Variant {
  /** Whether the entities take the provider. Otherwise the controller passes it to them. */
  readonly isInjected: boolean;
  readonly isPerRequest: boolean;
}

/** An application whose one route loads 10 rows and prices them. A round is `count` requests in turn. */
export async function nestRunner({ isInjected, isPerRequest }: Variant, count: number): Promise<Runner> {
  class Rates {
    readonly percent = 19;
  }
  // Taking REQUEST is what makes it request-scoped.
  if (isPerRequest) Dependencies(REQUEST)(Rates);

  class Invoice {
    id!: number;
    customer!: string;
    country!: string;
    net!: number;
    isPaid!: boolean;
    readonly #rates: Rates;

    constructor(rates: Rates) {
      this.#rates = rates;
    }

    gross(rates: Rates = this.#rates): number {
      return this.net + (this.net * rates.percent) / 100;
    }
  }
  Dependencies(Rates)(Invoice);

  class Invoices {
    readonly #em: EntityManager;
    readonly #rates: Rates | undefined;

    constructor(em: EntityManager, rates: Rates) {
      this.#em = em;
      this.#rates = isInjected ? undefined : rates;
    }

    async list(): Promise<number[]> {
      return (await this.#em.findAll(Invoice, { limit: 10 })).map((invoice) => invoice.gross(this.#rates));
    }
  }
  Controller()(Invoices);
  Dependencies(EntityManager, Rates)(Invoices);
  Get()(Invoices.prototype, 'list', { value: Invoices.prototype.list });

  const schema = new EntitySchema({
    class: Invoice,
    properties: {
      id: { type: 'number', primary: true },
      customer: { type: 'string' },
      country: { type: 'string' },
      net: { type: 'number' },
      isPaid: { type: 'boolean' },
    },
  });
  const sql: string[] = [];
  const options = {
    driver: SqliteDriver,
    dbName: ':memory:',
    entities: [schema],
    colors: false,
    logger: (message: string) => void sql.push(message.replace(/ \[took.*/s, '')),
  };
  const entityFactory = new NestEntityFactory([Invoice]);
  const imports = isInjected
    ? [
        MikroOrmModule.forRoot(withEntityFactory({ ...options, entityFactory })),
        EntityInjectionModule.forRoot(entityFactory),
      ]
    : [MikroOrmModule.forRoot(options)];
  const root = { module: class Root {}, imports, controllers: [Invoices], providers: [Rates] };
  const app = await NestFactory.create(root, new FastifyAdapter(), { logger: false, abortOnError: false });

  const orm = app.get(MikroORM);
  await orm.schema.create();
  const row = (index: number) => ({ customer: `c${index}`, country: 'DE', net: index * 100, isPaid: false });
  await orm.em.fork().insertMany(
    Invoice,
    Array.from({ length: 10 }, (_, index) => row(index)),
  );
  await app.listen(0, '127.0.0.1');
  const client = connect(await app.getUrl());

  return {
    prepare: async () => async () => {
      for (let sent = 0; sent < count; sent++) await client.get();
    },
    async evidence() {
      sql.length = 0;
      orm.config.getLogger().setDebugMode(['query']);
      const answer = await client.get();
      orm.config.getLogger().setDebugMode(false);
      return { answer, SQL: sql };
    },
    async close() {
      client.close();
      await app.close();
    },
  };
}
