import { type Creation, MikroInjectError } from '@mikro-inject/entity-factory';

/** A constructor that rejects its input throws to the caller, as under `new`, so that its error keeps its class. */
export function passingOnRejections<T>(creation: Creation, build: () => T): T {
  try {
    return build();
  } catch (error) {
    const isWrapped = error instanceof MikroInjectError && error.code === 'FACTORY_THREW' && 'cause' in error;
    throw creation.input && isWrapped ? error.cause : error;
  }
}
