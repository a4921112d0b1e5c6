import { AsyncLocalStorage } from 'node:async_hooks';
import { EntityFactoryRegistry, MikroInjectError } from '@mikro-inject/entity-factory';
import { EntityInjectionModule, NestEntityFactory, providerOf, runInScope } from '@mikro-inject/nestjs';
import { MikroORM } from '@mikro-orm/core';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { SqliteDriver } from '@mikro-orm/sqlite';
import { Inject, Injectable, Module, Optional, Scope } from '@nestjs/common';
import { INQUIRER } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { expect, test } from 'vitest';
import { BillingModule, CLOCK, type Clock, CurrentUser, TaxRates } from './app/providers.ts';
import { closeLater, compile, failure, ormOptions, Row, type SetUp, schemaOf, start } from './start.ts';

@Injectable()
class Sale extends Row {
  constructor(readonly rates: TaxRates) {
    super();
  }
}

@Injectable()
class Timed extends Row {
  constructor(
    readonly rates: TaxRates,
    @Inject(CLOCK) readonly clock: Clock,
  ) {
    super();
  }
}

@Injectable()
class ByInterface extends Row {
  constructor(readonly clock: Clock) {
    super();
  }
}

@Injectable()
class ByProperty extends Row {
  @Inject('mailer') mailer!: object;
}

@Injectable()
class Owned extends Row {
  constructor(readonly user: CurrentUser) {
    super();
  }
}

class Undecorated extends Sale {
  constructor(readonly clock: Clock) {
    super(new TaxRates());
  }
}

class OptionalUntyped extends Row {
  constructor(readonly rates?: TaxRates) {
    super();
  }
}
Optional()(OptionalUntyped, undefined, 0);

class Inquiring extends Row {
  constructor(@Inject(INQUIRER) readonly parent: object) {
    super();
  }
}

class Refund extends Sale {}

class WithDefault extends Sale {
  constructor(readonly kind = 'cash') {
    super(new TaxRates());
  }
}

class UntypedWithInput extends Row {
  constructor(_rates: TaxRates, _input: { text?: string } = {}) {
    super();
  }
}

class OptionalLast extends Row {
  constructor(@Optional() readonly rates?: TaxRates) {
    super();
  }
}

class Empty extends Row {}

const asEntity: ClassDecorator = () => {};
@asEntity
class OnlyMapped extends Row {
  constructor(readonly rates: TaxRates) {
    super();
  }
}

function taking(entityClass: new (...args: never[]) => object, imports = [BillingModule]): () => SetUp {
  const entityFactory = new NestEntityFactory().register(entityClass, { takes: ['text'] as never });
  return () => ({ entities: [entityClass], entityFactory, imports });
}

@Module({ providers: [TaxRates] })
class OtherBilling {}

const transient = { useClass: TaxRates, scope: Scope.TRANSIENT };
const twice = new NestEntityFactory([Sale]);

