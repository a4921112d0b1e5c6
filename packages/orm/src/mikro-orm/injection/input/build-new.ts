import type { Creation } from '@mikro-inject/entity-factory';
import { optionsOf } from '@mikro-inject/entity-factory/internals';
import { type EntityMetadata, type EntityProperty, ReferenceKind, Utils } from '@mikro-orm/core';
import { passingOnRejections } from '../../../constructors/rejected-input.ts';
import { metaOf } from '../../entity-record.ts';
import { propertyForKey } from '../../metadata.ts';
import type { Fields, OpenEntity } from '../../private-members.ts';
import type { Binding } from '../binding.ts';
import { buildInstance } from '../building/build-instance.ts';
import type { ClassPlan } from '../building/class-plan.ts';
import type { BuildOptions, OpenFactory } from '../open-members.ts';
import { warnOfInheritedTakes, watchingForOverwrites } from './warn-of-raw-values.ts';

/** Builds a new entity. The keys that its class takes leave `data`, which MikroORM goes on to assign. */
export function buildNew(
  mikroFactory: OpenFactory,
  bound: Binding,
  plan: ClassPlan,
  data: Fields,
  options: BuildOptions,
): OpenEntity {
  const build = (creation: Creation): OpenEntity =>
    passingOnRejections(creation, () => buildInstance(bound, plan, creation));
  const takes = optionsOf(bound.factory, plan.entityClass)?.takes;
  if (!takes) {
    warnOfInheritedTakes(bound.factory, plan);
    return watchingForOverwrites(plan, { reason: 'create', data }, [], build);
  }
  const whole = { ...data };
  const given = takes.filter((key) => Object.hasOwn(data, key));
  for (const key of given) delete data[key];
  if (options.isCopy) return build({ reason: 'create', data });
  const input = Object.fromEntries(
    given.map((key) => [key, converted(mikroFactory, plan.meta, key, whole[key], options)]),
  );
  return watchingForOverwrites(plan, { reason: 'create', data: whole, input }, takes, build);
}

/** The value as plain MikroORM would pass it to a constructor parameter named `key`. */
export function converted(
  mikroFactory: OpenFactory,
  meta: EntityMetadata,
  key: string,
  value: unknown,
  options: BuildOptions,
): unknown {
  const prop = propertyForKey(meta, key);
  if (!prop || value == null) return value;
  if (prop.kind === ReferenceKind.EMBEDDED) {
    const build = (item: unknown): unknown => embeddable(mikroFactory, prop, item, options);
    return Array.isArray(value) ? value.map(build) : build(value);
  }
  const { name } = prop;
  const oneParameter = { constructorParams: [name], properties: { [name]: prop } };
  return mikroFactory.extractConstructorParams(oneParameter, { [name]: value }, options)[0];
}

/** MikroORM would construct it and assign nothing, which loses what its constructor does not take. */
function embeddable(
  mikroFactory: OpenFactory,
  prop: EntityProperty,
  value: unknown,
  options: BuildOptions,
): unknown {
  if (!Utils.isObject<Fields>(value) || metaOf(value)) return value;
  const meta = mikroFactory.processDiscriminatorColumn(prop.targetMeta as EntityMetadata, value);
  const data = { ...value };
  const built = mikroFactory.createEntity(data, meta, options);
  mikroFactory.hydrate(built, meta, data, options);
  return built;
}
