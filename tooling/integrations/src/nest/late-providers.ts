import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { SqliteDriver } from '@mikro-orm/sqlite';
import { ModuleRef } from '@nestjs/core';
import { Invoice } from './invoice.ts';
import { TaxRates } from './tax.ts';

export const ormWithLateProviders = () =>
  MikroOrmModule.forRootAsync({
    driver: SqliteDriver,
    inject: [ModuleRef],
    useFactory: (modules: ModuleRef) =>
      withEntityFactory({
        entities: [Invoice],
        dbName: ':memory:',
        entityFactory: new EntityFactoryRegistry().register(
          Invoice,
          () => new Invoice(modules.get(TaxRates, { strict: false })),
        ),
      }),
  });
