import type { EventManager } from '@mikro-orm/core';
import { type OpenEventManager, opened } from '../private-members.ts';

// A subscriber that is registered on a transaction's `em` must hear a scope's `em` that works in that transaction.
// A unit of work keeps the event manager that it was made with, so a scope's `em` is made with one that forwards.

const original = Symbol();

/** `own`, except that its events go to the event manager that `lent` gives at that moment, if any. */
export function forwardingEvents(own: EventManager, lent: () => EventManager | undefined): EventManager {
  const hasListeners: EventManager['hasListeners'] = (event, meta) =>
    (lent() ?? own).hasListeners(event, meta);
  const dispatchEvent: OpenEventManager['dispatchEvent'] = (event, args, meta) =>
    opened<OpenEventManager>(lent() ?? own).dispatchEvent(event, args, meta);
  return new Proxy(own, {
    get(_, key) {
      if (key === 'hasListeners') return hasListeners;
      if (key === 'dispatchEvent') return dispatchEvent;
      if (key === original) return own;
      const member = Reflect.get(own, key);
      return typeof member === 'function' && key !== 'constructor' ? member.bind(own) : member;
    },
  });
}

/** For a fork of a scope's `em`, which must not follow it into other contexts. */
export function withoutForwarding(events: EventManager): EventManager {
  return opened<{ [original]?: EventManager }>(events)[original] ?? events;
}
