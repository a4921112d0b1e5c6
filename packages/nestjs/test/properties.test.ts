import { NestEntityFactory, runInScope } from '@mikro-inject/nestjs';
import { EntityManager, MikroORM } from '@mikro-orm/core';
import { Body, Controller, Inject, Injectable, Optional, Post, ValidationPipe } from '@nestjs/common';
import { afterEach, describe, expect, test } from 'vitest';
import { BillingModule, CurrentUser, TaxRates } from './app/providers.ts';
import { closeLater, compile, failure, ormOptions, Row, serve, start } from './start.ts';

class Sale extends Row {
  @Inject(TaxRates) declare readonly rates: TaxRates;
  @Inject() declare readonly user: CurrentUser;
  @Optional() @Inject('absent') declare readonly absent?: string;
}

describe('a class that is not listed', () => {
  const unlisted = (...entities: unknown[]) => ({ entities, entityFactory: new NestEntityFactory() });

  test("has its providers when new, loaded or referenced, and needs a request's only if it reads that", async () => {
    const { app, em } = await start({ ...unlisted(Sale), imports: [BillingModule] });
    await em.insert(Sale, { id: 1 });
    const sales = [
      new Sale(),
      em.create(Sale, {}),
      em.getReference(Sale, 9),
      await em.findOneOrFail(Sale, 1),
    ];
    for (const sale of sales) {
      expect(sale.rates).toBe(app.get(TaxRates));
      expect([sale.absent, Object.keys(sale).includes('rates')]).toEqual([undefined, false]);
      expect((await failure(() => sale.user)).code).toBe('NOT_PROVIDED_BY_SCOPE');
    }
  });

  test('keeps the providers of the scope that loaded it, whoever reads them', async () => {
    const { orm, em } = await start({ ...unlisted(Sale), imports: [BillingModule] });
    await em.insert(Sale, { id: 1 });
    const loaded = await runInScope(orm, { user: 'alice' }, () => orm.em.findOneOrFail(Sale, 1));
    const names = await runInScope(orm, { user: 'bob' }, () => [loaded.user.name, new Sale().user.name]);
    expect(names).toEqual(['alice', 'bob']);
  });

  test.each([true, false])(
    "as a pipe's body, has its request's user (registerRequestContext: %s)",
    async (on) => {
      @Controller()
      class Sales {
        @Post()
        add(@Body() sale: Sale) {
          return [sale.user.name, sale.rates.percentFor('DE')];
        }
      }
      const { call } = await serve({
        ...unlisted(Sale),
        orm: { registerRequestContext: on },
        imports: [BillingModule],
        controllers: [Sales],
        beforeInit(app) {
          app.useGlobalPipes(new ValidationPipe({ transform: true }));
          app.use((request: { user?: string; url: string }, _response: unknown, next: () => void) => {
            request.user = request.url.slice(2);
            next();
          });
        },
      });
      for (const user of ['alice', 'bob'])
        expect(await call(`/?${user}`, {}, { text: 'a', rates: 'forged' })).toEqual([user, 19]);
    },
  );

  test('shares a base with a listed class, whose properties are still assigned when it is built', async () => {
    abstract class Priced extends Row {
      @Inject(TaxRates) declare readonly rates: TaxRates;
    }
    class Listed extends Priced {}
    class Unlisted extends Priced {
      @Inject('name') declare readonly name: string;
    }
    const { app, em } = await start({
      entities: [Listed, Unlisted],
      entityFactory: new NestEntityFactory([Listed]),
      providers: [TaxRates, { provide: 'name', useValue: 'Ada' }],
    });
    const [listed, other] = [em.getReference(Listed, 1), em.getReference(Unlisted, 1)];
    expect(Object.getOwnPropertyDescriptor(listed, 'rates')?.value).toBe(app.get(TaxRates));
    expect(new Listed().rates).toBeUndefined();
    expect([other.rates === app.get(TaxRates), other.name]).toEqual([true, 'Ada']);
  });

  test('stops the start by name if a provider is missing, or its constructor takes one too', async () => {
    const missing = await failure(() => start({ ...unlisted(Sale), providers: [TaxRates] }));
    expect([missing.code, missing.message]).toEqual([
      'MISSING_DEPENDENCY',
      expect.stringMatching(/Sale: its property 'user' needs CurrentUser/),
    ]);

    @Injectable()
    class Both extends Row {
      @Inject() declare readonly user: CurrentUser;
      constructor(readonly rates: TaxRates) {
        super();
      }
    }
    const both = await failure(() => start({ ...unlisted(Both), imports: [BillingModule] }));
    expect([both.code, both.message]).toEqual([
      'UNSUPPORTED_CLASS',
      expect.stringContaining('constructor too'),
    ]);
  });

  test('stops the start if no ORM has the factory', async () => {
    const orm = { entityFactory: { supports: () => false, create() {} } };
    const error = await failure(() => start({ ...unlisted(Sale), orm, imports: [BillingModule] }));
    expect(error.code).toBe('NO_ENTITY_FACTORY');
  });

  test('is loaded with no Nest running, as in a migration, and fails only at a read', async () => {
    const orm = closeLater(await MikroORM.init(ormOptions(new NestEntityFactory(), [Sale])));
    await orm.em.fork().insert(Sale, { id: 1 });
    const sale = await orm.em.fork().findOneOrFail(Sale, 1);
    expect((await failure(() => sale.rates)).code).toBe('NEST_NOT_RUNNING');
  });

  test('gets an override, with no init()', async () => {
    const { em, module } = await compile({
      ...unlisted(Sale),
      imports: [BillingModule],
      override: (builder) => builder.overrideProvider(TaxRates).useValue({ percentFor: () => 7 }),
    });
    closeLater(module);
    expect([new Sale(), em.getReference(Sale, 1)].map(({ rates }) => rates.percentFor('DE'))).toEqual([7, 7]);
  });
});

