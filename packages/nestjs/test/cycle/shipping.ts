import { Injectable } from '@nestjs/common';
import { Order } from './order.ts';

@Injectable()
export class Shipping {
  labelFor(id: number): string {
    return `${Order.name} ${id}`;
  }
}
