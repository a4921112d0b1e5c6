import { Injectable, Module } from '@nestjs/common';

@Injectable()
export class TaxRates {
  percentFor(country: string): number {
    return country === 'DE' ? 19 : 0;
  }
}

@Module({ providers: [TaxRates], exports: [TaxRates] })
export class TaxModule {}
