import { type EntityProperty, helper, type Platform, Reference, ReferenceKind, Utils } from '@mikro-orm/core';
import { metaOf, recordOf } from '../../entity-record.ts';
import { type Fields, type OpenEntity, opened } from '../../private-members.ts';
import { hasOwner } from '../../properties/index.ts';
import type { Binding } from '../binding.ts';

// For a virtual entity MikroORM caches the instances, and would hand them, and their relations, to the next
// request with the services of this one. Their values are cached instead.

const isConverted = Symbol('mikro-inject.isConverted');

/** What to keep in the result cache in place of `result`. */
export function cacheable(binding: Binding, result: unknown): unknown {
  if (!Array.isArray(result) || !result.some((item) => belongsToRequest(binding, item))) return result;
  return result.map((item) =>
    Object.assign(withOwnValues(helper(item).toPOJO(), item), { [isConverted]: true }),
  );
}

/** MikroORM 6.4 would take the values in a cached result for the database's, and convert them again. */
export function holdsConvertedValues(data: Fields): boolean {
  return isConverted in data;
}

function belongsToRequest(binding: Binding, value: unknown): boolean {
  const meta = metaOf(value);
  if (!meta) return false;
  const entity = value as OpenEntity;
  return (
    !!binding.planFor(meta) ||
    hasOwner(entity) ||
    meta.props.some(({ name, kind, embedded }) => {
      if (kind === ReferenceKind.SCALAR || embedded) return false;
      // A related entity leads to its entity manager, and so to the request's factory.
      if (kind !== ReferenceKind.EMBEDDED) return entity[name] != null;
      return Utils.asArray(entity[name]).some((item) => belongsToRequest(binding, item));
    })
  );
}

/**
 * `toPOJO` gets keys, cycles and subclasses right, but puts embeddables and custom types through their serializers.
 * This gives `data` back the values that `entity` has.
 */
function withOwnValues(data: Fields, entity: OpenEntity): Fields {
  const { __meta, __platform } = recordOf(entity);
  const forJson: Fields = {};
  for (const prop of __meta.props) {
    const value = entity[prop.name];
    if (prop.embedded || value == null || !(prop.name in data || __meta.embeddable)) continue;
    data[prop.name] = ownValue(prop, value, data[prop.name]);
    if (prop.kind === ReferenceKind.SCALAR) forJson[prop.name] = jsonOf(prop, data[prop.name], __platform);
  }
  return withJsonForm(data, forJson);
}

function ownValue(prop: EntityProperty, value: unknown, serialised: unknown): unknown {
  if (prop.kind === ReferenceKind.SCALAR) return Utils.isScalarReference(value) ? value.unwrap() : value;
  if (prop.kind === ReferenceKind.EMBEDDED)
    return Array.isArray(value) ? value.map(embeddedData) : embeddedData(value);
  if (Utils.isCollection(value)) {
    const items = value.getItems(false);
    return Array.isArray(serialised)
      ? serialised.map((data, index) => relatedData(items[index], data))
      : serialised;
  }
  return relatedData(value, serialised);
}

function embeddedData(embeddable: unknown): unknown {
  const meta = metaOf(embeddable);
  if (!meta) return embeddable;
  const data: Fields = {};
  for (const { name, embedded } of meta.hydrateProps) {
    if (!embedded && (embeddable as Fields)[name] === null) data[name] = null;
  }
  return withOwnValues(data, embeddable as OpenEntity);
}

function relatedData(value: unknown, serialised: unknown): unknown {
  if (!Utils.isEntity(value, true)) return serialised;
  const entity = opened<OpenEntity>(Reference.unwrapReference(value));
  const record = recordOf(entity);
  if (record.__initialized && Utils.isPlainObject<Fields>(serialised))
    return withOwnValues(serialised, entity);
  // With `serialization.forceObject`, a serialised key would pass for a loaded row.
  return record.__meta.compositePK
    ? record.getPrimaryKeys()
    : ((Utils.isObject(serialised) ? undefined : serialised) ?? record.getPrimaryKey());
}

function jsonOf({ customType }: EntityProperty, value: unknown, platform: Platform): unknown {
  return customType && value != null ? customType.toJSON(value, platform) : value;
}

/** For a cache that stores JSON, which has no place for a value such as a `bigint`. */
function withJsonForm(data: Fields, forJson: Fields): Fields {
  return Object.defineProperty(data, 'toJSON', {
    value: () => ({ ...data, ...forJson }),
    configurable: true,
  });
}
