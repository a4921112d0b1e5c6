import type { EntityFactory } from '@mikro-inject/entity-factory';
import * as core from '@mikro-orm/core';
import { opened, type Subclassable } from '../../private-members.ts';
import { ormMajor } from '../../require-internals.ts';
import { noteMapping } from '../column-defaults/cached-metadata.ts';
import { infersOwnDefaults, letProvidersInfer } from '../column-defaults/infer-on-6.ts';
import type { OpenProvider } from '../open-members.ts';
import { install } from './install.ts';

/**
 * Adds the hooks that install injection. Any one of them is enough, so spreading the result and
 * replacing `extensions` or `discovery` cannot switch it off. Each runs before the hook that it wraps,
 * so the outermost of nested `withEntityFactory` calls wins.
 */
export function hookOptions(options: Partial<core.Options>, factory: EntityFactory): object {
  const { extensions = [], discovery, metadataProvider } = options;
  const hooked: Partial<core.Options> = {
    ...options,
    extensions: [{ register: (orm: core.MikroORM) => void install(orm.config, factory) }, ...extensions],
    discovery: {
      ...discovery,
      // Metadata from the cache does not pass through the provider.
      onMetadata(meta: core.EntityMetadata, platform: core.Platform) {
        install(platform.getConfig(), factory).inferDefaults(meta);
        return discovery?.onMetadata?.(meta, platform);
      },
      afterDiscovered(storage: core.MetadataStorage, platform: core.Platform) {
        install(platform.getConfig(), factory);
        return discovery?.afterDiscovered?.(storage, platform);
      },
    },
  };
  if (ormMajor === 6) {
    // MikroORM 6 registers extensions too late, after discovery.
    letProvidersInfer();
    const Provider = opened<Subclassable<OpenProvider & { config: core.Configuration }>>(
      metadataProvider ?? Reflect.get(core, 'ReflectMetadataProvider'),
    );
    const installing = class extends Provider {
      [infersOwnDefaults](meta: core.EntityMetadata): boolean {
        return install(this.config, factory).inferDefaults(meta);
      }

      override loadFromCache(meta: core.EntityMetadata, cache: unknown): void {
        noteMapping(meta);
        super.loadFromCache(meta, cache);
        install(this.config, factory).inferDefaults(meta);
      }

      override loadEntityMetadata(meta: core.EntityMetadata, name: string): unknown {
        install(this.config, factory).inferDefaults(meta);
        return super.loadEntityMetadata(meta, name);
      }
    };
    return {
      ...hooked,
      metadataProvider: Object.defineProperty(installing, 'name', { value: Provider.name }),
    };
  }
  return hooked;
}