describe('a listed class', () => {
  const classOfBills = () => {
    @Injectable()
    class Bill extends Row {
      readonly taxRates: TaxRates;
      constructor(rates: TaxRates) {
        super();
        this.taxRates = rates;
      }
    }
    return Bill;
  };

  test("that the application's ORMs lack does not stop a feature module's test", async () => {
    const Bill = classOfBills();
    class Plain extends Row {}
    const entityFactory = new NestEntityFactory([Bill]);
    const { em } = await start({ entities: [Plain], entityFactory });
    expect(await em.count(Plain)).toBe(0);
    expect((await failure(() => entityFactory.create(Bill))).code).toBe('MISSING_DEPENDENCY');
  });

  const { emitWarning } = process;
  afterEach(() => {
    process.emitWarning = emitWarning;
  });

  test.each([true, false])(
    'warns once if a pipe made it, and not for new (built before: %s)',
    async (isBuilt) => {
      const Bill = classOfBills();
      @Controller()
      class Bills {
        constructor(private readonly em: EntityManager) {}
        @Post()
        async add(@Body(new ValidationPipe({ transform: true, expectedType: Bill })) bill: Row) {
          await this.em.persist(bill).flush();
          return bill.id;
        }
      }
      const { call, em } = await serve({ entities: [Bill], imports: [BillingModule], controllers: [Bills] });
      const warnings: Error[] = [];
      process.emitWarning = (warning) => void warnings.push(warning as Error);
      if (isBuilt) em.getReference(Bill, 9);
      await em.persist(new Bill(new TaxRates())).flush();
      expect(warnings).toEqual([]);

      expect([await call('/', {}, { text: 'a' }), await call('/', {}, { text: 'b' })]).toEqual([2, 3]);
      expect(warnings).toMatchObject([
        {
          code: 'INSTANCE_WITHOUT_SERVICES',
          message: expect.stringMatching(/^A new Bill .* 'taxRates' is undefined/),
        },
      ]);
    },
  );
});
