import type { EntityFactory } from '@mikro-inject/entity-factory';
import { rootFactoryOf, scopes } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import type { BatchManager } from '../mikro-orm/batch-manager.ts';
import type { Spare } from '../mikro-orm/global-manager.ts';
import type { KeptContexts } from '../mikro-orm/kept-contexts.ts';
import { slotIn, withSlot } from '../orm-factory.ts';
import { presumedRequest } from './presumed-request.ts';
import type { RequestScope } from './request-scope.ts';
import type { ScopeSlot } from './scope-slot.ts';

/** An HTTP request, or a later operation of a GraphQL batch: whatever has one set of providers. */
export class ServedRequest {
  readonly scope: RequestScope;
  readonly orms: readonly { readonly em: EntityManager }[];
  /** Stands for the request in a slot, which must not keep it in memory. */
  readonly mark: symbol = Symbol();
  readonly slot: ScopeSlot;
  /** Whether it has left the middleware and reached a guard. */
  isRouted = false;
  /** Set if the application's context serves someone else. */
  ownContexts: KeptContexts | undefined = undefined;
  /** Set by the first GraphQL operation, for the others. */
  batch: readonly BatchManager[] | undefined = undefined;
  #spares: Map<EntityManager, Spare> | undefined;

  constructor(scope: RequestScope, orms: readonly { readonly em: EntityManager }[]) {
    this.scope = scope;
    this.orms = orms;
    this.slot = { scope, takenBy: this.mark };
  }

  serves(global: EntityManager): boolean {
    return this.orms.some(({ em }) => em === global);
  }

  /** Gives the request's providers to `em` and to the forks made in its context, unless it serves someone else. */
  take(em: EntityManager): boolean {
    const slot = slotIn(scopes.factoryOf(em));
    if (!slot) this.impose(em);
    else if (!slot.takenBy) Object.assign(slot, this.slot);
    return !slot || slot.takenBy === this.mark;
  }

  /** The same for `em` alone, whoever it served. */
  impose(em: EntityManager): void {
    scopes.giveFactory(em, withSlot(scopes.factoryOf(em), this.slot));
  }

  factoryFor(global: EntityManager): EntityFactory {
    return withSlot(rootFactoryOf(global), this.slot);
  }

  /** It is empty until the request uses the global entity manager with no context. */
  spareFor(global: EntityManager): Spare {
    this.#spares ??= new Map();
    const spare = this.#spares.get(global) ?? { em: undefined, isHandedOn: false };
    this.#spares.set(global, spare);
    spare.isHandedOn = !this.isRouted;
    return spare;
  }

  run<T>(work: () => T): T {
    const { ownContexts } = this;
    return presumedRequest.run(this, ownContexts ? () => ownContexts.run(work) : work);
  }
}
