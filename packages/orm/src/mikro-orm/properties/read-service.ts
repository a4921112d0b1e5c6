import { type EntityFactory, MikroInjectError } from '@mikro-inject/entity-factory';
import { noRunningOrm } from '@mikro-inject/entity-factory/internals';
import type { EntityManager } from '@mikro-orm/core';
import { proxyMark } from '../../marks.ts';
import { recordOf } from '../entity-record.ts';
import { ownBinding } from '../injection/binding.ts';
import { Holdings, type Owner } from './holding.ts';
import { currentBuilder } from './note-owners.ts';
import { ormsFor } from './running-orms.ts';
import { supplierOf } from './suppliers.ts';

export function readService(holder: { [proxyMark]?: { entity: object } }, name: string): unknown {
  // A draft runs its entity's getters on itself.
  const instance = holder[proxyMark]?.entity ?? holder;
  const held = Holdings.get(instance);
  for (let read = held?.read; read; read = read.earlier) if (read.name === name) return read.value;
  const known = held?.owner ?? ownerByNow(instance, name);
  const { owner, value } = known
    ? { owner: known, value: resolve(known.factory, instance, name) }
    : resolveHere(instance, name);
  Holdings.set(instance, { owner, read: { name, value, earlier: Holdings.get(instance)?.read } });
  return value;
}

/** For an instance that came to an entity manager by `merge`, `insert` or `upsert`, or that one is building. */
function ownerByNow(instance: object, name: string): Owner | undefined {
  const em = Object.hasOwn(instance, '__helper') ? recordOf(instance).__em : undefined;
  if (em) return ownBinding(em);
  const builder = currentBuilder();
  return builder && supplierOf(builder.factory, instance, name) && builder;
}

/** For an instance that `new` made. Outside any scope it stays free to join one. */
function resolveHere(instance: object, name: string): { owner: Owner | undefined; value: unknown } {
  const orms = ormsFor(instance);
  const contexts = orms.flatMap(contextOf);
  const bindings = (contexts.length > 0 ? contexts : orms)
    .map(ownBinding)
    .filter(({ factory }) => supplierOf(factory, instance, name));
  const factories = new Set(bindings.map(({ factory }) => factory));
  const values = new Set([...factories].map((factory) => resolve(factory, instance, name)));
  if (values.size === 0) throw noRunningOrm(instance, name);
  if (values.size > 1) throw severalOrms(instance, name, bindings.length);
  return { owner: bindings.find(({ isScoped }) => isScoped), value: [...values][0] };
}

/** The current context may be that of another ORM with the same context name. */
function contextOf(globalEm: EntityManager): EntityManager[] {
  const em = globalEm.getContext(false);
  return em !== globalEm && em.config === globalEm.config ? [em] : [];
}

function resolve(factory: EntityFactory, instance: object, name: string): unknown {
  const supplier = supplierOf(factory, instance, name);
  if (supplier) return supplier.resolve();
  throw new MikroInjectError(
    'MISSING_DEPENDENCY',
    `Cannot read ${instance.constructor.name}.${name}: the factory of the instance's entity manager does not ` +
      'supply it. Supply it there too, or give that factory the one that does as its fallback.',
  );
}

function severalOrms(instance: object, name: string, count: number): MikroInjectError {
  return new MikroInjectError(
    'SEVERAL_ORMS',
    `Cannot read ${instance.constructor.name}.${name}: ${count} running ORMs supply different services for it, and ` +
      'nothing says whose this instance is. Close the others, call new inside a context of one of them, or ' +
      'use its em.create().',
  );
}
