import 'reflect-metadata';
import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { EntityManager as CoreEntityManager, RequestContext } from '@mikro-orm/core';
import { InjectRepository, MikroOrmModule } from '@mikro-orm/nestjs';
import { EntityManager, type EntityRepository, MikroORM, SqliteDriver } from '@mikro-orm/sqlite';
import { Controller, Get, Injectable, Module, type ModuleMetadata, Scope } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { AppModule } from '../src/nest/app.module.ts';
import { Invoice } from '../src/nest/invoice.ts';
import { InvoicesModule } from '../src/nest/invoices.module.ts';
import { ormWithLateProviders } from '../src/nest/late-providers.ts';
import { TaxRates } from '../src/nest/tax.ts';
import { call } from './call.ts';

@Controller('context')
class ContextController {
  constructor(
    private readonly em: EntityManager,
    private readonly coreEm: CoreEntityManager,
    @InjectRepository(Invoice) private readonly invoices: EntityRepository<Invoice>,
  ) {}

  @Get()
  async show() {
    const invoice = await this.em.createQueryBuilder(Invoice).getSingleResult();
    const others = [await this.coreEm.findOne(Invoice, 1), await this.invoices.findOne(1)];
    return {
      context: RequestContext.getEntityManager()?.id,
      oneIdentityMap: others.every((other) => other === invoice),
      gross: invoice?.gross(),
    };
  }
}

@Injectable()
class RatesThatUseTheOrm extends TaxRates {
  constructor(readonly em: EntityManager) {
    super();
  }
}

async function start(metadata: ModuleMetadata) {
  @Module({
    ...metadata,
    imports: [...(metadata.imports ?? []), MikroOrmModule.forFeature([Invoice])],
    controllers: [ContextController],
  })
  class Root {}
  const app = await NestFactory.create(Root, { logger: false, abortOnError: false });
  onTestFinished(() => app.close());
  await app.get(MikroORM).schema.create();
  await app.listen(0, '127.0.0.1');
  return { app, url: await app.getUrl() };
}

const forRoot = (nestOptions: object) =>
  MikroOrmModule.forRoot({
    ...withEntityFactory({
      driver: SqliteDriver,
      dbName: ':memory:',
      entityFactory: new EntityFactoryRegistry().register(Invoice, () => new Invoice(new TaxRates())),
    }),
    ...nestOptions,
  });

const setUps: Record<string, () => ModuleMetadata> = {
  'forRootAsync with autoLoadEntities': () => ({ imports: [AppModule] }),
  'forRootAsync with a provider that needs the entity manager': () => ({
    imports: [ormWithLateProviders(), InvoicesModule],
    providers: [{ provide: TaxRates, useClass: RatesThatUseTheOrm }],
  }),
  forRoot: () => ({ imports: [forRoot({ entities: [Invoice] }), InvoicesModule] }),
  'forRoot with autoLoadEntities': () => ({ imports: [forRoot({ autoLoadEntities: true }), InvoicesModule] }),
  'forRoot with a request-scoped entity manager': () => ({
    imports: [forRoot({ entities: [Invoice], scope: Scope.REQUEST }), InvoicesModule],
  }),
};

describe.each(Object.entries(setUps))('%s', (_name, metadata) => {
  test('new and loaded entities have their provider, and each request has one identity map', async () => {
    const { url } = await start(metadata());
    expect(await call(`${url}/invoices`, { body: { country: 'DE', net: 100 } })).toEqual({
      id: 1,
      gross: 119,
    });
    expect(await call(`${url}/invoices/1`)).toEqual({ id: 1, gross: 119 });

    const [first, second] = await Promise.all([call(`${url}/context`), call(`${url}/context`)]);
    const expected = { context: expect.any(Number), oneIdentityMap: true, gross: 119 };
    expect([first, second]).toEqual([expected, expected]);
    expect(first).not.toEqual(second);
  });
});

test("an entity gets Nest's own instance of the provider", async () => {
  const { app, url } = await start({ imports: [AppModule] });
  app.get(TaxRates).percentFor = () => 50;
  expect(await call(`${url}/invoices`, { body: { country: 'DE', net: 100 } })).toEqual({ id: 1, gross: 150 });
});

test('the global entity manager is still refused outside a request', async () => {
  const { app } = await start({ imports: [AppModule] });
  await expect(app.get(EntityManager).findAll(Invoice)).rejects.toThrow(/global EntityManager/);
});
