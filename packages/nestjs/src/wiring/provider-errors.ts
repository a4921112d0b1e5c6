import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import type { ModulesContainer } from '@nestjs/core';
import type { Provider } from './provider.ts';

/** Starts a message by saying who wants a provider: "Cannot build Invoice: its parameter 'rates' needs". */
export type Needer = () => string;

/** What TypeScript records for an interface, a union, a primitive or a function type. */
const erasedTypes: readonly string[] = ['Object', 'String', 'Number', 'Boolean', 'Array', 'Function', 'Date'];

export function describeToken(token: unknown): string {
  if (typeof token === 'function') return token.name;
  if (typeof token === 'string') return `'${token}'`;
  return typeof token === 'symbol' || typeof token === 'number' ? String(token) : describeValue(token);
}

export function missingProvider(needer: Needer, token: unknown): MikroInjectError {
  return new MikroInjectError('MISSING_DEPENDENCY', `${needer()} ${whatIsMissing(token)}`);
}

function whatIsMissing(token: unknown): string {
  if (token === undefined) {
    return (
      'a provider whose token is undefined. Put @Injectable() on the class and compile it with ' +
      'emitDecoratorMetadata, or name the token with @Inject(). After a circular import, use forwardRef().'
    );
  }
  if (typeof token === 'function' && erasedTypes.includes(token.name)) {
    return (
      `${token.name}, which is all that TypeScript recorded of its type. Name the provider with ` +
      "@Inject(token). If the parameter is the entity's data, register the class with the takes option."
    );
  }
  return (
    `${describeToken(token)}, which no module of the application provides. Add it to a module's ` +
    'providers, or mark the dependency @Optional().'
  );
}

export function ambiguousProvider(
  needer: Needer,
  rivals: readonly Provider[],
  modules: ModulesContainer,
): MikroInjectError {
  // Each call of a dynamic module's method makes a module of the same name, which only its importer tells apart.
  const describe = ({ module }: Provider): string => {
    if (rivals.filter((rival) => rival.module.name === module.name).length === 1) return module.name;
    const importers = [...modules.values()].filter(({ imports }) => imports.has(module));
    return `the ${module.name} that ${importers.map(({ name }) => name).join(', ')} imports`;
  };
  return new MikroInjectError(
    'AMBIGUOUS_DEPENDENCY',
    `${needer()} ${describeToken(rivals[0]?.token)}, of which ` +
      `${rivals.map(describe).join(' and ')} each have their own. Provide it in one module ` +
      'and export it to the others, or give the right one a token of its own with useExisting.',
  );
}

export function transientProvider(needer: Needer, { token }: Provider): MikroInjectError {
  return new MikroInjectError(
    'TRANSIENT_DEPENDENCY',
    `${needer()} ${describeToken(token)}, which is transient. Nest makes those asynchronously, and entities ` +
      'are built synchronously. Give it another scope, or inject a provider that holds one.',
  );
}

export function providerNotReady(needer: Needer, { token, isPromised }: Provider): MikroInjectError {
  const fix = isPromised
    ? 'Its useValue is a promise: return that from a useFactory instead, so that Nest awaits it.'
    : 'Move this work from a constructor or useFactory to onModuleInit(), or inject that provider there too, ' +
      'so that Nest makes it first.';
  return new MikroInjectError(
    'PROVIDER_NOT_READY',
    `${needer()} ${describeToken(token)}, which Nest has not made yet. ${fix}`,
  );
}
