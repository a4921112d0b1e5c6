import { EntityAssigner, ReferenceKind } from '@mikro-orm/core';
import { holdsService } from '../../../constructors/hide-services.ts';
import { metaOf } from '../../entity-record.ts';
import { type OpenEntity, opened } from '../../private-members.ts';
import { bindingIfAny } from '../binding.ts';
import type { OpenAssigner } from '../open-members.ts';
import { isWithheld } from './embedded-input.ts';
import { embeddablesOf, type Former, isReplacing, replacing } from './replaced-embeddables.ts';

let isGuarded = false;

/**
 * Keeps `assign` from replacing a service, or a value that a constructor took. Each way to call it ends in this
 * static method. An object that no factory built is assigned to as before.
 */
export function guardAssignments(): void {
  if (isGuarded) return;
  isGuarded = true;
  const assigner = opened<OpenAssigner>(EntityAssigner);
  const { assignProperty } = assigner;
  assigner.assignProperty = function (target, key, props, values, options) {
    const prop = props[key];
    if (isWithheld(target, key, values) || (!prop && holdsService(target, key))) return undefined;
    const assign = (): unknown => assignProperty.call(this, target, key, props, values, options);
    if (prop?.kind !== ReferenceKind.EMBEDDED || !bindingIfAny(options.em)) return assign();
    if (isReplacing() && metaOf(target)?.embeddable) return assign();
    return replacing(embeddablesAtStart(options.visited, target), assign);
  };
}

const atStart = new WeakMap<object, Map<object, Former[]>>();

/** An item may move from one list to another, so they are all noted before the first is assigned. */
function embeddablesAtStart(call: object, target: OpenEntity): Former[] {
  const byTarget = atStart.get(call) ?? new Map<object, Former[]>();
  const embeddables = byTarget.get(target) ?? embeddablesOf(target);
  atStart.set(call, byTarget.set(target, embeddables));
  return embeddables;
}
