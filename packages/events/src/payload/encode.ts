import { types } from 'node:util';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { isObjectId } from '@mikro-inject/orm/internals';
import { hexOf } from './object-ids.ts';

/** What a MariaDB `text` column holds. */
export const maxBytes = 65_535;
const maxDepth = 100;

/** Says which part of a value has no stored form. */
export class Unstorable extends Error {
  /** Such as `.lines[2].price`. */
  path = '';
}

/** The stored form of a value: JSON, with `{ $type, value }` for what JSON lacks. It can only grow. */
export function encode(value: unknown): string {
  return JSON.stringify(toJson(value, []));
}

const tagged = ($type: string, value?: unknown) => ({ $type, value });

function toJson(value: unknown, parents: object[]): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (value === undefined) return tagged('undefined');
  if (typeof value === 'bigint') return tagged('bigint', String(value));
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return tagged('number', '-0');
    return Number.isFinite(value) ? value : tagged('number', String(value));
  }
  if (typeof value !== 'object') throw new Unstorable(describeValue(value));
  if (parents.includes(value)) throw new Unstorable('an object that contains itself');
  if (parents.length === maxDepth) throw new Unstorable(`nested more than ${maxDepth} levels deep`);
  parents.push(value);
  const json = objectToJson(value, parents);
  parents.pop();
  return json;
}

// Classes are told by name, since under Jest the values that Node makes belong to another realm.
function objectToJson(value: object, parents: object[]): unknown {
  const at = (step: string | number, item: unknown): unknown => {
    try {
      return toJson(item, parents);
    } catch (error) {
      if (error instanceof Unstorable)
        error.path = (typeof step === 'number' ? `[${step}]` : `.${step}`) + error.path;
      throw error;
    }
  };
  const list = (items: Iterable<unknown>) => Array.from(items, (item, index) => at(index, item));
  const prototype = Object.getPrototypeOf(value);
  const className = prototype?.constructor?.name;

  if (prototype === null || (className === 'Object' && Object.getPrototypeOf(prototype) === null)) {
    const hasSymbolKey = Object.getOwnPropertySymbols(value).some((key) =>
      Object.prototype.propertyIsEnumerable.call(value, key),
    );
    if (hasSymbolKey) throw new Unstorable('an object with a symbol for a key');
    const object = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, at(key, item)]));
    return Object.hasOwn(object, '$type') ? tagged('object', object) : object;
  }
  if (className === 'Array' && Array.isArray(value)) return list(value);
  if (className === 'Set' && types.isSet(value)) return tagged('set', list(value));
  if (className === 'Map' && types.isMap(value)) return tagged('map', list(value));
  if (className === 'Date' && types.isDate(value)) {
    if (Number.isNaN(value.getTime())) throw new Unstorable('an invalid date');
    return tagged('date', value.toISOString());
  }
  if ((className === 'Buffer' || className === 'Uint8Array') && types.isUint8Array(value)) {
    return tagged(className === 'Buffer' ? 'buffer' : 'bytes', Buffer.from(value).toString('base64'));
  }
  if (isObjectId(value)) return tagged('objectId', hexOf(value));
  throw new Unstorable(describeValue(value));
}
