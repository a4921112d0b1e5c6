import { MikroInjectError } from '@mikro-inject/entity-factory';
import { emitWarning } from '@mikro-inject/entity-factory/internals';
import type { EntityManager } from '@mikro-orm/core';
import { managerOf } from '../mikro-orm/held-entities.ts';
import { isBuildingRow } from '../mikro-orm/observe-entities.ts';
import { onceManaged } from '../mikro-orm/once-managed.ts';
import { assertName } from './assert-name.ts';
import { assertCanRaise, entityBehind } from './entity-behind.ts';
import type { PendingEvents } from './pending-events.ts';

/** By each ORM's configuration, the classes that it has been warned of. */
const warned = new WeakMap<object, Set<unknown>>();

export function raise(pending: PendingEvents, given: object, type: string, payload: unknown): void {
  if (isBuildingRow()) return;
  const entity = entityBehind(given);
  assertName(type, "An event's type", 'INVALID_EVENT');
  assertCanRaise(given, type);
  const em = managerOf(entity);
  if (em) {
    const beforeRaise = pending.beforeRaise.get(em.config);
    if (!beforeRaise) throw notPublished(`Cannot raise '${type}' on ${entity.constructor.name}`);
    beforeRaise(em);
  } else if (!pending.has(entity)) onceManaged(entity, (manager) => warnIfLost(pending, manager, entity));
  pending.add(entity, type, payload);
}

/** Not an error: the row is written by now, and a seeder may mean to publish nothing. */
function warnIfLost(pending: PendingEvents, { config }: EntityManager, entity: object): void {
  const [event] = pending.of(entity);
  if (!event || pending.beforeRaise.has(config)) return;
  const classes = warned.get(config) ?? new Set();
  if (classes.has(entity.constructor)) return;
  warned.set(config, classes.add(entity.constructor));
  emitWarning(
    notPublished(`A new ${entity.constructor.name} has raised '${event.type}', which no handler will get`),
  );
}

function notPublished(what: string): MikroInjectError {
  return new MikroInjectError(
    'EVENTS_NOT_PUBLISHED',
    `${what}: its ORM does not publish this DomainEvents. Add publishing(events) to the extensions, with the same ` +
      'instance that the entity gets.',
  );
}
