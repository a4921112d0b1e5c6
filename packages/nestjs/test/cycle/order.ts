import { Entity, PrimaryKey } from '@mikro-orm/decorators/legacy';
import { forwardRef, Inject } from '@nestjs/common';
import { Shipping } from './shipping.ts';

type Later<T> = T;

@Entity()
export class Order {
  @PrimaryKey({ type: 'number' }) id!: number;
  @Inject(forwardRef(() => Shipping)) declare private readonly shipping: Later<Shipping>;

  label(): string {
    return this.shipping.labelFor(this.id);
  }
}
