import type { Creation, EntityClass } from '@mikro-inject/entity-factory';
import { sourceOf } from '@mikro-inject/entity-factory/internals';
import { type EntityMetadata, type EntityProperty, EntitySchema } from '@mikro-orm/core';
import { serviceHider } from '../../../constructors/hide-services.ts';
import type { EntityRecord, Fields, OpenEntity } from '../../private-members.ts';
import { type DefaultsReset, defaultsReset, unhydratedProperties } from '../resetting/reset-defaults.ts';
import { helperGetter } from '../speed/deferring-helper.ts';
import { relationTracker } from '../speed/track-relations.ts';

/** Everything about building a class that does not depend on the factory or the row. */
export interface ClassPlan {
  readonly meta: EntityMetadata;
  readonly entityClass: EntityClass;
  readonly resetDefaults: DefaultsReset;
  readonly trackRelations: (entity: OpenEntity, data: Fields) => void;
  readonly helperOf: (entity: OpenEntity) => EntityRecord;
  /** The properties that plain MikroORM leaves to the constructor, and would flush if it left them empty. */
  readonly unhydrated: readonly EntityProperty[];
  readonly hideServices: (entity: OpenEntity, creation: Creation) => void;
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
          unhydrated: unhydratedProperties(meta),
          hideServices: serviceHider(entityClass, new Set(Object.keys(meta.properties))),
        };
    plans.set(meta, plan);
  }
  return plan;
}
