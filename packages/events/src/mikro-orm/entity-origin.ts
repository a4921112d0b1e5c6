import { recordOf } from '@mikro-inject/orm/internals';
import { type EntityManager, Reference, Utils } from '@mikro-orm/core';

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
  const key: unknown[] = [];
  const storedKey: unknown[] = [];
  const addKeyOf = (owner: any): void => {
    for (const prop of owner.__meta.getPrimaryProps()) {
      const part = owner[prop.name];
      if (Utils.isEntity(part, true)) addKeyOf(Reference.unwrapReference(part));
      else {
        key.push(part);
        storedKey.push(
          prop.customType ? prop.customType.convertToDatabaseValue(part, em.getPlatform()) : part,
        );
      }
    }
  };
  addKeyOf(entity);
  const tenantSchema = schema && schema !== usual ? schema : undefined;
  return { table: meta.root.tableName, key, storedKey, tenantSchema, isShared };
}
