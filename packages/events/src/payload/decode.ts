import { MikroInjectError } from '@mikro-inject/entity-factory';
import { messageOf } from '@mikro-inject/entity-factory/internals';
import type { DomainEvent, EventRecord } from '../domain-event.ts';
import { objectIdOf } from './object-ids.ts';

/** The reverse of `encode`. */
export function decode(text: string): unknown {
  try {
    const json: unknown = JSON.parse(text);
    return text.includes('"$type"') ? fromJson(json) : json;
  } catch (error) {
    throw new MikroInjectError(
      'INVALID_STORED_EVENT',
      `Cannot read a value in the outbox: ${messageOf(error)}. Mend the row and retry the event, or discard it.`,
      { cause: error },
    );
  }
}

/** A new copy on each call, so that no handler sees what another did to it. */
export function decodeEvent(record: EventRecord, read: (text: string) => unknown = decode): DomainEvent {
  const { id, type, payload, raisedAt, table, key, schema } = record;
  return { id, type, payload: read(payload), raisedAt: new Date(raisedAt), table, key: read(key), schema };
}

function fromJson(json: unknown): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map(fromJson);
  if (!('$type' in json)) return objectFromJson(json);

  const { $type: type } = json;
  const value = 'value' in json ? json.value : undefined;
  if (type === 'undefined') return undefined;
  if (typeof value === 'string') {
    if (type === 'number') return Number(value);
    if (type === 'bigint') return BigInt(value);
    if (type === 'date' && !Number.isNaN(Date.parse(value))) return new Date(value);
    if (type === 'objectId' && /^[0-9a-f]{24}$/.test(value)) return objectIdOf(value);
    if (type === 'buffer') return Buffer.from(value, 'base64');
    if (type === 'bytes') return new Uint8Array(Buffer.from(value, 'base64'));
  } else if (Array.isArray(value)) {
    if (type === 'set') return new Set(value.map(fromJson));
    if (type === 'map') return new Map(value.map(([key, item]) => [fromJson(key), fromJson(item)]));
  } else if (type === 'object' && value) return objectFromJson(value);
  throw new TypeError(`it is not a valid '${String(type)}'`);
}

function objectFromJson(json: object): object {
  return Object.fromEntries(Object.entries(json).map(([key, item]) => [key, fromJson(item)]));
}
