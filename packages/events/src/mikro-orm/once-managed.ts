import { metaOf, recordOf, subclassInPlace } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';

type Listener = (em: EntityManager) => void;

const listeners = Symbol('listeners');

interface Watched {
  readonly __meta: unknown;
  [listeners]?: Listener[];
}

// An accessor on each record would put it in V8's dictionary mode.
const watch = subclassInPlace<Watched>(
  (Base) =>
    class extends Base {
      set __em(em: EntityManager | undefined) {
        if (!em) return;
        Object.defineProperty(this, '__em', {
          value: em,
          writable: true,
          enumerable: true,
          configurable: true,
        });
        for (const listener of this[listeners]?.splice(0) ?? []) listener(em);
      }
    },
);

/** For an entity that has no manager yet. It is the only way to hear from an ORM that has no extension of ours. */
export function onceManaged(entity: object, listener: Listener): void {
  if (!metaOf(entity) || !Object.isExtensible(entity)) return;
  const record = watch(recordOf(entity));
  if (Object.hasOwn(record, '__em')) delete record.__em;
  const watched: Watched = record;
  watched[listeners] = [...(watched[listeners] ?? []), listener];
}
