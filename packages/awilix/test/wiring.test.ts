import { AwilixEntityFactory, asEntityFactory, providedByScope } from '@mikro-inject/awilix';
import { MikroInjectError } from '@mikro-inject/entity-factory';
import { awilixMajor } from '@mikro-inject/testing';
import { AwilixResolutionError, asClass, asFunction, asValue, createContainer } from 'awilix';
import { describe, expect, test } from 'vitest';
import { openWith, schemaOf } from './shop.ts';

class Invoice {
  constructor({ clock, taxRates }) {
    this.services = [clock, taxRates];
  }
}
class InvoiceFactory {
  constructor({ clock, taxRates }) {
    this.create = () => new Invoice({ clock, taxRates });
  }
}
const clock = asValue('C');
const taxRates = asValue('T');

const failure = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

describe('start-up fails for', () => {
  test.each([
    [
      'a missing dependency',
      'MISSING_DEPENDENCY',
      /Invoice: its constructor needs 'taxRates'.*providedByScope/,
      () => ({ clock, invoices: asEntityFactory(Invoice) }),
    ],
    [
      "a hand-written factory's missing dependency",
      'MISSING_DEPENDENCY',
      /Invoice: its factory 'invoices' needs 'taxRates'/,
      () => ({ clock, invoices: asEntityFactory(Invoice, InvoiceFactory) }),
    ],
    [
      'two factories',
      'DUPLICATE_FACTORY',
      /Invoice.*'one' and 'two'/,
      () => ({ clock, taxRates, one: asEntityFactory(Invoice), two: asEntityFactory(Invoice) }),
    ],
    [
      'a factory without create',
      'NOT_A_FACTORY',
      /Invoice: 'invoices' resolves to/,
      () => ({ invoices: asEntityFactory(Invoice, class {}) }),
    ],
    [
      'an async factory function',
      'NOT_A_FACTORY',
      /Promise/,
      () => ({ invoices: asEntityFactory(Invoice, async () => ({})) }),
    ],
    [
      "a singleton factory that needs a request's value",
      'SINGLETON_NEEDS_SCOPE',
      /Invoice.*'taxRates'/,
      () => ({
        clock,
        taxRates: providedByScope(),
        invoices: asEntityFactory(Invoice, InvoiceFactory).singleton(),
      }),
    ],
  ])('%s', async (_, code, message, registrations) => {
    await expect(openWith([Invoice], registrations())).rejects.toEqual(failure(code, message));
  });

  // Older releases read the destructured names as parameters.
  test.runIf(awilixMajor >= 14)('CLASSIC injection into a destructured parameter', async () => {
    const registrations = { clock, taxRates, invoices: asEntityFactory(Invoice).classic() };
    await expect(openWith([Invoice], registrations)).rejects.toEqual(
      failure('RESOLUTION_FAILED', /Invoice.*PROXY/),
    );
  });

  test('a missing CLASSIC dependency, keeping the cause', async () => {
    class Post {
      constructor(clock, mailer) {
        this.services = [clock, mailer];
      }
    }
    const error = await openWith([Post], { clock, posts: asEntityFactory(Post).classic() }).catch(
      (thrown) => thrown,
    );
    expect(error).toBeInstanceOf(MikroInjectError);
    expect(error.message).toMatch(/Post.*'mailer'/);
    expect(error.cause).toBeInstanceOf(AwilixResolutionError);
  });
});

test('discovering an entity later checks its wiring too', async () => {
  class Post {}
  const { orm, container } = await openWith([Post], { clock });
  container.register({ invoices: asEntityFactory(Invoice) });
  expect(() => orm.discoverEntity(schemaOf(Invoice))).toThrow(failure('MISSING_DEPENDENCY', /taxRates/));
});

test('start-up builds no service, calls none, and calls no hand-written create', async () => {
  const calls = [];
  const ids = { next: () => calls.push('next') };
  class Post {
    constructor({ ids, requestId, local }) {
      this.numbers = [ids.next(), requestId, local.next()];
    }
  }
  class Note {}
  class NoteFactory {
    constructor({ ids }) {
      ids.next();
    }
    create() {
      calls.push('create');
    }
  }
  const { em } = await openWith([Post, Note], {
    ids: asValue(ids),
    requestId: asFunction(() => calls.push('requestId')),
    posts: asEntityFactory(Post).inject(() => ({ local: ids })),
    notes: asEntityFactory(Note, NoteFactory),
  });
  expect(calls).toEqual([]);
  em.create(Post, {});
  expect(calls).toEqual(['requestId', 'next', 'next']);
});

describe('the first entity fails for', () => {
  class Rates {
    constructor({ ratesUrl }) {
      this.url = ratesUrl;
    }
  }
  const throwing = asFunction(() => {
    throw new Error('no rates');
  });

  test.each([
    [
      "a service's missing dependency",
      'MISSING_DEPENDENCY',
      /Invoice: its dependency taxRates needs 'ratesUrl'/,
      { taxRates: asClass(Rates) },
    ],
    [
      'a lifetime leak in strict mode',
      'RESOLUTION_FAILED',
      /Invoice.*shorter lifetime/,
      { taxRates: asClass(Rates).singleton(), ratesUrl: asFunction(() => '') },
    ],
    ['a service that throws', 'FACTORY_THREW', /Invoice.*no rates/, { taxRates: throwing }],
  ])('%s', async (_, code, message, registrations) => {
    const { em } = await openWith(
      [Invoice],
      { clock, invoices: asEntityFactory(Invoice), ...registrations },
      { strict: true },
    );
    expect(() => em.create(Invoice, {})).toThrow(failure(code, message));
    expect(() => em.create(Invoice, {})).toThrow(expect.objectContaining({ cause: expect.any(Error) }));
  });

  test('a second factory in a scope', async () => {
    const { container } = await openWith([Invoice], { clock, taxRates, invoices: asEntityFactory(Invoice) });
    const em = container
      .createScope()
      .register({ other: asEntityFactory(Invoice) })
      .resolve('em');
    expect(() => em.create(Invoice, {})).toThrow(failure('DUPLICATE_FACTORY', /same name/));
  });
});

test.each([
  ['NOT_A_CLASS', () => asEntityFactory(undefined)],
  ['NOT_A_CLASS', () => asEntityFactory(schemaOf(class Post {}))],
  ['NOT_A_FACTORY', () => asEntityFactory(Invoice, undefined)],
  ['NOT_A_FACTORY', () => asEntityFactory(Invoice, { create() {} })],
  ['NOT_A_CONTAINER', () => new AwilixEntityFactory()],
  ['NOT_A_CONTAINER', () => new AwilixEntityFactory(createContainer().cradle)],
  ['UNSUPPORTED_CLASS', () => new AwilixEntityFactory(createContainer()).create(Invoice)],
])('%s is thrown at once (%#)', (code, action) => {
  expect(action).toThrow(expect.objectContaining({ code }));
});
