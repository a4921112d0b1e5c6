import { EntityFactoryRegistry } from '@mikro-inject/entity-factory';
import { withEntityFactory } from '@mikro-inject/orm';
import { MikroOrmModule } from '@mikro-orm/nestjs';
import { SqliteDriver } from '@mikro-orm/sqlite';
import { Module } from '@nestjs/common';
import { Invoice } from './invoice.ts';
import { InvoicesModule } from './invoices.module.ts';
import { TaxModule, TaxRates } from './tax.ts';

@Module({
  imports: [
    MikroOrmModule.forRootAsync({
      driver: SqliteDriver,
      imports: [TaxModule],
      inject: [TaxRates],
      useFactory: (taxRates: TaxRates) => ({
        ...withEntityFactory({
          dbName: ':memory:',
          entityFactory: new EntityFactoryRegistry().register(Invoice, () => new Invoice(taxRates)),
        }),
        autoLoadEntities: true,
      }),
    }),
    InvoicesModule,
  ],
})
export class AppModule {}
