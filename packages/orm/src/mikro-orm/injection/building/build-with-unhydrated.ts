import type { Creation } from '@mikro-inject/entity-factory';
import type { OpenEntity } from '../../private-members.ts';
import type { Binding } from '../binding.ts';
import { converted } from '../input/build-new.ts';
import { watchReads } from '../input/watch-reads.ts';
import type { BuildOptions, OpenFactory } from '../open-members.ts';
import { buildInstance, callFactory } from './build-instance.ts';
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
  for (const { name } of plan.unhydrated) {
    const value = creation.data[name];
    if (value === undefined || (keys?.has(name) && entity[name] !== undefined)) continue;
    entity[name] = converted(mikroFactory, plan.meta, name, value, options);
  }
  return entity;
}
