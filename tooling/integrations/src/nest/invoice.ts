import { EntityRepository, EntitySchema } from '@mikro-orm/sqlite';
import type { TaxRates } from './tax.ts';

export class Invoice {
  id!: number;
  country!: string;
  net!: number;
  readonly #taxRates: TaxRates;

  constructor(taxRates: TaxRates) {
    this.#taxRates = taxRates;
  }

  gross(): number {
    return this.net + (this.net * this.#taxRates.percentFor(this.country)) / 100;
  }
}

export class InvoiceRepository extends EntityRepository<Invoice> {}

export const invoiceSchema = new EntitySchema({
  class: Invoice,
  repository: () => InvoiceRepository,
  properties: {
    id: { type: 'number', primary: true },
    country: { type: 'string' },
    net: { type: 'number' },
  },
});
