import { type Creation, MikroInjectError } from '@mikro-inject/entity-factory';
import type { OpenEntity } from '../../private-members.ts';
import type { Binding } from '../binding.ts';
import { converted } from '../input/build-new.ts';
import { takesOf } from '../input/embedded-input.ts';
import { watchReads } from '../input/watch-reads.ts';
import type { BuildOptions, OpenFactory } from '../open-members.ts';
import { buildInstance, callFactory, failure } from './build-instance.ts';
import type { ClassPlan } from './class-plan.ts';

/**
 * Builds a row whose class has properties that only its constructor fills. Plain MikroORM would have passed it
 * their values. If the factory does not, they are set here, or the next flush would empty their columns.
 */
export function buildWithUnhydrated(
  mikroFactory: OpenFactory,
  bound: Binding,
  plan: ClassPlan,
  creation: Creation,
  options: BuildOptions,
): OpenEntity {
  let keys: ReadonlySet<string> | undefined;
  const entity = buildInstance(bound, plan, creation, () => {
    const call = watchReads(creation, (watched) => callFactory(bound, plan, watched));
    keys = call.keys;
    return call.result;
  });
  for (const { name, getter, setter } of plan.unhydrated) {
    const value = creation.data[name];
    if (value === undefined) continue;
    if (!getter || setter) {
      if (keys?.has(name) && entity[name] !== undefined) continue;
      if (!Reflect.set(entity, name, converted(mikroFactory, plan.meta, name, value, options)))
        throw failure(bound, plan, notFilled(plan, name));
      continue;
    }
    // A getter that the constructor has no parameter for computes its value from other columns.
    const isExpected = [takesOf(bound, plan.meta), plan.meta.constructorParams].some((names) =>
      names?.includes(name),
    );
    if (isExpected && !keys?.has(name)) throw failure(bound, plan, notFilled(plan, name));
  }
  return entity;
}

function notFilled({ meta }: ClassPlan, name: string): MikroInjectError {
  return new MikroInjectError(
    'COLUMN_NOT_FILLED',
    `Cannot build a stored ${meta.className}: only its constructor can fill '${name}', which has hydrate: false and ` +
      `no setter, and the next flush would empty the column. Have its factory pass creation.data.${name} to the ` +
      'constructor, or give the property a setter.',
  );
}
