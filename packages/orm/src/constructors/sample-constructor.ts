import type { EntityClass } from '@mikro-inject/entity-factory';
import { isStandIn, StandIns } from '@mikro-inject/entity-factory/internals';
import { comparisonsIn } from './class-source.ts';
import { decidedByServices } from './decided-by-services.ts';
import { lineage } from './lineage.ts';

const maxParameters = 16;
const serviceAnswers = [undefined, -1, Number.MAX_SAFE_INTEGER];

/** What a constructor writes regardless of its services. */
export interface ConstructorSample {
  /** False when `new Class()` works, so that MikroORM has seen all this for itself. */
  readonly needsServices: boolean;
  /** The value that the property always starts with, or `undefined` if there is none. */
  constant(property: string): unknown;
  /** One value of the property, if it always starts with a value of the same type. */
  example(property: string): unknown;
}

const samples = new WeakMap<EntityClass, ConstructorSample>();

/** The sample that start-up took, if it took one. Later on, a constructor runs only to build entities. */
export function knownSample(entityClass: EntityClass): ConstructorSample | undefined {
  return samples.get(entityClass);
}

/** Runs the constructor with stand-ins that answer differently each time. Throws if it never gets through. */
export function sampleConstructor(entityClass: EntityClass): ConstructorSample {
  const started = Date.now();
  const { instances, serviceCount, hasOtherTests } = constructRepeatedly(entityClass);
  const finished = Date.now();
  const valuesOf = (property: string): unknown[] =>
    instances.map((instance) => attemptRead(instance, property));
  const observed = (property: string): unknown => {
    const [first, ...others] = valuesOf(property);
    const isNow = typeof first === 'number' && first >= started && first <= finished;
    return isNow || isStandIn(first) || others.some((value) => value !== first) ? undefined : first;
  };
  const needsServices = serviceCount > 0;
  const decided = hasOtherTests
    ? decidedByServices(entityClass, serviceCount, (property) => observed(property) !== undefined)
    : undefined;
  const sample: ConstructorSample = {
    needsServices,
    constant: (property) => (decided?.has(property) ? undefined : observed(property)),
    example(property) {
      const [first, ...others] = valuesOf(property);
      return isStandIn(first) || others.some((value) => typeOf(value) !== typeOf(first)) ? undefined : first;
    },
  };
  samples.set(entityClass, sample);
  return sample;
}

interface Runs {
  readonly instances: readonly object[];
  readonly serviceCount: number;
  readonly hasOtherTests?: boolean;
}

function constructRepeatedly(entityClass: EntityClass): Runs {
  let failure: unknown;
  const construct = (count: number, standIns: StandIns): object[] => {
    try {
      const services = Array.from({ length: count }, (_, index) => standIns.at(`${index}`));
      return [Reflect.construct(entityClass, services)];
    } catch (error) {
      failure = error;
      return [];
    }
  };

  const unaided = withoutStackTraces(() => construct(0, new StandIns()));
  if (unaided.length > 0)
    return { instances: [...unaided, ...construct(0, new StandIns())], serviceCount: 0 };
  const { literals, hasOtherTests } = comparisonsIn(entityClass);
  const answers = new Set([...serviceAnswers, ...literals]);
  let wantsServices = lineage(entityClass).some((ancestor) => ancestor.length > 0);
  // The fewest that will do, so that later parameters, which carry data, keep their own defaults.
  for (let count = 1; count <= maxParameters; count++) {
    const standIns = new StandIns();
    const run = (): object[] => [
      ...construct(count, standIns),
      ...[...answers].flatMap((answer) => construct(count, standIns.yielding(answer))),
    ];
    const instances = run();
    // Only a second instance can show that a value is not constant.
    if (instances.length === 1) instances.push(...run());
    if (instances.length > 0) return { instances, serviceCount: count, hasOtherTests };
    wantsServices ||= standIns.wereUsed;
  }
  if (wantsServices) throw failure;
  // It throws for a reason of its own, as it does in plain MikroORM.
  return { instances: [], serviceCount: 0 };
}

/** Most of the cost of a throw is its trace, and start-up may have hundreds of classes to look at. */
function withoutStackTraces<T>(run: () => T): T {
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return run();
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

function typeOf(value: unknown): string {
  return isStandIn(value) ? 'stand-in' : Object.prototype.toString.call(value);
}

export function attemptRead(instance: object, property: string): unknown {
  try {
    return Reflect.get(instance, property);
  } catch {
    // A getter that needs loaded data has no starting value.
    return undefined;
  }
}
