import { AwilixEntityFactory, asEntityFactory } from '@mikro-inject/awilix';
import { asFunction, createContainer } from 'awilix';
import { expect, test } from 'vitest';

const names = [
  'rules',
  'disposalRules',
  "it's'. Container has been disposed.",
  'a -> b',
  'Resolution path: x',
  '',
];

function codeFor(name, register) {
  class Bin {
    constructor(cradle) {
      this.service = cradle.service;
    }
  }
  const container = createContainer({ strict: true }).register({
    bins: asEntityFactory(Bin),
    service: asFunction((cradle) => cradle[name]).singleton(),
  });
  register(container);
  try {
    new AwilixEntityFactory(container.createScope()).create(Bin);
  } catch ({ code }) {
    return code;
  }
}

test.each(names)('a service named %j does not decide the code', (name) => {
  expect([
    codeFor(name, () => {}),
    codeFor(name, (container) => container.register(name, asFunction(() => 1).scoped())),
    codeFor(name, (container) =>
      container.register(name, asFunction((cradle) => cradle.service).singleton()),
    ),
  ]).toEqual(['MISSING_DEPENDENCY', 'RESOLUTION_FAILED', 'RESOLUTION_FAILED']);
});
