import { EntitySchema } from '@mikro-orm/core';

export class Guest {
  id!: number;
  name!: string;
  createdAt?: Date;
  readonly #greeting: string;

  constructor({ greeting }: { greeting: string }) {
    this.#greeting = greeting;
  }

  greet(): string {
    return `${this.#greeting}, ${this.name}`;
  }
}

export const guests = new EntitySchema({
  class: Guest,
  properties: {
    id: { type: 'number', primary: true },
    name: { type: 'string' },
    createdAt: { type: 'Date' },
  },
});