const faults: [string, () => SetUp, string, RegExp][] = [
  [
    'a missing provider',
    () => ({ entities: [Timed], providers: [TaxRates] }),
    'MISSING_DEPENDENCY',
    /^Cannot build Timed: its constructor's parameter 'clock' at index 1 needs Symbol\(CLOCK\), which no module/,
  ],
  [
    'a missing property',
    () => ({ entities: [ByProperty] }),
    'MISSING_DEPENDENCY',
    /property 'mailer' needs 'mailer'/,
  ],
  [
    'an interface',
    () => ({ entities: [ByInterface] }),
    'MISSING_DEPENDENCY',
    /needs Object, .*@Inject\(token\)/,
  ],
  [
    "a constructor that has only its base's metadata",
    () => ({ entities: [Undecorated], imports: [BillingModule] }),
    'MISSING_DEPENDENCY',
    /Undecorated: .* 'clock' at index 0 .* @Injectable\(\)/,
  ],
  [
    '@Optional() with no type on record',
    () => ({ entities: [OptionalUntyped], imports: [BillingModule] }),
    'MISSING_DEPENDENCY',
    /emitDecoratorMetadata/,
  ],
  [
    'a token with two instances',
    () => ({ entities: [Sale], imports: [BillingModule, OtherBilling] }),
    'AMBIGUOUS_DEPENDENCY',
    /TaxRates, of which BillingModule and OtherBilling/,
  ],
  [
    'a transient provider',
    () => ({ entities: [Sale], providers: [{ provide: TaxRates, ...transient }] }),
    'TRANSIENT_DEPENDENCY',
    /Sale: .* 'rates' .* TaxRates, which is transient/,
  ],
  [
    'an alias of a transient provider',
    () => ({
      entities: [Sale],
      providers: [
        { provide: 'rates', ...transient },
        { provide: TaxRates, useExisting: 'rates' },
      ],
    }),
    'TRANSIENT_DEPENDENCY',
    /TaxRates/,
  ],
  [
    'a promise in useValue',
    () => ({
      entities: [Sale],
      providers: [{ provide: TaxRates, useValue: Promise.resolve(new TaxRates()) }],
    }),
    'PROVIDER_NOT_READY',
    /TaxRates, .* useFactory instead/,
  ],
  ['INQUIRER', () => ({ entities: [Inquiring] }), 'TRANSIENT_DEPENDENCY', /'INQUIRER'/],
  [
    'takes with no parameter for the data',
    taking(Sale),
    'INVALID_CLASS_OPTIONS',
    /last parameter is the provider TaxRates/,
  ],
  ['takes with @Inject() last', taking(Timed), 'INVALID_CLASS_OPTIONS', /the provider Symbol\(CLOCK\)/],
  ['takes with @Optional() last', taking(OptionalLast, []), 'INVALID_CLASS_OPTIONS', /the provider TaxRates/],
  ['takes with no parameter at all', taking(Empty), 'INVALID_CLASS_OPTIONS', /has no parameter/],
  ['takes with a default value and no types', taking(UntypedWithInput), 'MISSING_DEPENDENCY', /at index 0/],
  [
    "a default value where the base's metadata has a provider",
    () => ({ entities: [WithDefault], imports: [BillingModule] }),
    'MISSING_DEPENDENCY',
    /^Cannot build WithDefault: .* at index 0/,
  ],
  [
    "an entity with only MikroORM's decorator that is not listed",
    () => ({ entities: [OnlyMapped], entityFactory: new NestEntityFactory(), imports: [BillingModule] }),
    'UNSUPPORTED_CLASS',
    /^OnlyMapped takes providers/,
  ],
  [
    'an @Injectable() entity that is not listed',
    () => ({ entities: [Sale], entityFactory: new NestEntityFactory(), imports: [BillingModule] }),
    'UNSUPPORTED_CLASS',
    /^Sale has @Injectable/,
  ],
  [
    'a subclass that is not listed',
    () => ({ entities: [Refund], entityFactory: new NestEntityFactory([Sale]), imports: [BillingModule] }),
    'UNSUPPORTED_CLASS',
    /^Refund extends Sale/,
  ],
  [
    'an ORM with another factory',
    () => ({
      entities: [Sale],
      orm: { entityFactory: new EntityFactoryRegistry() },
      imports: [BillingModule],
    }),
    'NO_ENTITY_FACTORY',
    /^Sale is listed/,
  ],
  [
    'an ORM with a second NestEntityFactory',
    () => ({
      entities: [Sale],
      orm: { entityFactory: new NestEntityFactory([Sale]) },
      imports: [BillingModule],
    }),
    'NEST_NOT_RUNNING',
    /EntityInjectionModule\.forRoot/,
  ],
  [
    'the module imported twice',
    () => ({
      entities: [Sale],
      entityFactory: twice,
      imports: [EntityInjectionModule.forRoot(twice)],
      // No application comes of it that could close a connection.
      orm: { connect: false, ensureDatabase: false },
    }),
    'DUPLICATE_FACTORY',
    /twice/,
  ],
  [
    'an unknown token in perRequest',
    () => ({ entities: [Sale], imports: [BillingModule], injection: { perRequest: ['tenant'] } }),
    'MISSING_DEPENDENCY',
    /^The perRequest option lists 'tenant'/,
  ],
  [
    'a context option that would ignore the scope',
    () => ({
      entities: [Owned],
      imports: [BillingModule],
      orm: { context: () => new AsyncLocalStorage().getStore() },
    }),
    'CONTEXT_NOT_USED',
    /`context` option/,
  ],
];

