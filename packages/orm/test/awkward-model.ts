// Compiled by builds.test.ts in many ways, so it takes MikroORM as an argument and imports nothing.
enum Mode {
  Live = 'live',
  Test = 'test',
}
const firstRevision = 1;

export function awkwardModel({ Collection }) {
  const Revised = (Base) =>
    class extends Base {
      revision = firstRevision;
    };

  class Pin {
    digest: string;
    tries = 3;
    constructor({ hasher }, input) {
      if (input) this.digest = hasher.hash(input.code);
    }
  }

  class Member extends Revised(class {}) {
    readonly #hasher;
    #level = 0;
    id: number;
    password: string;
    first = '';
    last = '';
    touched = 'never';
    note = null;
    pin: Pin;
    payments = new Collection(this);
    isStrong = () => this.#level > 1;

    // The constructor() is private, and this.role = config.mode === Mode.Live is only a comment.
    private constructor({ hasher, config }, input) {
      super();
      this.#hasher = hasher;
      // biome-ignore format: no semicolon ends this statement
      this.role = 'reader'
      this.sandbox = config.mode === Mode.Test;
      if (config.mode === Mode.Live) this.plan = 'paid';
      else this.plan = 'trial';
      switch (config.region) {
        case 'eu':
          this.tax = 'vat';
          break;
        default:
          this.tax = 'none';
      }
      if (!input) return;
      this.password = this.#digest(input.password);
    }

    static create(services, input) {
      return new Member(services, input);
    }

    static toString() {
      return 'class { constructor() {} }';
    }

    get full() {
      return `${this.first} ${this.last}`;
    }
    set full(value) {
      [this.first, this.last] = value.split(' ');
    }

    get level() {
      return this.#level;
    }
    set level(value) {
      this.#level = value;
      this.touched = `at ${value}`;
    }

    hasPassword(password) {
      return this.password === this.#digest(password);
    }

    #digest(text) {
      return this.#hasher.hash(text);
    }
  }

  class Payment {
    #clock;
    status = 'open';
    member: Member;
    constructor(clock) {
      this.#clock = clock;
      this.pay = this.pay.bind(this);
    }
    pay() {
      this.status = `paid ${this.#clock.today()}`;
    }
  }

  class Card extends Payment {
    network = 'visa';
    constructor(
      clock,
      private readonly gateway,
    ) {
      super(clock);
      this.fee = gateway.fee();
    }
    receipt() {
      return this.gateway.name;
    }
  }

  // The rest are for tests of errors.
  class Sealed {
    #seal = 'unbroken';
    seal() {
      return this.#seal;
    }
  }
  class Bound {
    constructor() {
      this.pay = this.pay.bind(this);
    }
    pay() {}
  }
  class Webhook {
    state = Mode.Test;
    retries = -1;
    secret: string;
    constructor({ config }) {
      this.secret = config.secret;
      this.url = new URL(config.url);
    }
  }

  return { Pin, Member, Payment, Card, Sealed, Bound, Webhook };
}
