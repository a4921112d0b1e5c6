import type { EntityFactory } from '@mikro-inject/entity-factory';
import type { EntityManager } from '@mikro-orm/core';
import type { EntityManagerClass } from '../extend-entity-manager.ts';
import { mikroFactoryOf } from '../manager-state.ts';
import { followingContexts } from '../scopes/following-contexts.ts';
import { sharingTransactions } from '../scopes/sharing-transactions.ts';
import { Binding, binding, currentBinding } from './binding.ts';
import { cacheable } from './building/cached-results.ts';
import { InjectingFactory } from './building/injecting-factory.ts';

export function injectingEntityManager(
  Base: EntityManagerClass,
  root: EntityFactory,
  onGlobal: (em: EntityManager) => void,
): EntityManagerClass {
  let isFirst = true;

  class Injecting extends Base {
    declare [binding]: Binding | undefined;

    constructor(...args: unknown[]) {
      super(...args);
      const bound = new Binding(this, root);
      this[binding] = bound;
      Object.setPrototypeOf(mikroFactoryOf(this), InjectingFactory.prototype)[binding] = bound;
      if (isFirst) {
        isFirst = false;
        onGlobal(this);
      }
    }

    override storeCache(...[config, key, data]: Parameters<EntityManager['storeCache']>): Promise<void> {
      if (typeof data !== 'function') return super.storeCache(config, key, data);
      return super.storeCache(config, key, () => cacheable(currentBinding(this), data()));
    }
  }
  return sharingTransactions(followingContexts(Injecting));
}
