import { MikroInjectError } from '@mikro-inject/entity-factory';
import { describeValue } from '@mikro-inject/entity-factory/internals';
import { metaOf, proxyMark } from '@mikro-inject/orm/internals';
import { Reference } from '@mikro-orm/core';

interface Marked {
  readonly [proxyMark]?: { readonly entity: object; readonly isDraft: boolean };
}

/** The entity that `given` is or stands for. It may be unmapped, as in a unit test. */
export function entityBehind(given: unknown): object {
  if (typeof given !== 'object' || given === null) {
    throw refusal(`An event belongs to an entity, but got ${describeValue(given)}. Pass the entity first.`);
  }
  return (given as Marked)[proxyMark]?.entity ?? Reference.unwrapReference(given);
}

/** Refuses what no flush writes as it stands. */
export function assertCanRaise(given: object, type: string): void {
  const { [proxyMark]: proxy }: Marked = given;
  const meta = metaOf(given);
  const start = `Cannot raise '${type}' on ${given.constructor?.name}`;
  if (proxy?.isDraft) {
    throw refusal(
      `${start}: it is a draft, and the event would go out although its changes still wait. ` +
        'Apply the draft, and then raise the event on entityOf(draft).',
    );
  }
  if (meta?.embeddable || meta?.virtual) {
    throw refusal(
      `${start}: it has no row of its own, and is never flushed. Raise it on an entity that has.`,
    );
  }
}

function refusal(message: string): MikroInjectError {
  return new MikroInjectError('INVALID_EVENT', message);
}
