import { type AwilixContainer, asFunction, createContainer } from 'awilix';

export interface Services {
  clock: { now(): Date };
  prices: { format(cents: number): string };
}

export interface Serviced {
  hasServices(): boolean;
  priceOf?(cents: number): string;
}

/** The base of a model's classes. It decides how they come by their two services. */
export type ServicedClass = new (...args: never[]) => Serviced;

export function serviceContainer(): AwilixContainer<Services> {
  return createContainer<Services>({ strict: true }).register({
    clock: asFunction(() => ({ now: () => new Date(0) })).singleton(),
    prices: asFunction(() => ({ format: (cents: number) => `${cents}c` })).singleton(),
  });
}

export function withoutServices(): ServicedClass {
  return class {
    hasServices(): boolean {
      return false;
    }

    priceOf(cents: number): string {
      return `${cents}c`;
    }
  };
}

export function withConstructor(): ServicedClass {
  return class {
    readonly #clock: Services['clock'];
    readonly #prices: Services['prices'];

    constructor({ clock, prices }: Services) {
      this.#clock = clock;
      this.#prices = prices;
    }

    hasServices(): boolean {
      return work(this.#clock, this.#prices);
    }
  };
}

export function withProperties(): ServicedClass {
  return class {
    declare private readonly clock: Services['clock'];
    declare private readonly prices: Services['prices'];

    hasServices(): boolean {
      return work(this.clock, this.prices);
    }

    priceOf(cents: number): string {
      return this.prices.format(cents);
    }
  };
}

export function withGlobal({ cradle }: AwilixContainer<Services>): ServicedClass {
  return class {
    readonly #clock = cradle.clock;
    readonly #prices = cradle.prices;

    hasServices(): boolean {
      return work(this.#clock, this.#prices);
    }
  };
}

export function withSetter(): ServicedClass {
  return class {
    private clock?: Services['clock'];
    private prices?: Services['prices'];

    setServices({ clock, prices }: Services): void {
      this.clock = clock;
      this.prices = prices;
    }

    hasServices(): boolean {
      return work(this.clock, this.prices);
    }
  };
}

function work(clock?: Services['clock'], prices?: Services['prices']): boolean {
  return prices?.format(Number(clock?.now())) === '0c';
}
