import { type Creation, MikroInjectError } from '@mikro-inject/entity-factory';
import { EntityFactory, type EntityMetadata, type EntityName } from '@mikro-orm/core';
import { metaOf, recordOf } from '../../entity-record.ts';
import { isInHierarchy } from '../../metadata.ts';
import { type Fields, type OpenEntity, opened, type Subclassable } from '../../private-members.ts';
import { ormMajor } from '../../require-internals.ts';
import { type Binding, binding } from '../binding.ts';
import { buildNew } from '../input/build-new.ts';
import { takesOf, withEmbeddedCopies, withholdTaken } from '../input/embedded-input.ts';
import { embeddablesOf, isReplacing, replacing, unchangedIn } from '../input/replaced-embeddables.ts';
import { type BuildOptions, type OpenFactory, targetKeysOf } from '../open-members.ts';
import { withStableOptions } from '../speed/stable-options.ts';
import { abandonHydration, stopRecomputing } from './abandon-hydration.ts';
import { becomeSubclass } from './become-subclass.ts';
import { buildInstance, isFailure } from './build-instance.ts';
import { buildWithUnhydrated } from './build-with-unhydrated.ts';
import { holdsConvertedValues } from './cached-results.ts';

const PlainFactory = opened<Subclassable<OpenFactory>>(EntityFactory);
const MikroFactory = ormMajor === 6 ? withStableOptions(PlainFactory) : PlainFactory;

/** MikroORM's factory, taking its instances from ours. Never constructed: existing ones are re-parented. */
export class InjectingFactory extends MikroFactory {
  declare [binding]: Binding;

  override createEntity(data: Fields, meta: EntityMetadata, options: BuildOptions): OpenEntity {
    const bound = this[binding];
    const count = ++bound.instanceCount;
    if (meta.virtual && holdsConvertedValues(data)) options.convertCustomTypes = false;
    const plan = bound.planFor(meta);
    if (!plan) return super.createEntity(data, meta, options);

    let entity: OpenEntity;
    if (options.newEntity) entity = buildNew(this, bound, plan, data, options);
    else {
      const creation = { reason: reasonFor(meta, options), data };
      entity =
        plan.unhydrated.length > 0
          ? buildWithUnhydrated(this, bound, plan, creation, options)
          : buildInstance(bound, plan, creation);
      // The factory used the entity manager, and may have been given an instance for this very row.
      if (bound.instanceCount !== count && options.merge && !meta.virtual && !meta.embeddable) {
        const earlier = this.findEntity(data, meta, options);
        if (earlier) return this.expectAll(earlier, data);
      }
    }
    if (meta.virtual) return entity;

    // From here on, what MikroORM does with an instance of its own making.
    const record = recordOf(entity);
    record.__schema = bound.em.getDriver().getSchemaName(meta, options);
    if (options.newEntity || meta.forceConstructor) {
      if (options.initialized) plan.trackRelations(entity, data);
      if (options.merge && !options.newEntity) {
        bound.unregisteredRows ??= new Map();
        bound.unregisteredRows.set(entity, () => this.registerKeys(entity, meta, data, options));
      }
      return this.expectAll(entity, data);
    }
    record.__managed = true;
    record.__processing = !meta.embeddable;
    if (options.merge || options.initialized) plan.trackRelations(entity, data);
    if (options.merge) this.registerKeys(entity, meta, data, options);
    if (registersAllKeys(meta, data, options)) bound.freshRow = entity;
    return entity;
  }

  /** MikroORM is about to drop the values named like constructor parameters, thinking that it passed them. */
  expectAll(entity: OpenEntity, data: Fields): OpenEntity {
    this[binding].pendingEntity = entity;
    this[binding].pendingData = data;
    return entity;
  }

  override createEmbeddable(entityName: EntityName, data: Fields, options?: BuildOptions): OpenEntity {
    if (!options?.newEntity) return super.createEmbeddable(entityName, data, options);
    const bound = this[binding];
    // MikroORM copies an instance that it is given. Its values are not raw, and must not be derived again.
    if (metaOf(data)) return super.createEmbeddable(entityName, data, { ...options, isCopy: true });
    let unchanged: readonly string[] = [];
    if (isReplacing()) {
      const meta = this.processDiscriminatorColumn(bound.em.getMetadata().get(entityName), data);
      const found = unchangedIn(data, meta, takesOf(bound, meta) ?? []);
      if (found.isCopy) return super.createEmbeddable(entityName, data, { ...options, isCopy: true });
      unchanged = found.keys;
    }
    const embeddable = super.createEmbeddable(entityName, data, options);
    const meta = metaOf(embeddable);
    const taken = meta && takesOf(bound, meta)?.filter((key) => !unchanged.includes(key));
    if (taken) withholdTaken(embeddable, data, taken);
    return embeddable;
  }

