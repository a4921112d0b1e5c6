import { Entity, PrimaryKey, Property } from '@mikro-orm/decorators/legacy';
import { Inject, Injectable } from '@nestjs/common';
import { CLOCK, type Clock, TaxRates } from './providers.ts';

@Entity()
@Injectable()
export class Invoice {
  @PrimaryKey({ type: 'number' }) id!: number;
  @Property({ type: 'string' }) country!: string;
  @Property({ type: 'number' }) net!: number;
  @Property({ type: 'datetime', nullable: true }) paidAt?: Date;

  constructor(
    private readonly rates: TaxRates,
    @Inject(CLOCK) private readonly clock: Clock,
  ) {}

  gross(): number {
    return this.net + (this.net * this.rates.percentFor(this.country)) / 100;
  }

  pay(): void {
    this.paidAt = this.clock.now();
  }
}
