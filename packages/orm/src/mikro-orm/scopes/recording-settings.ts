import type { Subclassable } from '../private-members.ts';
import { bindingBehind, bindingOf } from './scope-binding.ts';
import type { OpenManager, Session } from './scope-internals.ts';

// A filter is added to a scope's `em`, which is then used in a context that has filters of its own. Borrowing would
// overwrite it, so each setter is recorded, to be replayed on top of what the lender has.

export function recordingSettings(Base: Subclassable<OpenManager>): Subclassable<OpenManager> {
  class Recording extends Base {
    override applyFilters(...args: unknown[]): Promise<unknown> {
      return withLentFilters(this)?.applyFilters(...args) ?? super.applyFilters(...args);
    }

    override getFilterParams(name: string): unknown {
      const fork = withLentFilters(this);
      return fork ? fork.getFilterParams(name) : super.getFilterParams(name);
    }

    override addFilter(filter: string | { name: string }, ...rest: unknown[]): void {
      super.addFilter(filter, ...rest);
      const name = typeof filter === 'string' ? filter : filter.name;
      recordFilter(this, `filter ${name}`, (em) => em.addFilter(filter, ...rest));
    }

    override setFilterParams(name: string, args: unknown): void {
      super.setFilterParams(name, args);
      recordFilter(this, `filter's parameters ${name}`, (em) => em.setFilterParams(name, args));
    }

    override setFlushMode(...[mode]: Parameters<OpenManager['setFlushMode']>): void {
      super.setFlushMode(mode);
      const bound = bindingBehind(this);
      if (bound) bound.flushMode = mode;
      if (bound?.borrower) record(this, 'flush mode', (em) => em.setFlushMode(mode));
    }

    override setLoggerContext(fields: object): void {
      super.setLoggerContext(fields);
      record(this, 'logger', (em) => em.setLoggerContext(fields));
    }

    override get schema(): string | undefined {
      return super.schema;
    }

    override set schema(schema: string | undefined) {
      super.schema = schema;
      record(this, 'schema', (em) => Object.assign(em, { schema }));
    }
  }
  if (!('setSessionContext' in Base.prototype)) return Recording;
  return class extends Recording {
    override setSessionContext(session: Session): void {
      super.setSessionContext?.(session);
      const key = `session ${!session.role} ${Object.keys(session.variables ?? {})}`;
      record(this, key, (em) => em.setSessionContext?.(session));
    }

    override clearSessionContext(): void {
      super.clearSessionContext?.();
      record(this, 'no session', (em) => em.clearSessionContext?.());
    }
  };
}

function recordFilter(em: OpenManager, key: string, setting: (em: OpenManager) => void): void {
  const bound = bindingBehind(em);
  if (bound && !bound.borrower) bound.filterVersion = Symbol();
  else record(em, key, setting);
}

/** A later setting with the same key replaces this one. A replay, which pins the entity manager, is not recorded. */
function record(em: OpenManager, key: string, setting: (em: OpenManager) => void): void {
  const bound = bindingBehind(em);
  if (!bound?.borrower || bound.isPinned) return;
  bound.borrower.settings ??= new Map();
  bound.borrower.settings.delete(key);
  bound.borrower.settings.set(key, setting);
}

/** For a scope's `em` whose lender has other filters than it was made with: a fork that only tells them. */
function withLentFilters(em: OpenManager): OpenManager | undefined {
  const own = bindingOf(em);
  const lender = own?.borrower && bindingBehind(em) === own ? own.borrower.lender : undefined;
  if (lender && lender.filterVersion !== own.filterVersion) return em.fork({ keepTransactionContext: true });
}
