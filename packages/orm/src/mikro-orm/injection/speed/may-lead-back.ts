import type { EntityMetadata, EntityProperty } from '@mikro-orm/core';
import { isInHierarchy, targetsOf } from '../../metadata.ts';

/**
 * Returns a test of whether hydrating a row could come upon that same row again. Only then must the
 * entity be in the identity map beforehand, which costs about a tenth of a load.
 */
export function leadBackTest(meta: EntityMetadata): (data: any) => boolean {
  const always = (): boolean => true;
  if (!meta.simplePK || (meta.root as any).targetKeys) return always;
  const [key = ''] = meta.primaryKeys;
  if (!canReach(meta, meta.root, new Set())) return (data) => data[key] == null;

  // A bare key becomes a reference, which goes no further if that key is a single plain column.
  const stopsAtKey = (prop: EntityProperty): boolean =>
    !prop.embedded && targetsOf(prop).every((target) => target.simplePK && target.root !== meta.root);
  if (!meta.relations.every(stopsAtKey)) return always;
  const names = meta.relations.map((prop) => prop.name);
  return (data) =>
    data[key] == null || names.some((name) => typeof data[name] === 'object' && data[name] !== null);
}

function canReach(from: EntityMetadata, root: EntityMetadata, seen: Set<EntityMetadata>): boolean {
  if (seen.has(from)) return false;
  seen.add(from);
  return from.relations.flatMap(targetsOf).some(
    // A subclass may have any relation.
    (target) => target.root === root || isInHierarchy(target) || canReach(target, root, seen),
  );
}
