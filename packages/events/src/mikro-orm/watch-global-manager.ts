import { extendManagers, opened, type Subclassable, subclassInPlace } from '@mikro-inject/orm/internals';
import type { EntityManager, EventSubscriber, MikroORM } from '@mikro-orm/core';

interface Subscribable {
  registerSubscriber(subscriber: EventSubscriber): void;
}

interface Resolving {
  getContext(validate?: boolean): EntityManager;
}

/** For an extension's `register`. Calls `listener` whenever what a fork gets from the global entity manager may change. */
export function watchGlobalManager(orm: MikroORM, listener: () => void): void {
  const watchSubscribers = subclassInPlace<Subscribable>(
    (Base) =>
      class extends Base {
        override registerSubscriber(subscriber: EventSubscriber) {
          listener();
          super.registerSubscriber(subscriber);
        }
      },
  );
  extendManagers(orm, {
    start: (em) => void watchSubscribers(em.getEventManager()),
    extend: (Base) =>
      opened(
        // Each method that sets a filter, a parameter, the schema or the like asks this whom to set it on.
        class extends opened<Subclassable<Resolving>>(Base) {
          override getContext(validate?: boolean) {
            const em = super.getContext(validate);
            if (em.global) listener();
            return em;
          }
        },
      ),
  });
}
