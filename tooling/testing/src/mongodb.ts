import { type EntityName, type MikroORM, MongoNamingStrategy } from '@mikro-orm/core';
import type { MongoConnection } from '@mikro-orm/mongodb';

/** Lets a model that was written for SQL run unchanged. One whose key is named `_id` passes `MongoNamingStrategy`. */
class IdAsKey extends MongoNamingStrategy {
  override propertyToColumnName(name: string): string {
    return name === 'id' ? '_id' : name;
  }
}

export async function mongoOptions(): Promise<object> {
  return { driver: (await import('@mikro-orm/mongodb')).MongoDriver, namingStrategy: IdAsKey };
}

const connectionOf = (orm: MikroORM): MongoConnection => orm.em.getConnection() as MongoConnection;

export async function createCollections(orm: MikroORM): Promise<void> {
  // MikroORM 6 has only the second name.
  const schema: MikroORM['schema'] & { createSchema?(): Promise<void> } = orm.schema;
  await (schema.createSchema ? schema.createSchema() : schema.create());
  countNumericKeys(orm);
}

export async function dropMongoDatabase(orm: MikroORM): Promise<void> {
  await connectionOf(orm).getDb().dropDatabase();
}

/** MongoDB generates only ObjectIds. A document that lacks its numeric key gets the next one, as a row would. */
function countNumericKeys(orm: MikroORM): void {
  const connection = connectionOf(orm);
  const lastKeys = new Map<unknown, number>();
  const giveKey = (entity: EntityName, document: { _id?: unknown }): void => {
    const meta = orm.getMetadata().find(entity)?.root;
    if (meta?.getPrimaryProps()[0]?.runtimeType !== 'number') return;
    const last = lastKeys.get(meta) ?? 0;
    document._id ??= last + 1;
    lastKeys.set(meta, Math.max(last, Number(document._id)));
  };
  const { insertOne, insertMany } = connection;
  Object.assign(connection, {
    insertOne(...args: Parameters<typeof insertOne>) {
      giveKey(args[0], args[1]);
      return insertOne.apply(connection, args);
    },
    insertMany(...args: Parameters<typeof insertMany>) {
      for (const document of args[1]) giveKey(args[0], document);
      return insertMany.apply(connection, args);
    },
  });
}
