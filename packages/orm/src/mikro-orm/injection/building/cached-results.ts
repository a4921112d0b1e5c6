import { type EntityMetadata, helper, ReferenceKind, Utils } from '@mikro-orm/core';
import type { Binding } from '../binding.ts';

/**
 * What to keep in the result cache in place of `result`. For a virtual entity MikroORM keeps the instances,
 * and would hand them, and their relations, to the next request with the services of this one.
 */
export function cacheable(binding: Binding, result: unknown): unknown {
  if (!Array.isArray(result) || !result.some((item) => mayHoldServices(binding, item))) return result;
  return result.map((item) => (Utils.isEntity(item) ? helper(item).toPOJO() : item));
}

function mayHoldServices(binding: Binding, item: any): boolean {
  if (!Utils.isEntity(item)) return false;
  const meta: EntityMetadata = (item as any).__meta;
  return !!binding.planFor(meta) || meta.props.some(({ kind }) => kind !== ReferenceKind.SCALAR);
}
