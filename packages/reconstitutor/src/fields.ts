import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { declaresPrivate, isMapped } from '@mikro-inject/orm/internals';

/** Reads a field that is `private` or `protected` in TypeScript. One that was never set is undefined. */
export function readField<T = unknown>(entity: object, name: string): T {
  assertReachable('read', entity, name);
  return Reflect.get(entity, name);
}

/** Writes a field that is `private`, `protected` or `readonly` in TypeScript, and creates it if need be. */
export function writeField(entity: object, name: string, value: unknown): void {
  assertReachable('write', entity, name);
  if (!Reflect.set(entity, name, value)) {
    throw unreachable('write', entity, name, 'the object is frozen or sealed, or the field is not writable.');
  }
}

function assertReachable(verb: string, entity: object, name: string): void {
  if (typeof entity !== 'object' || entity === null || typeof name !== 'string') {
    throw new MikroInjectError(
      'FIELD_UNREACHABLE',
      `${verb}Field needs an entity and a field name, but got ${describeValue(entity)} and ${describeValue(name)}.`,
    );
  }
  if (Object.hasOwn(entity, name) || isMapped(entity, name)) return;
  const reason = obstacleIn(Object.getPrototypeOf(entity), name);
  if (reason) throw unreachable(verb, entity, name, reason);
}

// Reading the source of a class is too slow to repeat for each row.
const obstacles = new WeakMap<object, Map<string, string | undefined>>();

function obstacleIn(prototype: object | null, name: string): string | undefined {
  if (prototype === null) return undefined;
  const known = obstacles.get(prototype) ?? new Map<string, string | undefined>();
  if (!known.has(name)) {
    known.set(name, ownObstacle(prototype, name) ?? obstacleIn(Object.getPrototypeOf(prototype), name));
    obstacles.set(prototype, known);
  }
  return known.get(name);
}

function ownObstacle(prototype: object, name: string): string | undefined {
  if (name.startsWith('#') || declaresPrivate(prototype.constructor, name)) {
    return (
      'JavaScript lets nothing outside the class reach a #private field. ' +
      "Declare it with TypeScript's `private` instead, or give the class a method for it."
    );
  }
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  if (descriptor?.get || descriptor?.set) {
    return 'it is an accessor, not a field. Pass the name of the field in which the accessor keeps its value.';
  }
  if (typeof descriptor?.value === 'function') return 'it is a method. Pass the name of a field.';
  return undefined;
}

function unreachable(verb: string, entity: object, name: string, reason: string): MikroInjectError {
  const owner = entity.constructor?.name ?? 'Object';
  return new MikroInjectError('FIELD_UNREACHABLE', `Cannot ${verb} ${owner}.${name}: ${reason}`);
}
