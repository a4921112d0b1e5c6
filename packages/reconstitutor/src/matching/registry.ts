import { type EntityClass, MikroInjectError } from '@mikro-inject/entity-factory';
import { lifecycle } from '@mikro-inject/orm/internals';
import type { MetadataStorage } from '@mikro-orm/core';
import type { Hook } from '../hooks/hook.ts';
import type { HookName, Reconstitutor } from '../reconstitutor.ts';
import { type Matcher, matcherFor } from './applies-to.ts';
import { checkedName } from './check-reconstitutor.ts';

/** The hooks of one class, in the order in which they run. */
export type ClassHooks = Readonly<Record<Exclude<HookName, 'onLoadMany'>, readonly Hook[]>>;

interface Registration {
  readonly reconstitutor: Reconstitutor;
  readonly owner: string;
  matches?: Matcher;
}

/** The reconstitutors of one ORM, and which of them apply to which class. */
export class Registry {
  readonly #registrations = new Map<Reconstitutor, Registration>();
  readonly #hooks = new Map<unknown, ClassHooks | null>();
  #metadata: MetadataStorage | undefined;
  /** Set by `start`, before any entity exists. */
  reach!: lifecycle.Reach;

  add(reconstitutors: readonly Reconstitutor[]): void {
    for (const reconstitutor of reconstitutors) {
      if (this.#registrations.has(reconstitutor)) continue;
      const owner = checkedName(reconstitutor, this.#registrations.size);
      this.#registrations.set(reconstitutor, { reconstitutor, owner });
    }
    if (this.#metadata) this.start(this.#metadata);
  }

  start(metadata: MetadataStorage): void {
    const classes = lifecycle.entityClassesOf(metadata);
    for (const registration of this.#registrations.values()) {
      const { reconstitutor, owner } = registration;
      registration.matches ??= remembering(matcherFor(reconstitutor.appliesTo, owner, classes));
      if (classes.filter(registration.matches).length > 0) continue;
      throw new MikroInjectError(
        'RECONSTITUTOR_MATCHES_NOTHING',
        `The ${owner} applies to none of this ORM's entities. Check its appliesTo, that the class is listed ` +
          'in `entities` and is not an embeddable, and that a marker is put on it before start-up.',
      );
    }
    this.#metadata = metadata;
    this.#hooks.clear();
    this.reach = new lifecycle.Reach(metadata, (entityClass) => this.#hooksOfClass(entityClass) !== null);
  }

  /** Null if no reconstitutor applies. */
  hooksOf(entity: object): ClassHooks | null {
    return this.#hooksOfClass(Object.getPrototypeOf(entity).constructor);
  }

  #hooksOfClass(entityClass: EntityClass): ClassHooks | null {
    let hooks = this.#hooks.get(entityClass);
    if (hooks === undefined) {
      const matching = [...this.#registrations.values()].filter(({ matches }) => matches?.(entityClass));
      hooks = matching.length > 0 ? classHooks(matching) : null;
      this.#hooks.set(entityClass, hooks);
    }
    return hooks;
  }
}

function classHooks(registrations: readonly Registration[]): ClassHooks {
  const collect = (...names: HookName[]): Hook[] =>
    registrations.flatMap(({ reconstitutor, owner }) =>
      names.flatMap((name) => {
        const method = reconstitutor[name];
        return method ? [{ name, owner, run: Function.prototype.bind.call(method, reconstitutor) }] : [];
      }),
    );
  return {
    onCreate: collect('onCreate'),
    onLoad: collect('onLoadMany', 'onLoad'),
    beforeSave: collect('beforeSave'),
    onSave: collect('onSave'),
    onRemove: collect('onRemove'),
    onRollback: collect('onRollback'),
    onClear: collect('onClear'),
  };
}

function remembering(matches: Matcher): Matcher {
  const answers = new Map<unknown, boolean>();
  return (entityClass) => {
    if (!answers.has(entityClass)) answers.set(entityClass, matches(entityClass));
    return answers.get(entityClass) === true;
  };
}
