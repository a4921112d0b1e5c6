import { type OpenUnitOfWork, opened } from '@mikro-inject/orm/internals';
import { type EntityManager, TransactionContext } from '@mikro-orm/core';

// Middleware loads the user, and flushes once the response is ready. The second operation of a GraphQL batch has an
// entity manager of its own, yet must find that user, and have its changes written by that flush.

/** The HTTP request's entity manager, as middleware left it. */
export class BatchManager {
  readonly em: EntityManager;
  readonly #loaded: readonly object[];

  constructor(em: EntityManager) {
    this.em = em;
    this.#loaded = em.getUnitOfWork(false).getIdentityMap().values();
  }

  /** Gives a later operation's entity manager what middleware loaded, and runs `flush` whenever this one flushes. */
  shareWith(other: EntityManager, flush: () => Promise<void>): void {
    const own = opened<OpenUnitOfWork>(this.em.getUnitOfWork(false));
    const theirs = opened<OpenUnitOfWork>(other.getUnitOfWork(false));
    for (const entity of this.#loaded) if (own.getOriginalEntityData(entity)) theirs.register(entity);
    // Scopes in one `transactional` call flush together anyway.
    if (TransactionContext.getEntityManager(other.name)) return;
    const commit = own.commit.bind(own);
    own.commit = () => commit().then(flush);
  }
}
