import { Collection, Reference, ReferenceKind } from '@mikro-orm/core';
import { entitySlot, recordOf, rowKeyOf, snapshotOf, valueOfProperty } from '../entity-record.ts';
import type { RegisterOptions, Snapshot } from '../private-members.ts';
import { subclassInPlace } from '../subclass-in-place.ts';
import { levelFor } from './level.ts';
import { noteLoan, withoutOtherLoans } from './loans.ts';
import { binding, bindingOf, type ScopeBinding } from './scope-binding.ts';
import type { GuardedIdentityMap, SharedUnitOfWork } from './scope-internals.ts';

// A step links its new note to Alice's tag, or removes one of her entities. Any unit of work of a transaction may do
// that, but the entity stays in one identity map, or her queries would return instances with the step's services.

/** An entity manager and the forks of its transactions, which pass entities back and forth. */
export interface Household {
  /** The keys of the rows for which it has met another household's instance. */
  readonly foreignRows: Set<string>;
}

const owners = entitySlot<Household>();
let isForwarding = false;

export function shareEntities(bound: ScopeBinding): Household {
  if (bound.household) return bound.household;
  const caller = bound.level?.host === bound ? bound.level.call?.caller : undefined;
  bound.household = caller ? shareEntities(caller) : { foreignRows: new Set() };
  const unitOfWork = sharing(bound.em.getUnitOfWork(false));
  const identityMap = guarding(unitOfWork.getIdentityMap());
  for (const part of [unitOfWork, identityMap]) Object.assign(part, { [binding]: bound });
  for (const entity of [...identityMap, ...unitOfWork.getPersistStack()]) claim(bound, entity);
  return bound.household;
}

/** The first to meet an entity owns it. Returns whether that is this one. */
function claim({ household }: ScopeBinding, entity: object): boolean {
  if (household && !owners.get(entity)) owners.set(entity, household);
  if (owners.get(entity) === household) return true;
  household?.foreignRows.add(rowKeyOf(entity));
  return false;
}

const guarding = subclassInPlace<GuardedIdentityMap>(
  (Base) =>
    class extends Base {
      override store(entity: object): void {
        if (!claim(bindingOf(this), entity)) return;
        if (this.getStore(recordOf(entity).__meta.root).get(this.getPkHash(entity)) !== entity)
          noteLoan(bindingOf(this), entity, 'entered');
        super.store(entity);
      }
    },
);

const sharing = subclassInPlace<SharedUnitOfWork>(
  (Base) =>
    class extends Base {
      override merge(entity: object, visited?: Set<object>): void {
        const bound = bindingOf(this);
        // Without `visited`, the application itself asks.
        if (!visited && bound.household) owners.set(entity, bound.household);
        if (claim(bound, entity)) super.merge(entity, visited);
      }

      override register(entity: object, data?: Snapshot, options?: RegisterOptions): object {
        const bound = bindingOf(this);
        const isOwnRow = options?.loaded && owners.get(entity) === bound.household;
        if (isOwnRow && bound.household?.foreignRows.delete(rowKeyOf(entity))) dropTwins(entity);
        return super.register(entity, data, options);
      }

      override persist(
        entity: object,
        visited?: Set<object>,
        options?: { checkRemoveStack?: boolean },
      ): void {
        const bound = bindingOf(this);
        const { __managed } = recordOf(entity);
        // The application asks, and whoever met the entity first no longer means to insert it, as after a rollback.
        if (!visited && !__managed && bound.household && !awaitsInsertElsewhere(bound, entity))
          owners.set(entity, bound.household);
        if (!__managed && claim(bound, entity) && !this.getPersistStack().has(entity))
          noteLoan(bound, entity, 'entered');
        // Persisting an entity takes its removal back.
        if (__managed && !options?.checkRemoveStack)
          for (const other of othersOf(bound)) other.getRemoveStack().delete(entity);
        super.persist(entity, visited, options);
      }

      override remove(entity: object, visited?: Set<object>, options?: object): void {
        // MikroORM forgets an entity that awaits its insert, if it is in this unit of work's own stack.
        for (const other of recordOf(entity).__managed ? [] : othersOf(bindingOf(this))) {
          if (!other.getPersistStack().delete(entity)) continue;
          other.getIdentityMap().delete(entity);
          this.getPersistStack().add(entity);
        }
        if (!this.getRemoveStack().has(entity)) noteLoan(bindingOf(this), entity, 'removed');
        super.remove(entity, visited, options);
      }

      /** One that still held a deleted entity would take it for a new one, and insert it again. */
      override unsetIdentity(entity: object): void {
        // A savepoint's fork passes a deletion on after it has taken the snapshot away.
        const isDeleted = this.getRemoveStack().has(entity) || !snapshotOf(entity);
        super.unsetIdentity(entity);
        if (!isDeleted || isForwarding) return;
        isForwarding = true;
        try {
          for (const other of othersOf(bindingOf(this), 'holders')) {
            other.unsetIdentity(entity);
            // MikroORM 7.0 leaves it there.
            other.getPersistStack().delete(entity);
            other.getRemoveStack().delete(entity);
          }
        } finally {
          isForwarding = false;
        }
      }

      override computeChangeSets(): void {
        withoutOtherLoans(bindingOf(this), () => super.computeChangeSets());
      }

      override postCommitCleanup(): void {
        withoutOtherLoans(bindingOf(this), () => super.postCommitCleanup());
      }
    },
);

function othersOf(bound: ScopeBinding, kind: 'members' | 'holders' = 'members') {
  const others = levelFor(bound)?.[kind].filter((other) => other !== bound) ?? [];
  return others.map(({ em }) => em.getUnitOfWork(false));
}

function awaitsInsertElsewhere(bound: ScopeBinding, entity: object): boolean {
  const owner = owners.get(entity);
  if (!owner || owner === bound.household) return false;
  return othersOf(bound, 'holders').some((other) => other.getPersistStack().has(entity));
}

/** Hydration has added `entity` to its parents' loaded collections, where another scope's instance of its row is. */
function dropTwins(entity: object): void {
  for (const { kind, name, inversedBy } of recordOf(entity).__meta.relations) {
    const parent = kind === ReferenceKind.MANY_TO_ONE && valueOfProperty(entity, name);
    const siblings = parent && inversedBy && valueOfProperty(Reference.unwrapReference(parent), inversedBy);
    if (!(siblings instanceof Collection) || !siblings.contains(entity, false)) continue;
    for (const twin of siblings.getItems(false))
      if (twin !== entity && rowKeyOf(twin) === rowKeyOf(entity)) siblings.removeWithoutPropagation(twin);
  }
}
