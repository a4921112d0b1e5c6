import { DomainEvents } from '@mikro-inject/events';
import { Entity, PrimaryKey, Property } from '@mikro-orm/decorators/legacy';

export const events = new DomainEvents<{ paid: { cents: number } }>();

@Entity()
export class Order {
  @PrimaryKey({ type: 'number' }) id!: number;
  @Property({ type: 'string', nullable: true }) receipt?: string;

  pay(cents: number): void {
    events.raise(this, 'paid', { cents });
  }
}