  /** Makes the entity findable before it is hydrated: a relation, a constructor or a listener may ask for it. */
  registerKeys(entity: OpenEntity, meta: EntityMetadata, data: Fields, options: BuildOptions): void {
    const { em, hydrator } = this[binding];
    const { convertCustomTypes, schema, parentSchema } = options;
    const unitOfWork = em.getUnitOfWork(false);
    hydrator.hydrateReference(entity, meta, data, this, convertCustomTypes, schema, parentSchema);
    unitOfWork.register<object>(entity);
    const targetKeys = targetKeysOf(meta);
    if (!targetKeys) return;
    for (const key of targetKeys) {
      if (data[key] != null)
        unitOfWork.storeByKey(entity, key, data[key], recordOf(entity).__schema, convertCustomTypes);
    }
  }

  override findEntity(data: Fields, meta: EntityMetadata, options: BuildOptions): OpenEntity | undefined {
    const bound = this[binding];
    if (bound.factoryDepth > 0 && bound.unregisteredRows) {
      const rows = bound.unregisteredRows;
      bound.unregisteredRows = undefined;
      for (const register of rows.values()) register();
    }
    const entity = super.findEntity(data, meta, options);
    if (!entity || (!options.refresh && isInstance(entity, meta))) return entity;
    const plan = bound.planFor(meta);
    if (!plan) return entity;
    if (!isInstance(entity, meta) && (options.refresh || !recordOf(entity).__initialized)) {
      becomeSubclass(bound, plan, entity, { reason: reasonFor(meta, options), data });
    }
    if (options.refresh && (options.newEntity || meta.forceConstructor)) this.expectAll(entity, data);
    return entity;
  }

  override hydrate(entity: OpenEntity, meta: EntityMetadata, data: Fields, options: BuildOptions): void {
    const bound = this[binding];
    const isFreshRow = bound.freshRow === entity;
    if (isFreshRow) bound.freshRow = undefined;
    if (bound.pendingEntity === entity) {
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
      if (options.recomputeSnapshot) stopRecomputing((failing) => super.hydrate(entity, meta, data, failing));
      if (isFromBuilding(error, options)) abandonHydration(bound.em, entity, meta, data);
      throw error;
    } finally {
      bound.unregisteredRows?.delete(entity);
    }
  }

  /** `hydrate` for a new instance, without noting the loaded properties: registering it does that again. */
  hydrateRow(entity: OpenEntity, meta: EntityMetadata, data: Fields, options: BuildOptions): void {
    const { convertCustomTypes, schema, normalizeAccessors } = options;
    const parentSchema = recordOf(entity).__schema;
    this[binding].hydrator.hydrate(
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

  override mergeData(meta: EntityMetadata, entity: OpenEntity, data: Fields, options?: BuildOptions): void {
    try {
      if (!options?.newEntity) super.mergeData(meta, entity, data, options);
      else replacing(embeddablesOf(entity), () => super.mergeData(meta, entity, data, options));
    } catch (error) {
      if (isFromBuilding(error, options)) recordOf(entity).__processing = false;
      throw error;
    }
  }
}

function isInstance(entity: object, meta: EntityMetadata): boolean {
  return entity instanceof meta.class;
}

/** In a hierarchy, a row also has the columns of other classes, which only `hydrate` notes as loaded. */
function registersAllKeys(meta: EntityMetadata, data: Fields, options: BuildOptions): boolean {
  if (!options.merge || !options.initialized || options.recomputeSnapshot) return false;
  return meta.simplePK && data[meta.primaryKeys[0] as string] != null && !isInHierarchy(meta);
}

function reasonFor(meta: EntityMetadata, options: BuildOptions): Creation['reason'] {
  if (options.newEntity) return 'create';
  return options.initialized || meta.embeddable || meta.virtual ? 'load' : 'reference';
}

/** A constructor that is given input may throw anything, which is passed on as it is. */
function isFromBuilding(error: unknown, options: BuildOptions | undefined): boolean {
  return error instanceof MikroInjectError || isFailure(error) || !!options?.newEntity;
}
