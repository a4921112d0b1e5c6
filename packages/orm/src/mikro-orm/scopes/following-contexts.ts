import type { EntityFactory } from '@mikro-inject/entity-factory';
import { assertEntityFactory } from '@mikro-inject/entity-factory/internals';
import type { EventManager, ForkOptions } from '@mikro-orm/core';
import type { EntityManagerClass } from '../entity-manager-class.ts';
import { opened } from '../private-members.ts';
import { forwardingEvents, withoutForwarding } from './borrowed-subscribers.ts';
import { currentScope } from './give-factory.ts';
import { nearestBinding, outerScopesFor } from './outer-scopes.ts';
import { recordingSettings } from './recording-settings.ts';
import {
  bindingIn,
  bindingOf,
  bindingOfContext,
  type FactoryForkOptions,
  forBorrower,
  type ScopeBinding,
} from './scope-binding.ts';

// Alice's `em` is used while Bob's context is current, or a singleton forks in Bob's request what it kept from
// hers. `getContext` decides whose unit of work serves the call, and `fork` decides whose services the new fork
// has.

/** MikroORM's `fork()` uses the new entity manager before it returns it. */
let forking:
  | { readonly factory: EntityFactory; readonly isGiven: boolean; readonly isBorrower: boolean }
  | undefined;

/** Its place among the arguments of an entity manager's constructor. */
const eventManagerAt = 4;

export function followingContexts(Base: EntityManagerClass): EntityManagerClass {
  class Following extends Base {
    constructor(...args: unknown[]) {
      let own: ScopeBinding | undefined;
      if (forking) {
        const events = withoutForwarding(args[eventManagerAt] as EventManager);
        args[eventManagerAt] = forking.isBorrower
          ? forwardingEvents(events, () => own?.borrower?.lentEvents())
          : events;
      }
      super(...args);
      own = bindingOf(this);
      if (!own || !forking) return;
      own.factory = forking.factory;
      // Or `fork()` would set the flush mode of the current context, which is another scope's.
      own.isPinned = forking.isGiven;
      forking = undefined;
    }

    override fork(options: FactoryForkOptions = {}): this {
      const given = options.entityFactory;
      if (given !== undefined) assertEntityFactory(given, 'The entityFactory option of fork()');
      const source = bindingOf(options.disableContextResolution ? this : this.getContext(false));
      if (!source) return super.fork(options);
      if (source.borrower?.lender && !options.disableContextResolution)
        return source.borrower.fork(source.borrower.lender, options) as this;
      const self = bindingOf(this);
      const current = bindingOfContext(source.em);
      const factory = given ?? inheritedFactory(self, source, current, options);
      forking = { factory, isGiven: !!given, isBorrower: forBorrower in options };
      try {
        const fork = super.fork(options);
        const own = bindingOf(fork);
        // Where a context is opened inside another, plain MikroORM passes no flush mode on.
        if (given && current && options.useContext && !options.flushMode) fork.setFlushMode(undefined);
        own.isPinned = false;
        own.disableTransactions = options.disableTransactions ?? self.disableTransactions;
        own.filterVersion = source.filterVersion;
        own.outerScopes = outerScopesFor(factory, current);
        if (given || (self.origin === 'option' && !options.useContext)) own.origin = 'option';
        return fork;
      } finally {
        forking = undefined;
      }
    }

    override getContext(validate?: boolean): this {
      const own = bindingOf(this);
      // While a fork is constructed, its unit of work would keep the current context's entity factory.
      if (own ? own.isPinned : forking) return this;
      const found = super.getContext(own?.isScoped && own.origin !== 'inherited' ? false : validate);
      // A scope's `em` that is itself the current context must not go on with what it last borrowed.
      if (found !== this) bindingOf(found)?.borrower?.borrow(undefined);
      if (!own?.isScoped) return found;
      if (found === this && !own.borrower) return this;
      const nearest = found === this ? undefined : nearestBinding(own.factory, bindingIn(this, found));
      // MikroORM resolves more than once, so the context that a scope's `em` stands for must stand for itself.
      if (own.origin === 'inherited') return nearest === own ? this : found;
      if (nearest?.isScoped) return nearest.em as this;
      own.borrower?.borrow(nearest);
      return this;
    }
  }
  return opened(recordingSettings(opened(Following)));
}

/** That of `source`, except that an ordinary fork which is kept from elsewhere passes on the running scope's. */
function inheritedFactory(
  self: ScopeBinding,
  source: ScopeBinding,
  current: ScopeBinding | undefined,
  options: ForkOptions,
) {
  const isKept =
    source === current ||
    self.origin !== 'inherited' ||
    options.disableContextResolution ||
    // What a transaction loads goes back to its caller, which may outlive the scope.
    (options.clear === false && !source.isScoped) ||
    nearestBinding(source.factory, current) === source;
  return (isKept ? undefined : currentScope(source.em)) ?? source.factory;
}
