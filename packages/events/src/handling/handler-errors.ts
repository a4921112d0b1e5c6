import { MikroInjectError } from '@mikro-inject/entity-factory';
import { messageOf } from '@mikro-inject/entity-factory/internals';

export function handlerEnded(): MikroInjectError {
  return new MikroInjectError(
    'HANDLER_ENDED',
    'This entity manager belongs to an event handler that has returned, failed or run out of time, so it sends ' +
      'nothing more. Await all work inside the handler, and stop when its signal is aborted.',
  );
}

export function rolledBack(cause: unknown): MikroInjectError {
  return new MikroInjectError(
    'HANDLER_ROLLED_BACK',
    'An error that an event handler caught has cost it its whole transaction, so it can neither go on nor commit. ' +
      `Let that error leave the handler: ${messageOf(cause)}`,
    { cause },
  );
}

export function needsTransactional(what: string): MikroInjectError {
  return new MikroInjectError(
    'HANDLER_TRANSACTION',
    `${what} cannot be used on the transaction of an event handler, which begins at its first statement and commits ` +
      'when it returns. Put that work in em.transactional().',
  );
}

export function otherLevel(wanted: string, actual: string | undefined): MikroInjectError {
  return new MikroInjectError(
    'HANDLER_ISOLATION',
    `An event handler asked for the isolation level '${wanted}', but its transaction already has ` +
      `${actual ? `'${actual}'` : 'another'}. Make that em.transactional() the handler's first use of the database.`,
  );
}
