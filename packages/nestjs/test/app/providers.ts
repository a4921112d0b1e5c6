import { Inject, Injectable, Module, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';

export const CLOCK = Symbol('CLOCK');

export interface Clock {
  now(): Date;
}

@Injectable()
export class TaxRates {
  percentFor(country: string): number {
    return country === 'DE' ? 19 : 0;
  }
}

@Injectable({ scope: Scope.REQUEST })
export class CurrentUser {
  constructor(@Inject(REQUEST) private readonly request: { user?: string }) {}

  get name(): string | undefined {
    return this.request.user;
  }
}

@Module({ providers: [TaxRates, CurrentUser, { provide: CLOCK, useValue: { now: () => new Date() } }] })
export class BillingModule {}
