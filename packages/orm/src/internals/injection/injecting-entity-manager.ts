import type { EntityFactory } from '@mikro-inject/entity-factory';
import { assertEntityFactory } from '@mikro-inject/entity-factory/internals';
import { EntityManager, type ForkOptions } from '@mikro-orm/core';
import type { EntityManagerClass } from '../extend-entity-manager.ts';
import { Binding, binding, ownBinding } from './binding.ts';
import { InjectingFactory } from './injecting-factory.ts';

/** `em.getEntityFactory()` would answer for the current context rather than for `em`. */
export function mikroFactoryOf(em: EntityManager): any {
  return EntityManager.prototype.getEntityFactory.call({ getContext: () => em });
}

export function injectingEntityManager(
  Base: EntityManagerClass,
  root: EntityFactory,
  onGlobal: (em: EntityManager) => void,
): EntityManagerClass {
  let isFirst = true;

  return class extends Base {
    declare [binding]: Binding | undefined;

    constructor(...args: any[]) {
      super(...args);
      const bound = new Binding(this, root);
      this[binding] = bound;
      Object.setPrototypeOf(mikroFactoryOf(this), InjectingFactory.prototype)[binding] = bound;
      if (isFirst) {
        isFirst = false;
        onGlobal(this);
      }
    }

    override fork(options: ForkOptions = {}): this {
      const { entityFactory } = options;
      if (entityFactory !== undefined)
        assertEntityFactory(entityFactory, 'The entityFactory option of fork()');
      const source: any = options.disableContextResolution ? this : this.getContext(false);
      const fork = super.fork(options);
      const factory = entityFactory ?? source[binding]?.factory;
      if (factory) ownBinding(fork).factory = factory;
      return fork;
    }

    /** An entity manager with a factory of its own follows its own transactions, and no other request's. */
    override getContext(validate?: boolean): this {
      const factory = this[binding]?.factory;
      if (!factory || factory === root) return super.getContext(validate);
      const context = super.getContext(false);
      return context[binding]?.factory === factory ? context : this;
    }
  };
}
