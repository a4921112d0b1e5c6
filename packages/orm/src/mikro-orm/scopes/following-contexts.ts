import type { EntityFactory } from '@mikro-inject/entity-factory';
import { assertEntityFactory } from '@mikro-inject/entity-factory/internals';
import type { EntityManager, ForkOptions } from '@mikro-orm/core';
import { binding, type Context, contextIn, contextOf, currentContext } from './context.ts';
import { replacesSource } from './fork-for-scope.ts';
import { currentScope } from './give-factory.ts';
import { nearestContext, outerScopesFor } from './outer-scopes.ts';
import { SettingsLog } from './settings-log.ts';

/** The methods that change what an entity manager's queries see. MikroORM 6 has no session. */
const setters = ['addFilter', 'setFilterParams', 'setSessionContext', 'clearSessionContext', 'setFlushMode'];

/** Extends an entity manager class so that a fork keeps its factory, and never stands for another scope's context. */
export function followingContexts(Base: any): any {
  /** MikroORM's `fork()` uses the new entity manager before it returns it. */
  let forkFactory: EntityFactory | undefined;

  class Following extends Base {
    declare [binding]: Context | undefined;

    constructor(...args: any[]) {
      super(...args);
      const own = this[binding];
      if (!own || !forkFactory) return;
      own.factory = forkFactory;
      // Or `fork()` would set the flush mode of the current context instead of the fork's.
      own.isPinned = own.isScoped;
      forkFactory = undefined;
    }

    fork(
      options: ForkOptions & { entityFactory?: EntityFactory; [replacesSource]?: true } = {},
    ): EntityManager {
      const { entityFactory } = options;
      if (entityFactory !== undefined)
        assertEntityFactory(entityFactory, 'The entityFactory option of fork()');
      const source = options.disableContextResolution ? this : this.getContext(false);
      forkFactory =
        entityFactory ??
        (source[binding]?.isScoped || options.disableContextResolution ? undefined : currentScope(source)) ??
        source[binding]?.factory;
      let fork: EntityManager;
      try {
        fork = super.fork(options);
      } finally {
        forkFactory = undefined;
      }
      const own: Context | undefined = contextOf(fork);
      if (!own) return fork;
      // Where a context is opened inside another, plain MikroORM passes no flush mode on.
      const current = currentContext(fork);
      if (own.isScoped && current && options.useContext && !options.flushMode && !options[replacesSource])
        fork.setFlushMode(undefined);
      own.isPinned = false;
      own.settings = undefined;
      own.outerScope = outerScopesFor(own.factory, current);
      return fork;
    }

    getContext(validate?: boolean): any {
      const own = this[binding];
      // While a fork is constructed, its unit of work would keep the current context's entity factory.
      if (own ? own.isPinned : forkFactory) return this;
      if (!own?.isScoped) return super.getContext(validate);
      const found = super.getContext(false);
      if (found === this) return this;
      const current = contextIn(own.em, found);
      const nearest = current && nearestContext(own.factory, current);
      if (!nearest) return this;
      return (nearest.isScoped ? nearest : (own.standIn?.(nearest) ?? own)).em;
    }

    get schema(): string | undefined {
      return super.schema;
    }

    set schema(schema: string | undefined) {
      super.schema = schema;
      record(this, 'schema', (em) => {
        em.schema = schema;
      });
    }
  }

  for (const name of setters.filter((name) => name in Base.prototype)) {
    const value = function (this: any, ...args: any[]): unknown {
      const result = Base.prototype[name].apply(this, args);
      record(this, `${name} ${subjectOf(name, args[0])}`, (em: any) => em[name](...args));
      return result;
    };
    Object.defineProperty(Following.prototype, name, { value, writable: true, configurable: true });
  }
  return Following;
}

function record(em: any, key: string, setting: (em: EntityManager) => void): void {
  const context: Context | undefined = em.getContext(false)[binding];
  if (!context) return;
  context.settings ??= new SettingsLog();
  context.settings.add(key, setting);
}

/** What a call sets, where one method can set several things. */
function subjectOf(method: string, first: any): unknown {
  if (method === 'setFlushMode') return '';
  if (method === 'setSessionContext') return [!!first?.role, ...Object.keys(first?.variables ?? {})];
  return first?.name ?? first;
}
