import { CompositeEntityFactory, EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { EntityInjectionModule, NestEntityFactory } from '@mikro-inject/nestjs';
import { newEntity } from '@mikro-inject/orm';
import { defineEntity, EntityManager, type EntityRepository, MikroORM } from '@mikro-orm/core';
import { InjectRepository, MikroOrmModule } from '@mikro-orm/nestjs';
import {
  BadRequestException,
  type DynamicModule,
  forwardRef,
  Global,
  Inject,
  Injectable,
  Module,
  Optional,
} from '@nestjs/common';
import { ConfigModule, registerAs } from '@nestjs/config';
import { ModuleRef, NestFactory } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { describe, expect, test } from 'vitest';
import { AppModule } from './app/app.module.ts';
import { Invoice } from './app/invoice.ts';
import { BillingModule, CLOCK, TaxRates } from './app/providers.ts';
import { closeLater, compile, failure, ormOptions, Row, schemaOf, start } from './start.ts';

@Injectable()
class Sale extends Row {
  constructor(readonly rates: TaxRates) {
    super();
  }
}

test('the application of the manual gives new, loaded and referenced entities its providers', async () => {
  const app = closeLater(await NestFactory.createApplicationContext(AppModule, { logger: false }));
  const orm = app.get(MikroORM);
  await orm.schema.execute(await orm.schema.getCreateSchemaSQL());
  app.get(TaxRates).percentFor = () => 50;
  app.get(CLOCK).now = () => new Date(1000);

  const em = orm.em.fork();
  expect(em.create(Invoice, { country: 'DE', net: 100 }).gross()).toBe(150);
  await em.flush();
  const loaded = await orm.em.fork().findOneOrFail(Invoice, 1);
  expect(loaded.gross()).toBe(150);
  expect(Object.keys(JSON.parse(JSON.stringify(loaded))).sort()).toEqual(['country', 'id', 'net', 'paidAt']);
  const reference = orm.em.fork().getReference(Invoice, 1);
  reference.pay();
  expect(reference.paidAt?.getTime()).toBe(1000);
});

test('parameters and properties get what a provider of the same shape gets from Nest', async () => {
  class Absent {}
  @Injectable()
  class Everything extends Row {
    @Inject('zero') byProperty!: number;
    @Optional() @Inject('absent') kept = 'default';
    readonly args: unknown[];

    constructor(
      byType: TaxRates,
      @Inject('zero') byString: number,
      @Inject(CLOCK) bySymbol: object,
      @Inject(forwardRef(() => Later)) forward: object,
      @Inject('alias') alias: object,
      @Inject('async') made: object,
      @Optional() absent: Absent,
      @Optional() @Inject('zero') present: number,
    ) {
      super();
      this.args = [byType, byString, bySymbol, forward, alias, made, absent, present];
    }
  }
  @Injectable()
  class Later {}

  const { app, em } = await start({
    entities: [Everything],
    providers: [
      ...[Everything, TaxRates, Later],
      { provide: 'zero', useValue: 0 },
      { provide: CLOCK, useValue: {} },
      { provide: 'alias', useExisting: Later },
      { provide: 'async', useFactory: async () => ({}) },
    ],
  });
  const [entity, twin] = [em.getReference(Everything, 1), app.get(Everything)];
  expect(twin.args.map((arg) => arg === undefined)).toEqual([...Array(6).fill(false), true, false]);
  for (const [index, arg] of twin.args.entries()) expect(entity.args[index]).toBe(arg);
  expect([entity.byProperty, entity.kept]).toEqual([0, 'default']);
});

test("a subclass inherits its base's parameters, unless it declares its own", async () => {
  @Injectable()
  class Base extends Row {
    constructor(@Inject('name') readonly name: string) {
      super();
    }
  }
  class Inheriting extends Base {}
  @Injectable()
  class Declaring extends Base {
    constructor(
      readonly rates: TaxRates,
      @Inject('name') name: string,
    ) {
      super(name);
    }
  }
  const providers = [TaxRates, { provide: 'name', useValue: 'Ada' }];
  const { app, em } = await start({ entities: [Inheriting, Declaring], providers });
  expect(em.getReference(Inheriting, 1).name).toBe('Ada');
  expect(em.getReference(Declaring, 1).name).toBe('Ada');
  expect(em.getReference(Declaring, 1).rates).toBe(app.get(TaxRates));
});

test('an entity of defineEntity is listed by its schema', async () => {
  @Injectable()
  class Order {
    id!: number;
    constructor(readonly rates: TaxRates) {}
  }
  const schema = defineEntity({ name: 'Order', properties: (p) => ({ id: p.integer().primary() }) });
  schema.setClass(Order as never);
  const { app, em } = await start({ entities: [schema], imports: [BillingModule] });
  await em.insert(Order, { id: 1 } as Order);
  expect((await em.findOneOrFail(Order, 1)).rates).toBe(app.get(TaxRates));
});

describe('a constructor that takes data', () => {
  class TextDto {
    text!: string;
  }
  @Injectable()
  class Typed extends Row {
    constructor(@Inject('salt') salt: string, input?: TextDto) {
      super();
      if (input) this.text = `${salt}:${input.text}`;
    }
  }
  // As esbuild compiles it: with no parameter types.
  class Untyped extends Row {
    constructor(salt: string, input?: TextDto) {
      super();
      if (input) this.text = `${salt}:${input.text}`;
    }
  }
  class Defaulted extends Row {
    constructor(salt: string, { text }: Partial<TextDto> = {}) {
      super();
      if (text) this.text = `${salt}:${text}`;
    }
  }
  for (const User of [Untyped, Defaulted]) Inject('salt')(User, undefined, 0);

  test.each([[Typed], [Untyped], [Defaulted]])(
    'gets it after the providers, and only when new (%#)',
    async (User) => {
      const { em } = await start({
        entities: [User],
        entityFactory: new NestEntityFactory([User]).register(User, { takes: ['text'] }),
        providers: [{ provide: 'salt', useValue: 'salt' }],
      });
      em.create(User, { text: 'secret' });
      expect(newEntity(em, User, { text: 'other' }).text).toBe('salt:other');
      await em.flush();
      expect((await em.fork().findAll(User)).map(({ text }) => text)).toEqual(['salt:secret']);
    },
  );

  test("can reject it with one of Nest's exceptions", async () => {
    @Injectable()
    class Strict extends Row {
      constructor(input?: TextDto) {
        super();
        if (input?.text === '') throw new BadRequestException();
      }
    }
    const entityFactory = new NestEntityFactory().register(Strict, { takes: ['text'] });
    const { em } = await start({ entities: [Strict], entityFactory });
    expect(await failure(() => em.create(Strict, { text: '' }))).toBeInstanceOf(BadRequestException);
  });

  test('has its keys checked by the compiler, and a second registration refused', async () => {
    // @ts-expect-error
    const entityFactory = new NestEntityFactory().register(Typed, { takes: ['txet'] });
    expect((await failure(() => entityFactory.register(Typed))).code).toBe('DUPLICATE_FACTORY');
  });
});

describe('a provider that uses the ORM', () => {
  test('can take the entity manager and a repository, and so can the entity', async () => {
    @Injectable()
    class Counter {
      constructor(
        readonly em: EntityManager,
        @InjectRepository(Sale) readonly sales: EntityRepository<Sale>,
      ) {}
    }
    @Injectable()
    class Report extends Row {
      constructor(
        readonly counter: Counter,
        readonly em: EntityManager,
        @InjectRepository(Sale) readonly sales: EntityRepository<Sale>,
      ) {
        super();
      }
    }
    @Module({ imports: [MikroOrmModule.forFeature([Sale])] })
    class AlsoSales {}
    const { em, orm } = await start({
      entities: [Report, Sale],
      imports: [MikroOrmModule.forFeature([Sale]), AlsoSales, BillingModule],
      providers: [Counter],
      orm: { allowGlobalContext: true },
    });
    await em.insert(Sale, { id: 1 });
    const report = em.create(Report, {} as never);
    expect([await report.counter.sales.count(), await report.sales.count()]).toEqual([1, 1]);
    expect(report.em === orm.em && report.counter.em === orm.em).toBe(true);
  });

  test('gets injected entities in onModuleInit, in a module that Nest initialises first', async () => {
    @Injectable()
    class WarmUp {
      readonly em: EntityManager;
      sale?: Sale;
      constructor(em: EntityManager) {
        this.em = em.fork();
      }
      async onModuleInit() {
        await this.em.insert(Sale, { id: 1 });
        this.sale = await this.em.findOneOrFail(Sale, 1);
      }
    }
    @Global()
    @Module({ providers: [WarmUp] })
    class First {}
    const { app } = await start({ entities: [Sale], imports: [First, BillingModule] });
    expect(app.get(WarmUp).sale?.rates).toBe(app.get(TaxRates));
  });

  test('can build entities in useFactory once their providers are made, and not before', async () => {
    const build = (em: EntityManager) => em.fork().getReference(Sale, 1);
    @Injectable()
    class SlowRates extends TaxRates {
      constructor(@Inject('early') readonly early: unknown) {
        super();
      }
    }
    const { app } = await start({
      entities: [Sale],
      providers: [
        { provide: 'early', useFactory: (em) => failure(() => build(em)), inject: [EntityManager] },
        { provide: TaxRates, useClass: SlowRates },
        { provide: 'late', useFactory: build, inject: [EntityManager, TaxRates] },
      ],
    });
    expect(app.get('early').code).toBe('PROVIDER_NOT_READY');
    expect(app.get('late').rates).toBe(app.get(TaxRates));
  });
});

test.each(['exports', 're-exports'])(
  'what a global module %s wins over a private provider, and ModuleRef works',
  async (how) => {
    @Injectable()
    class Lookup extends Row {
      constructor(
        @Inject('name') readonly name: string,
        readonly modules: ModuleRef,
      ) {
        super();
      }
    }
    const exporting = { providers: [{ provide: 'name', useValue: 'global' }], exports: ['name'] };
    @Module(exporting)
    class Inner {}
    @Global()
    @Module(how === 'exports' ? exporting : { imports: [Inner], exports: [Inner] })
    class Shared {}
    const providers = [TaxRates, { provide: 'name', useValue: 'private' }];
    const { app, em } = await start({ entities: [Lookup], imports: [Shared], providers });
    const { name, modules } = em.getReference(Lookup, 1);
    expect(name).toBe('global');
    expect(modules.get(TaxRates, { strict: false })).toBe(app.get(TaxRates));
  },
);

describe('a dynamic module that two modules import', () => {
  function importedTwice(imported: () => DynamicModule) {
    @Module({ imports: [imported()] })
    class Orders {}
    @Module({ imports: [imported()] })
    class Refunds {}
    return [Orders, Refunds];
  }

  test('gives an entity its configuration', async () => {
    const billing = registerAs('billing', () => ({
      currency: 'EUR',
      format: (cents: number) => cents / 100,
    }));
    class Priced extends Row {
      constructor(@Inject(billing.KEY) readonly config: { currency: string }) {
        super();
      }
    }
    const { em } = await start({
      entities: [Priced],
      imports: importedTwice(() => ConfigModule.forFeature(billing)),
    });
    expect(em.getReference(Priced, 1).config.currency).toBe('EUR');
  });

  class RatesModule {}
  const makeRates = () => new TaxRates();
  test.each([
    ['an instance', () => ({ provide: TaxRates, useFactory: makeRates })],
    ['data from another function', () => ({ provide: TaxRates, useFactory: () => ({}) })],
  ])('is ambiguous if each has %s, and the error names the importers', async (_name, provider) => {
    const imports = importedTwice(() => ({ module: RatesModule, providers: [provider()] }));
    const error = await failure(() => start({ entities: [Sale], imports }));
    expect([error.code, error.message]).toEqual([
      'AMBIGUOUS_DEPENDENCY',
      expect.stringContaining('the RatesModule that Orders imports and the RatesModule that Refunds imports'),
    ]);
  });
});

test('forRootAsync with autoLoadEntities takes the factory inside a composite', async () => {
  class Manual extends Row {
    constructor(readonly origin: string) {
      super();
    }
  }
  const nest = new NestEntityFactory([Sale]);
  const registry = new EntityFactoryRegistry().register(Manual, () => new Manual('registry'));
  const options = {
    ...ormOptions(new CompositeEntityFactory(registry, nest), []),
    autoLoadEntities: true,
  };
  const module = await Test.createTestingModule({
    imports: [
      EntityInjectionModule.forRoot(nest),
      MikroOrmModule.forRootAsync({ useFactory: async () => options }),
      MikroOrmModule.forFeature([schemaOf(Sale), schemaOf(Manual)]),
      BillingModule,
    ],
  }).compile();
  const em = (await closeLater(module).init()).get(EntityManager).fork();
  expect(em.getReference(Manual, 1).origin).toBe('registry');
  expect(em.getReference(Sale, 1).rates).toBe(module.get(TaxRates));
});

describe('applications that share one factory', () => {
  const entityFactory = new NestEntityFactory([Sale]);
  const withPercent = (percent: number) =>
    compile({
      entities: [Sale],
      entityFactory,
      imports: [BillingModule],
      override: (builder) => builder.overrideProvider(TaxRates).useValue({ percentFor: () => percent }),
    });
  const percentIn = ({ em }: { em: EntityManager }) => em.fork().getReference(Sale, 1).rates.percentFor('DE');

  test('in turn, each gives entities its own override, with no init()', async () => {
    for (const percent of [1, 2, 3]) {
      const started = await withPercent(percent);
      expect([percentIn(started), entityFactory.create(Sale).rates.percentFor('DE')]).toEqual([
        percent,
        percent,
      ]);
      await started.module.close();
    }
    expect((await failure(() => entityFactory.create(Sale))).code).toBe('NEST_NOT_RUNNING');
  });

  test('at once, each ORM keeps to its own application', async () => {
    const [first, second] = await Promise.all([withPercent(1), withPercent(2)]);
    closeLater(second.module);
    expect([first, second, first].map(percentIn)).toEqual([1, 2, 1]);
    expect((await failure(() => entityFactory.create(Sale))).code).toBe('SEVERAL_APPLICATIONS');
    await first.module.close();
    expect([first, second].map(percentIn)).toEqual([1, 2]);
  });
});
