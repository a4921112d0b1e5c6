import { AwilixEntityFactory, asEntityFactory } from '@mikro-inject/awilix';
import { newEntity, withEntityFactory } from '@mikro-inject/orm';
import { defineEntity, type EntityManager, EntitySchema, MikroORM, p } from '@mikro-orm/sqlite';
import { asClass, createContainer } from 'awilix';
import { Hasher } from './hasher.ts';

export class ApiKey {
  id!: number;
  digest!: string;

  private constructor({ hasher }: { hasher: Hasher }, input?: { secret: string }) {
    if (input) this.digest = hasher.hash(input.secret);
  }

  static create(em: EntityManager, secret: string): ApiKey {
    return newEntity(em, ApiKey, { secret });
  }
}

const apiKeys = new EntitySchema<ApiKey>({
  class: ApiKey.prototype.constructor as new () => ApiKey,
  properties: { id: { type: 'number', primary: true }, digest: { type: 'string' } },
});

const DeviceSchema = defineEntity({
  name: 'Device',
  properties: { id: p.integer().primary(), pin: p.string() },
});

export class Device extends DeviceSchema.class {
  constructor({ hasher }: { hasher: Hasher }, input?: { pin: string }) {
    super();
    if (input) this.pin = hasher.hash(input.pin);
  }
}
DeviceSchema.setClass(Device);

export function start(dbName: string): Promise<MikroORM> {
  const container = createContainer({ strict: true }).register({
    hasher: asClass(Hasher).singleton(),
    apiKeyFactory: asEntityFactory(ApiKey).takes('secret'),
    deviceFactory: asEntityFactory(Device).takes('pin'),
  });
  const entityFactory = new AwilixEntityFactory(container);
  return MikroORM.init(withEntityFactory({ entities: [apiKeys, DeviceSchema], dbName, entityFactory }));
}
