import type { EntityClass } from '@mikro-inject/entity-factory';
import { sourceOf } from '@mikro-inject/entity-factory/internals';
import { type EntityMetadata, EntitySchema } from '@mikro-orm/core';
import { serviceHider } from '../../../constructors/hide-services.ts';
import { type DefaultsReset, defaultsReset } from '../resetting/reset-defaults.ts';
import { helperGetter } from '../speed/deferring-helper.ts';
import { leadBackTest } from '../speed/may-lead-back.ts';
import { relationTracker } from '../speed/track-relations.ts';

/** Everything about building a class that does not depend on the factory or the row. */
export interface ClassPlan {
  readonly meta: EntityMetadata;
  readonly entityClass: EntityClass;
  readonly resetDefaults: DefaultsReset;
  readonly trackRelations: (entity: any, data: any) => void;
  readonly helperOf: (entity: any) => any;
  readonly mayLeadBack: (data: any) => boolean;
  readonly hideServices: (entity: any, isNew: boolean) => void;
}

const plans = new WeakMap<EntityMetadata, ClassPlan | null>();

/** MikroORM invents classes for pivot tables and for unions of embeddables. No factory is asked for those. */
export function userClassOf(meta: EntityMetadata): EntityClass | undefined {
  const entityClass = meta.class as EntityClass | undefined;
  if (!entityClass || meta.polymorphs || (meta.pivotTable && isInvented(entityClass))) return undefined;
  return entityClass;
}

function isInvented(entityClass: EntityClass): boolean {
  return sourceOf(entityClass) === sourceOf(new EntitySchema({ name: 'Pivot' }).init().meta.class);
}

export function planOf(meta: EntityMetadata): ClassPlan | null {
  let plan = plans.get(meta);
  if (plan === undefined) {
    const entityClass = userClassOf(meta);
    plan = !entityClass
      ? null
      : {
          meta,
          entityClass,
          resetDefaults: defaultsReset(meta),
          trackRelations: relationTracker(meta),
          helperOf: helperGetter(meta),
          mayLeadBack: leadBackTest(meta),
          hideServices: serviceHider(entityClass, new Set(Object.keys(meta.properties))),
        };
    plans.set(meta, plan);
  }
  return plan;
}
