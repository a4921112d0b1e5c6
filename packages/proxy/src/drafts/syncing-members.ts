import { AsyncLocalStorage } from 'node:async_hooks';
import { isThenable } from '@mikro-inject/entity-factory/internals';
import { descriptorOf, memberNames, prototypesOf } from '../class-members.ts';
import type { Pair } from '../linking/link.ts';
import { metadataOf, propertiesOf } from '../mapping.ts';
import { syncToEntity } from './sync.ts';

interface Call {
  /** Cleared when the call ends. */
  proxy: object | undefined;
  readonly caller: Call | undefined;
}

// Tells a nested call from a concurrent one.
const calls = new AsyncLocalStorage<Call>();

/** Wraps the methods and setters in `syncMethods`. */
export function syncingMembers(pair: Pair): Map<string, PropertyDescriptor> {
  const { proxy, registration } = pair;
  const { prototype } = registration.proxyClass;
  const members = new Map<string, PropertyDescriptor>();
  for (const name of registration.syncMethods.flatMap((name) =>
    name === 'setters' ? settersOf(pair) : name,
  )) {
    const field: unknown = Object.getOwnPropertyDescriptor(proxy, name)?.value;
    if (typeof field !== 'function' && descriptorOf(prototype, name)?.set) {
      members.set(name, {
        get: () => Reflect.get(prototype, name, proxy),
        set: (value) => thenSync(proxy, () => Reflect.set(prototype, name, value, proxy)),
      });
    } else {
      const value = (...args: unknown[]) =>
        thenSync(proxy, () => Reflect.apply(field ?? Reflect.get(prototype, name, proxy), proxy, args));
      members.set(name, { value, writable: true, configurable: true });
    }
  }
  return members;
}

function settersOf({ entity, proxy, registration }: Pair): string[] {
  const { prototype } = registration.proxyClass;
  const properties = propertiesOf(metadataOf(entity));
  return memberNames([proxy, ...prototypesOf(prototype)]).filter((name) => {
    const member = descriptorOf(prototype, name) ?? Object.getOwnPropertyDescriptor(proxy, name);
    if (!member?.set) return /^set\p{Lu}/u.test(name) && typeof member?.value === 'function';
    // MikroORM puts a lone setter on the prototype for most mapped properties.
    return member.get || !properties.has(name) || registration.overrides.has(name);
  });
}

function thenSync(proxy: object, run: () => unknown): unknown {
  const call: Call = { proxy, caller: calls.getStore() };
  const succeed = (result: unknown) => {
    call.proxy = undefined;
    // A method that called this one may still throw, and then nothing must have been synced.
    if (!isRunning(call.caller, proxy)) syncToEntity(proxy);
    return result;
  };
  const fail = (error: unknown) => {
    call.proxy = undefined;
    throw error;
  };
  let result: unknown;
  try {
    result = calls.run(call, run);
  } catch (error) {
    fail(error);
  }
  return isThenable(result) ? result.then(succeed, fail) : succeed(result);
}

function isRunning(call: Call | undefined, proxy: object): boolean {
  return call !== undefined && (call.proxy === proxy || isRunning(call.caller, proxy));
}
