import { type EntityFactory, MikroInjectError } from '@mikro-inject/entity-factory';
import { noRunningOrm } from '@mikro-inject/entity-factory/internals';
import type { EntityManager } from '@mikro-orm/core';
import { recordOf } from '../entity-record.ts';
import { ownBinding } from '../injection/binding.ts';
import { adopt, currentBuilder, type Owner, owners } from './owners.ts';
import { privateSlot } from './private-slot.ts';
import { ormsFor } from './running-orms.ts';
import { supplierOf } from './suppliers.ts';

interface Kept {
  readonly name: string;
  readonly value: unknown;
  readonly next: Kept | undefined;
}

const kept = privateSlot<Kept>();

/** The proxy package puts this on its proxies. A draft runs its entity's getters on itself. */
const proxyMark: unique symbol = Symbol.for('mikro-inject.proxy');

export function readService(holder: { [proxyMark]?: { entity: object } }, name: string): unknown {
  const instance = holder[proxyMark]?.entity ?? holder;
  for (let each = kept.get(instance); each; each = each.next) if (each.name === name) return each.value;
  const owner = owners.get(instance) ?? ownerByNow(instance, name);
  const value = owner ? resolve(owner.factory, instance, name) : resolveHere(instance, name);
  if (owner) adopt(instance, owner);
  kept.set(instance, { name, value, next: kept.get(instance) });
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
function resolveHere(instance: object, name: string): unknown {
  const orms = ormsFor(instance);
  const contexts = orms.flatMap(contextOf);
  const bindings = (contexts.length > 0 ? contexts : orms)
    .map(ownBinding)
    .filter(({ factory }) => supplierOf(factory, instance, name));
  const factories = new Set(bindings.map(({ factory }) => factory));
  const values = new Set([...factories].map((factory) => resolve(factory, instance, name)));
  if (values.size === 0) throw noRunningOrm(instance, name);
  if (values.size > 1) throw severalOrms(instance, name, bindings.length);
  const scoped = bindings.find(({ isScoped }) => isScoped);
  if (scoped) adopt(instance, scoped);
  return [...values][0];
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