test.each(faults)('%s fails the start by name', async (_name, setUp, code, message) => {
  const error = await failure(() => start(setUp()));
  expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
  expect(error).toBeInstanceOf(MikroInjectError);
});

test('an application with no HTTP fails init() too, and then does not count as running', async () => {
  const entityFactory = new NestEntityFactory([Sale]);
  const { module } = await compile({ entities: [Sale], entityFactory });
  expect((await failure(() => module.init())).code).toBe('MISSING_DEPENDENCY');
  const { app } = await start({ entities: [Sale], entityFactory, imports: [BillingModule] });
  expect(entityFactory.create(Sale).rates).toBe(app.get(TaxRates));
});

test('an ORM started without withEntityFactory fails init()', async () => {
  const module = await Test.createTestingModule({
    imports: [
      MikroOrmModule.forRoot({ driver: SqliteDriver, dbName: ':memory:', entities: [schemaOf(Sale)] }),
      EntityInjectionModule.forRoot(new NestEntityFactory([Sale])),
      BillingModule,
    ],
  }).compile();
  closeLater(module.get(MikroORM));
  expect((await failure(() => module.init())).code).toBe('NO_ENTITY_FACTORY');
});

test('without Nest the ORM starts and has its schema, and builds no entity', async () => {
  const orm = closeLater(await MikroORM.init(ormOptions(new NestEntityFactory([Sale]), [Sale])));
  const em = orm.em.fork();
  await em.insert(Sale, { id: 1 });
  const attempts = [
    () => em.create(Sale, {} as never),
    () => em.findAll(Sale),
    () => providerOf(em, TaxRates),
    () => runInScope(orm, {}, () => {}),
  ];
  for (const attempt of attempts) expect((await failure(attempt)).code).toBe('NEST_NOT_RUNNING');
});

test('a constructor that throws is named', async () => {
  @Injectable()
  class Fussy extends Row {
    constructor(@Inject('fail') fail: () => void) {
      super();
      fail();
    }
  }
  const cause = new Error('no');
  const fail = () => {
    throw cause;
  };
  const { em } = await start({ entities: [Fussy], providers: [{ provide: 'fail', useValue: fail }] });
  const error = await failure(() => em.getReference(Fussy, 1));
  expect([error.code, error.cause]).toEqual(['FACTORY_THREW', cause]);
});

const factory = new NestEntityFactory();
const misuses: [string, string, () => unknown][] = [
  ['a class for the list', 'NOT_A_CLASS', () => new NestEntityFactory(Sale as never)],
  ['undefined in the list', 'NOT_A_CLASS', () => new NestEntityFactory([Sale, undefined as never])],
  ['a glob in the list', 'NOT_A_CLASS', () => new NestEntityFactory(['dist/*.js' as never])],
  ['a misspelt option', 'INVALID_CLASS_OPTIONS', () => factory.register(Sale, { take: [] } as never)],
  ['an unlisted class', 'UNSUPPORTED_CLASS', () => factory.create(Sale)],
  [
    'another factory',
    'NOT_A_FACTORY',
    () => EntityInjectionModule.forRoot(new EntityFactoryRegistry() as never),
  ],
  [
    'an unknown option',
    'INVALID_MODULE_OPTIONS',
    () => EntityInjectionModule.forRoot(factory, { a: 1 } as never),
  ],
  [
    'a token for perRequest',
    'INVALID_MODULE_OPTIONS',
    () => EntityInjectionModule.forRoot(factory, { perRequest: CurrentUser as never }),
  ],
  ['no request', 'NOT_A_REQUEST', () => runInScope([], (() => {}) as never, () => {})],
];

test.each(misuses)('%s is refused with %s', async (_name, code, misuse) => {
  expect((await failure(misuse)).code).toBe(code);
});

test('providerOf and runInScope refuse an ORM that has no Nest factory', async () => {
  const orm = closeLater(await MikroORM.init(ormOptions(new EntityFactoryRegistry(), [Sale])));
  expect((await failure(() => providerOf(orm.em, TaxRates))).code).toBe('NO_SCOPE');
  expect((await failure(() => runInScope(orm, {}, () => {}))).code).toBe('NO_SCOPE');
});
