import { type Creation, MikroInjectError } from '@mikro-inject/entity-factory';
import { EntityFactory, type EntityMetadata, helper } from '@mikro-orm/core';
import { isInHierarchy } from '../../metadata.ts';
import { ormMajor } from '../../require-internals.ts';
import { type Binding, binding } from '../binding.ts';
import { buildNew } from '../input/build-new.ts';
import { takesOf, withEmbeddedCopies, withholdTaken } from '../input/embedded-input.ts';
import { withStableOptions } from '../speed/stable-options.ts';
import { abandonHydration } from './abandon-hydration.ts';
import { becomeSubclass } from './become-subclass.ts';
import { buildInstance } from './build-instance.ts';

// The overridden methods are private only to TypeScript.
const MikroFactory: new (em: unknown) => any =
  ormMajor === 6 ? withStableOptions(EntityFactory) : EntityFactory;

/** MikroORM's factory, taking its instances from ours. Never constructed: existing ones are re-parented. */
export class InjectingFactory extends MikroFactory {
  declare [binding]: Binding;

  createEntity(data: any, meta: EntityMetadata, options: any): object {
    const bound = this[binding];
    const plan = bound.planFor(meta);
    if (!plan) return super.createEntity(data, meta, options);

    const entity = options.newEntity
      ? buildNew(this, plan, data, options)
      : buildInstance(bound, plan, { reason: reasonFor(meta, options), data });
    if (meta.virtual) return entity;

    // From here on, what MikroORM does with an instance of its own making.
    const wrapped: any = helper(entity);
    const schema = bound.em.getDriver().getSchemaName(meta, options);
    wrapped.__schema = schema;
    if (options.newEntity || meta.forceConstructor) {
      if (options.initialized) plan.trackRelations(entity, data);
      bound.pendingEntity = entity;
      bound.pendingData = data;
      return entity;
    }
    wrapped.__managed = true;
    wrapped.__processing = !meta.embeddable;
    if (options.merge || options.initialized) plan.trackRelations(entity, data);
    if (options.merge && plan.mayLeadBack(data)) this.registerKeys(entity, meta, data, options, schema);
    if (registersAllKeys(meta, data, options)) bound.freshRow = entity;
    return entity;
  }

  createEmbeddable(entityName: unknown, data: any, options?: any): object {
    if (!options?.newEntity) return super.createEmbeddable(entityName, data, options);
    // MikroORM copies an instance that it is given. Its values are not raw, and must not be derived again.
    if (data.__meta) return super.createEmbeddable(entityName, data, { ...options, isCopy: true });
    const embeddable = super.createEmbeddable(entityName, data, options);
    const takes = embeddable.__meta && takesOf(this[binding], embeddable.__meta);
    if (takes) withholdTaken(embeddable, data, takes);
    return embeddable;
  }

  /** Makes the entity findable before it is hydrated, since its relations may lead back to it. */
  registerKeys(entity: object, meta: any, data: any, options: any, schema: string | undefined): void {
    const { em } = this[binding];
    const { convertCustomTypes } = options;
    const unitOfWork: any = em.getUnitOfWork(false);
    this[binding].hydrator.hydrateReference(
      entity,
      meta,
      data,
      this,
      convertCustomTypes,
      options.schema,
      options.parentSchema,
    );
    unitOfWork.register(entity);
    for (const key of meta.root.targetKeys ?? []) {
      if (data[key] != null) unitOfWork.storeByKey(entity, key, data[key], schema, convertCustomTypes);
    }
  }

  findEntity(data: any, meta: EntityMetadata, options: any): object | undefined {
    const entity = super.findEntity(data, meta, options);
    if (!entity || (!options.refresh && entity instanceof meta.class)) return entity;
    const bound = this[binding];
    const plan = bound.planFor(meta);
    if (!plan) return entity;
    if (!(entity instanceof plan.entityClass) && (options.refresh || !helper(entity).__initialized)) {
      becomeSubclass(bound, plan, entity, { reason: reasonFor(meta, options), data });
    }
    if (options.refresh && (options.newEntity || meta.forceConstructor)) {
      bound.pendingEntity = entity;
      bound.pendingData = data;
    }
    return entity;
  }

  hydrate(entity: object, meta: EntityMetadata, data: any, options: any): void {
    const bound = this[binding];
    const isFreshRow = bound.freshRow === entity;
    if (isFreshRow) bound.freshRow = undefined;
    if (bound.pendingEntity === entity) {
      // MikroORM has dropped the values named like constructor parameters, thinking that it passed them.
      for (const name in bound.pendingData) if (!(name in data)) data[name] = bound.pendingData[name];
      bound.pendingEntity = bound.pendingData = undefined;
    }
    try {
      if (isFreshRow) this.hydrateRow(entity, meta, data, options);
      else
        super.hydrate(
          entity,
          meta,
          options.newEntity ? withEmbeddedCopies(bound, meta, data) : data,
          options,
        );
    } catch (error) {
      if (isFromBuilding(error, options)) abandonHydration(bound.em, entity, meta, data);
      throw error;
    }
  }

  /** `hydrate` for a new instance, without noting the loaded properties: registering it does that again. */
  hydrateRow(entity: object, meta: EntityMetadata, data: any, options: any): void {
    const { hydrator } = this[binding];
    const { convertCustomTypes, schema, normalizeAccessors } = options;
    const parentSchema = helper(entity).__schema;
    hydrator.hydrate(
      entity,
      meta,
      data,
      this,
      'full',
      false,
      convertCustomTypes,
      schema,
      parentSchema,
      normalizeAccessors,
    );
  }

  mergeData(meta: EntityMetadata, entity: object, data: any, options: any): void {
    try {
      super.mergeData(meta, entity, data, options);
    } catch (error) {
      if (isFromBuilding(error, options)) helper(entity).__processing = false;
      throw error;
    }
  }
}

/** In a hierarchy, a row also has the columns of other classes, which only `hydrate` notes as loaded. */
function registersAllKeys(meta: EntityMetadata, data: any, options: any): boolean {
  if (!options.merge || !options.initialized || options.recomputeSnapshot) return false;
  return meta.simplePK && data[meta.primaryKeys[0] as string] != null && !isInHierarchy(meta);
}

function reasonFor(meta: EntityMetadata, options: any): Creation['reason'] {
  if (options.newEntity) return 'create';
  return options.initialized || meta.embeddable || meta.virtual ? 'load' : 'reference';
}

/** A constructor that is given input may throw anything, which is passed on as it is. */
function isFromBuilding(error: unknown, options: any): boolean {
  return error instanceof MikroInjectError || !!options?.newEntity;
}
