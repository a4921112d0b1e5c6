import { type EntityFactory, MikroInjectError } from '@mikro-inject/entity-factory';
import { supportsClass } from '@mikro-inject/entity-factory/internals';
import type { Configuration, EntityManager, EntityMetadata } from '@mikro-orm/core';
import { extendEntityManager } from '../../extend-entity-manager.ts';
import { allMetadata } from '../../metadata.ts';
import { opened } from '../../private-members.ts';
import { inferringWithoutServices, supplyProperties } from '../../properties/index.ts';
import { requireInternals } from '../../require-internals.ts';
import { requireOneCopy } from '../../require-one-copy.ts';
import { userClassOf } from '../building/class-plan.ts';
import { contextualReferences } from '../building/unmanaged-references.ts';
import { defaultsInference } from '../column-defaults/infer-defaults.ts';
import { inferWithProvider } from '../column-defaults/infer-with-provider.ts';
import { injectingEntityManager } from '../injecting-entity-manager.ts';
import { injectionInternals } from '../injection-internals.ts';
import { guardAssignments } from '../input/guard-assignments.ts';
import { ownCopyOf } from './own-copy.ts';

export interface Installation {
  inferDefaults(meta: EntityMetadata): boolean;
}

const installations = new WeakMap<Configuration, Installation>();

/** Sets injection up for one ORM. Only the first call for a configuration counts. */
export function install(config: Configuration, configured: EntityFactory): Installation {
  const existing = installations.get(config);
  if (existing) return existing;
  requireOneCopy(config);
  requireInternals(injectionInternals());
  if (Reflect.get(config.getAll(), 'entityFactory') !== undefined) {
    throw new MikroInjectError(
      'MISPLACED_ENTITY_FACTORY',
      'An entityFactory was added to the result of withEntityFactory(), where it would be ignored. ' +
        'Write withEntityFactory({ ...options, entityFactory }) instead.',
    );
  }

  const factory = ownCopyOf(configured);
  const installation = {
    inferDefaults: inferringWithoutServices(config, factory, defaultsInference(config, factory)),
  };
  installations.set(config, installation);
  guardAssignments();
  inferWithProvider(opened(config.getMetadataProvider()), installation.inferDefaults);
  extendEntityManager(config, (Base) =>
    injectingEntityManager(Base, factory, (em) => followDiscovery(em, factory)),
  );
  return installation;
}

/** `decorate` ends each discovery: the one at start-up, and every `orm.discoverEntity`. */
function followDiscovery(globalEm: EntityManager, factory: EntityFactory): void {
  const storage = globalEm.getMetadata();
  const decorate = storage.decorate.bind(storage);
  const verified = new WeakSet<EntityMetadata>();
  const useContextForReferences = contextualReferences(globalEm);

  storage.decorate = (em: EntityManager) => {
    const metas = allMetadata(storage);
    for (const meta of metas) {
      const entityClass = userClassOf(meta);
      if (!entityClass || verified.has(meta)) continue;
      if (supportsClass(factory, entityClass)) factory.verify?.(entityClass);
      verified.add(meta);
    }
    supplyProperties(globalEm, factory);
    decorate(withOneFork(em, factory));
    for (const meta of metas) if (meta.prototype && meta.class) useContextForReferences(meta);
  };
}

/**
 * `decorate` forks for each class, and its prototype keeps that fork for good. One will do, and it must
 * not be bound to a request during which entities happen to be discovered.
 */
function withOneFork(em: EntityManager, entityFactory: EntityFactory): EntityManager {
  const fork = em.fork({ entityFactory, disableContextResolution: true });
  return new Proxy(em, {
    get(target, key) {
      const member: unknown = Reflect.get(target, key);
      if (key === 'fork') return () => fork;
      return typeof member === 'function' ? member.bind(target) : member;
    },
  });
}
