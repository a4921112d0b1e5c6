import { type Fields, isToOne, recordOf, valueOfProperty } from '@mikro-inject/orm/internals';
import { type EntityManager, type EntityProperty, type Platform, Reference, Utils } from '@mikro-orm/core';

/** Where an entity's row is. */
export interface Origin {
  readonly table: string;
  /** The parts of the primary key, as the entity holds them. */
  readonly key: unknown[];
  /** The same parts as the database holds them. */
  readonly storedKey: unknown[];
  /** The schema that an entity manager needs to work for this entity's tenant, unless that is the default. */
  readonly tenantSchema: string | undefined;
  /** Whether the table exists once, whichever the tenant. */
  readonly isShared: boolean;
}

export function originOf(em: EntityManager, entity: object): Origin {
  const { __meta: meta, __schema } = recordOf(entity);
  const isShared = !!meta.root.schema && meta.root.schema !== '*';
  const usual = em.config.get('schema') ?? em.getPlatform().getDefaultSchemaName();
  const schema = isShared || !__schema || __schema === '*' ? em.schema : __schema;
  const platform = em.getPlatform();
  const parts = keyOf(entity, platform);
  return {
    table: meta.root.tableName,
    key: parts.map(({ value }) => value),
    storedKey: parts.map(({ prop, value }) =>
      prop.customType ? prop.customType.convertToDatabaseValue(value, platform) : value,
    ),
    tenantSchema: schema && schema !== usual ? schema : undefined,
    isShared,
  };
}

export function hasRelationInKey(entity: object): boolean {
  return recordOf(entity).__meta.relations.some(({ primary }) => primary);
}

interface KeyPart {
  readonly prop: EntityProperty;
  readonly value: unknown;
}

function keyOf(entity: object, platform: Platform): KeyPart[] {
  const { __meta, __originalEntityData: stored } = recordOf(entity);
  return __meta.getPrimaryProps().flatMap((prop) => {
    const value = valueOfProperty(entity, prop.name);
    if (Utils.isEntity<object>(value, true)) return keyOf(Reference.unwrapReference(value), platform);
    if (value !== undefined && value !== null) return partsOf(prop, value);
    // Taking an item out of a collection empties its relation, even one that is part of its key.
    return partsOf(prop, stored?.[prop.name]).map(({ prop, value }) => ({
      prop,
      value:
        prop.customType && value !== undefined ? prop.customType.convertToJSValue(value, platform) : value,
    }));
  });
}

/** For a relation that is held as its key, which MikroORM keeps as a value, a list or an object. */
function partsOf(prop: EntityProperty, value: unknown): KeyPart[] {
  const props = isToOne(prop) ? prop.targetMeta?.getPrimaryProps() : undefined;
  if (!props) return [{ prop, value }];
  if (Utils.isPlainObject<Fields>(value)) return props.flatMap((part) => partsOf(part, value[part.name]));
  const values = [value].flat(Number.POSITIVE_INFINITY);
  const columns = props.flatMap((part) => partsOf(part, undefined));
  return columns.map((column, index) => ({ prop: column.prop, value: values[index] }));
}
