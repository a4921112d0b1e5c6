// The words in which each folder's *-internals.ts lists what it uses of MikroORM beyond its documented API.

/** An object that only a running ORM has. The `helper` is what `wrap(entity, true)` returns. */
export type Instance =
  | 'changeSet'
  | 'collection'
  | 'driver'
  | 'entity'
  | 'helper'
  | 'hydrator'
  | 'metadata'
  | 'metadataProvider'
  | 'polymorphicProperty'
  | 'queryBuilder'
  | 'requestContext'
  | 'tablePerTypeChangeSet'
  | 'tablePerTypeMetadata'
  | 'transaction';

export interface Internal {
  /** Such as `UnitOfWork.doCommit` or `helper.__em`. */
  readonly name: string;
  readonly use: 'overrides' | 'calls' | 'reads' | 'writes';
  /** What start-up finds. It is absent for the member of an `Instance`, which only the tests can look for. */
  readonly isPresent?: boolean;
  /** Set when only these releases have the member. */
  readonly releases?: Releases;
}

/** One major version, where start-up requires the member, or each release from a version on, where it does not. */
type Releases = '6' | '7' | `from ${number}.${number}`;

type Owner = Instance | { readonly name: string; readonly prototype: object };

/** A member written as `name/3` must be a method of three parameters, since its arguments are relied on too. */
function listing(use: Internal['use']): (owner: Owner, ...members: string[]) => Internal[] {
  return (owner, ...members) =>
    members.map((member) => {
      const [key = '', parameters] = member.split('/');
      if (typeof owner === 'string') return { name: `${owner}.${key}`, use };
      const found = Reflect.get(key in owner.prototype ? owner.prototype : owner, key);
      const isPresent = parameters ? found?.length === Number(parameters) : found !== undefined;
      return { name: `${owner.name}.${key}`, use, isPresent };
    });
}

export const overrides: ReturnType<typeof listing> = listing('overrides');
export const calls: ReturnType<typeof listing> = listing('calls');
export const reads: ReturnType<typeof listing> = listing('reads');
export const writes: ReturnType<typeof listing> = listing('writes');

/** For what has no name to look up. */
export function relies(name: string, isPresent: boolean): Internal[] {
  return [{ name, use: 'reads', isPresent }];
}

export function only(releases: Releases, ...internals: Internal[][]): Internal[] {
  return internals.flat().map((internal) => ({ ...internal, releases }));
}
