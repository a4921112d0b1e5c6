import { MikroInjectError } from '@mikro-inject/entity-factory';
import { type EntityMetadata, WrappedEntity } from '@mikro-orm/core';
import { recordOf } from '../../entity-record.ts';
import { type EntityRecord, type Fields, type OpenEntity, opened } from '../../private-members.ts';
import { ormMajor } from '../../require-internals.ts';

// On MikroORM 7 the accessor of a one-way relation only keeps its value in the helper's `__data`, which
// MikroORM edits when the target is deleted or a transaction is merged. Turning a declared field into an
// accessor makes V8 store the entity as a hash table, so that waits until something reaches for `__data`.

type Accessors = ReadonlyMap<string, PropertyDescriptor>;

// Not #private: the base constructor already assigns `__data`.
const data = Symbol('mikro-inject.data');
const deferred = Symbol('mikro-inject.deferred');
const sealedFields = Symbol('mikro-inject.sealedFields');

interface OpenHelper {
  readonly entity: Fields;
}

/** What the helpers of one class in one ORM have in common, which is their constructor's other parameters. */
type Shared = Record<'hydrator' | 'pkGetter' | 'pkSerializer' | 'pkGetterConverted', unknown>;

const MikroHelper = opened<new (entity: object, ...shared: unknown[]) => OpenHelper>(WrappedEntity);

class DeferringHelper extends MikroHelper {
  declare [data]: Fields;
  declare [deferred]: Accessors | undefined;
  declare [sealedFields]: readonly string[] | undefined;

  get __data(): Fields {
    if (this[deferred]) this.defineDeferred(this[deferred]);
    return this[data];
  }

  set __data(values: Fields) {
    if (this[deferred]) this.defineDeferred(this[deferred]);
    const names = this[sealedFields];
    if (!names) {
      this[data] = values;
      return;
    }
    for (const name of names) {
      // MikroORM goes on to read the former values from the former object.
      Object.defineProperty(this[data], name, { value: this.entity[name] });
      writeField(this.entity, name, values[name]);
    }
    this[data] = backedByFields(values, this.entity, names);
  }

  defineDeferred(accessors: Accessors): void {
    const { entity } = this;
    this[deferred] = undefined;
    const sealed: string[] = [];
    for (const [name, accessor] of accessors) {
      const own = Object.getOwnPropertyDescriptor(entity, name);
      if (!own || own.get) continue;
      if (!own.configurable) sealed.push(name);
      else Object.defineProperty(entity, name, accessor)[name] = own.value;
    }
    if (sealed.length === 0) return;
    this[sealedFields] = sealed;
    this[data] = backedByFields(this[data], entity, sealed);
  }
}

/** A sealed entity's fields cannot become accessors, so it is `values` that follows them. */
function backedByFields(values: Fields, entity: Fields, names: readonly string[]): Fields {
  for (const name of names) {
    Object.defineProperty(values, name, {
      get: () => entity[name],
      set: (value) => writeField(entity, name, value),
      enumerable: true,
      configurable: true,
    });
  }
  return new Proxy(values, {
    deleteProperty: (target, name) =>
      names.includes(name as string)
        ? Reflect.set(target, name, undefined)
        : Reflect.deleteProperty(target, name),
  });
}

function writeField(entity: Fields, name: string, value: unknown): void {
  if (entity[name] !== value && !Reflect.set(entity, name, value)) throw frozen(entity, name);
}

/** Unlike `helper(entity)`, it does not make one. */
export function ownHelperOf(entity: object): EntityRecord | undefined {
  return Object.hasOwn(entity, '__helper') ? recordOf(entity) : undefined;
}

/** Returns `helper` for one class, which gives a fresh instance a deferring helper where that saves anything. */
export function helperGetter(meta: EntityMetadata): (entity: OpenEntity) => EntityRecord {
  if (ormMajor === 6) return recordOf;
  const { trackingProps, definedProperties } = meta;
  if (trackingProps.length === 0 || trackingProps.some(({ name }) => definedProperties[name]))
    return recordOf;
  // A MikroORM that declared `__data` as a field would hide the accessor.
  if (WrappedEntity.length !== 5 || Object.hasOwn(new DeferringHelper({}), '__data')) return recordOf;

  let model: { meta: EntityMetadata; shared: unknown[] } | undefined;
  return (entity) => {
    const existing = ownHelperOf(entity);
    if (existing) return existing;
    // Each ORM that discovers the class gives its helpers other arguments.
    if (model?.meta !== entity.__meta) {
      const { hydrator, pkGetter, pkSerializer, pkGetterConverted } = opened<Shared>(
        recordOf(Object.create(meta.prototype)),
      );
      model = { meta: entity.__meta, shared: [hydrator, pkGetter, pkSerializer, pkGetterConverted] };
    }
    const value = new DeferringHelper(entity, ...model.shared);
    Object.defineProperty(entity, '__helper', { value, enumerable: false, configurable: true });
    return opened(value);
  };
}

/** Says whether `wrapped` will turn its entity's fields of these names into these accessors when it has to. */
export function deferAccessors(wrapped: object, accessors: Accessors): boolean {
  if (!(wrapped instanceof DeferringHelper)) return false;
  wrapped[deferred] = accessors;
  return true;
}

function frozen(entity: object, name: string): MikroInjectError {
  return new MikroInjectError(
    'ENTITY_SEALED',
    `MikroORM cannot update ${entity.constructor.name}.${name}, because the entity was frozen after ` +
      'it was built. Freeze a copy instead, such as wrap(entity).toObject(), or clear the entity manager first.',
  );
}
