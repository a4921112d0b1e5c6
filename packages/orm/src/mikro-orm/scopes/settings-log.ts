import type { EntityManager } from '@mikro-orm/core';

export type Setting = (em: EntityManager) => void;

/**
 * The filters, schema and other settings that one entity manager was given. MikroORM 7 keeps them
 * private, so the only way to pass them to an existing entity manager is to make the same calls again.
 */
export class SettingsLog {
  version = 0;
  readonly #calls = new Map<string, { readonly setting: Setting; readonly version: number }>();

  /** A later call with the same key replaces this one. */
  add(key: string, setting: Setting): void {
    this.#calls.delete(key);
    this.#calls.set(key, { setting, version: ++this.version });
  }

  replay(em: EntityManager, after = 0): void {
    for (const { setting, version } of this.#calls.values()) if (version > after) setting(em);
  }
}
