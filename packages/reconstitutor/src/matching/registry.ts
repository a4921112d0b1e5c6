import { type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import type { EntityMetadata, MetadataStorage } from '@mikro-orm/core';
import { type Links, linksOf } from '../mikro-orm/collection-rows.ts';
import { entityClassesOf, metadataOfClass, Reach } from '../mikro-orm/reach.ts';
import type { Reconstitutor } from '../reconstitutor.ts';
import { assertTrackable } from '../tracking/tracker.ts';
import { type Matcher, matcherFor } from './applies-to.ts';
import { checkReconstitutor } from './check-reconstitutor.ts';
import { type ClassHooks, classHooks, type Registration } from './class-hooks.ts';

interface Matching extends Registration {
  matches?: Matcher;
}

/** The reconstitutors of one ORM, and which of them apply to which class. */
export class Registry {
  readonly #registrations = new Map<Reconstitutor, Matching>();
  readonly #hooks = new Map<unknown, ClassHooks | null>();
  #metadata: MetadataStorage | undefined;
  #classes: readonly EntityClass[] = [];
  // Entities come in long runs of one class.
  #lastPrototype: unknown;
  #lastHooks: ClassHooks | null = null;
  /** Set by `start`, before any entity exists. */
  reach!: Reach;
  /** The collections through which a flush can write rows that a hook must hear of. */
  links: Links = new Map();

  add(reconstitutors: readonly Reconstitutor[]): void {
    for (const reconstitutor of reconstitutors) {
      if (this.#registrations.has(reconstitutor)) continue;
      const owner = checkReconstitutor(reconstitutor, this.#registrations.size);
      this.#registrations.set(reconstitutor, { reconstitutor, owner });
    }
    if (this.#metadata) this.start(this.#metadata);
  }

  start(metadata: MetadataStorage): void {
    const classes = entityClassesOf(metadata);
    for (const registration of this.#registrations.values()) {
      const { reconstitutor, owner } = registration;
      registration.matches ??= remembering(matcherFor(reconstitutor.appliesTo, owner, classes));
      const matched = classes.filter(registration.matches);
      for (const entityClass of matched) {
        const meta = metadataOfClass(metadata, entityClass);
        if (meta && reconstitutor.tracks) assertTrackable(meta, reconstitutor.tracks, owner);
      }
      if (matched.length > 0) continue;
      throw new MikroInjectError(
        'RECONSTITUTOR_MATCHES_NOTHING',
        `The ${owner} applies to none of this ORM's entities. Check its appliesTo, that the class is listed ` +
          'in `entities` and is not an embeddable, and that a marker is put on it before start-up.',
      );
    }
    this.#metadata = metadata;
    this.#classes = classes;
    this.#hooks.clear();
    this.#lastPrototype = undefined;
    this.reach = new Reach(metadata, (entityClass) => this.#hooksOfClass(entityClass) !== null);
    this.links = linksOf(metadata, ({ prop, rows, toOwner, toItem }) =>
      this.hooksWithin(rows).some(({ hearsOfWrites, tracked }) =>
        toItem || prop.orphanRemoval ? hearsOfWrites : tracked?.names.includes(toOwner),
      ),
    );
  }

  /** Null if no reconstitutor applies. */
  hooksOf(entity: object): ClassHooks | null {
    const prototype = Object.getPrototypeOf(entity);
    if (prototype !== this.#lastPrototype) {
      this.#lastHooks = this.#hooksOfClass(prototype.constructor);
      this.#lastPrototype = prototype;
    }
    return this.#lastHooks;
  }

  /** Those of a class and of its subclasses. */
  hooksWithin({ prototype }: EntityMetadata): ClassHooks[] {
    return this.#classes
      .filter(
        (entityClass) =>
          entityClass.prototype === prototype ||
          Object.prototype.isPrototypeOf.call(prototype, entityClass.prototype),
      )
      .flatMap((entityClass) => this.#hooksOfClass(entityClass) ?? []);
  }

  #hooksOfClass(entityClass: EntityClass): ClassHooks | null {
    let hooks = this.#hooks.get(entityClass);
    if (hooks === undefined) {
      const matching = [...this.#registrations.values()].filter(({ matches }) => matches?.(entityClass));
      const meta = matching[0] && this.#metadata && metadataOfClass(this.#metadata, entityClass);
      hooks = meta ? classHooks(meta, matching) : null;
      this.#hooks.set(entityClass, hooks);
    }
    return hooks;
  }
}

function remembering(matches: Matcher): Matcher {
  const answers = new Map<unknown, boolean>();
  return (entityClass) => {
    if (!answers.has(entityClass)) answers.set(entityClass, matches(entityClass));
    return answers.get(entityClass) === true;
  };
}
