import { rootFactoryOf, scopes } from '@mikro-inject/orm/internals';
import type { EntityManager } from '@mikro-orm/core';
import { watchGlobalManager } from '../mikro-orm/global-manager.ts';
import { slotIn, withSlot } from '../orm-factory.ts';
import { presumedRequest } from './presumed-request.ts';
import type { ServedRequest } from './served-request.ts';

/**
 * Middleware opens a context, or forks, before any guard has said whose request it is. Each context gets a slot of
 * its own with the presumed request's providers, which the guard then confirms or replaces.
 */
export function watchContexts(global: EntityManager): void {
  const presumed = (): ServedRequest | undefined => {
    const served = presumedRequest.getStore();
    return served?.serves(global) ? served : undefined;
  };
  scopes.setScopeOutsideContexts(global, () => presumed()?.factoryFor(global));
  watchGlobalManager(global, {
    spare: () => presumed()?.spareFor(global),
    onContextFork(fork) {
      const inherited = scopes.factoryOf(fork);
      const slot = slotIn(inherited);
      // Some other container's scope is known by its factory, so that must stay the same object.
      if (!slot && inherited !== rootFactoryOf(global)) return;
      // A context around the whole server has the scope of the first request that came by.
      const served = presumed();
      const isNewer = served && !served.isRouted && slot?.scope?.response;
      const scope = isNewer ? served.scope : slot?.scope;
      scopes.giveFactory(fork, withSlot(inherited, { scope, takenBy: undefined }));
    },
  });
}
