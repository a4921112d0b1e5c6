import { MikroInjectError } from '@mikro-inject/entity-factory';
import { EntitySchema } from '@mikro-orm/core';
import { bigSerialType } from '../mikro-orm/sql.ts';

export interface OutboxOptions {
  /** The default is `outbox`. */
  readonly tableName?: string;
  /** The default is the ORM's. One table serves all tenants, so this cannot be `*`. */
  readonly schema?: string;
}

const places = new WeakMap<object, OutboxOptions & { readonly tableName: string }>();

/**
 * The outbox table, as an entity that MikroORM's schema generator and migrations create.
 *
 * ```ts
 * const outbox = defineOutbox();
 * MikroORM.init({ entities: [Order, outbox], extensions: [publishing(events, { outbox })] });
 * ```
 */
export function defineOutbox({ tableName = 'outbox', schema }: OutboxOptions = {}): EntitySchema {
  for (const name of schema === undefined ? [tableName] : [tableName, schema]) {
    if (typeof name === 'string' && /^[\p{L}\p{N}_$-]{1,50}$/u.test(name)) continue;
    throw new MikroInjectError(
      'INVALID_PUBLISHING',
      `defineOutbox() cannot use the name '${String(name)}'. Give tableName and schema up to 50 letters, digits, ` +
        'hyphens or underscores each. One table serves all tenants, so the schema cannot be a wildcard.',
    );
  }
  // Users' databases hold these columns. Each is named here, so that no naming strategy can change it.
  const column = (fieldName: string, type: string, more?: object) => ({ fieldName, type, ...more });
  const nullable = { nullable: true };
  const entity = new EntitySchema<Record<string, unknown>>({
    name: `Outbox_${[schema, tableName].filter(Boolean).join('_').replace(/\W/g, '_')}`,
    tableName,
    schema,
    properties: {
      seq: { fieldName: 'seq', type: bigSerialType(), primary: true, autoincrement: true },
      version: column('version', 'smallint'),
      eventId: column('event_id', 'string', { length: 36 }),
      type: column('type', 'string', { length: 200 }),
      payload: column('payload', 'text'),
      raisedAt: column('raised_at', 'bigint'),
      entityTable: column('entity_table', 'string', { length: 200 }),
      entityKey: column('entity_key', 'text'),
      entitySchema: column('entity_schema', 'string', { length: 200, ...nullable }),
      context: column('context', 'text', nullable),
      handler: column('handler', 'string', { length: 200 }),
      lane: column('lane', 'string', { length: 32 }),
      origin: column('origin', 'bigint', { defaultRaw: '0' }),
      dueAt: column('due_at', 'bigint', nullable),
      waitsFor: column('waits_for', 'bigint', nullable),
      lease: column('lease', 'string', { length: 36, ...nullable }),
      attempts: column('attempts', 'integer', { default: 0 }),
      error: column('error', 'text', nullable),
      parkedAt: column('parked_at', 'bigint', nullable),
    },
    indexes: [
      { name: `${tableName}_due`, properties: ['dueAt', 'seq'] },
      { name: `${tableName}_lane`, properties: ['lane', 'origin', 'seq'] },
      { name: `${tableName}_waits`, properties: ['waitsFor'] },
    ],
  });
  places.set(entity, { tableName, schema });
  return entity;
}

/** Undefined for anything that `defineOutbox` did not return. */
export function placeOf(outbox: object): (OutboxOptions & { readonly tableName: string }) | undefined {
  return places.get(outbox);
}
