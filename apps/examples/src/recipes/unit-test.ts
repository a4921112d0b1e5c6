// An injected entity is an ordinary class: test it with fakes, without a container or a database.
import assert from 'node:assert/strict';

interface Clock {
  now(): Date;
}

class Subscription {
  endsAt!: Date;
  readonly #clock: Clock;

  constructor({ clock }: { clock: Clock }) {
    this.#clock = clock;
  }

  startTrial(days: number): void {
    this.endsAt = new Date(this.#clock.now().getTime() + days * 86_400_000);
  }

  isActive(): boolean {
    return this.#clock.now() < this.endsAt;
  }
}

let today = new Date('2030-01-01');
const subscription = new Subscription({ clock: { now: () => today } });
subscription.startTrial(14);

for (const [day, expected] of [
  ['2030-01-14', true],
  ['2030-01-15', false],
] as const) {
  today = new Date(day);
  assert.equal(subscription.isActive(), expected);
  console.log(`Active on ${day}: ${subscription.isActive()}`);
}
