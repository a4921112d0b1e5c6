import type { EntityMetadata } from '@mikro-orm/core';
import type { Hook } from '../hooks/hook.ts';
import type { HookName, Reconstitutor } from '../reconstitutor.ts';
import { type Tracker, trackerFor } from '../tracking/tracker.ts';

/** The hooks of one class, in the order in which they run. */
export interface ClassHooks extends Readonly<Record<Exclude<HookName, 'onLoadMany'>, readonly Hook[]>> {
  /** One for each reconstitutor that has `tracks`. */
  readonly trackers: readonly Tracker[];
  /** All that they track. */
  readonly tracked: Tracker | undefined;
  /** Whether a reconstitutor without `tracks` takes part in saving, so that every flushed entity counts. */
  readonly savesBlindly: boolean;
  /** Whether any hook is to hear of a save or a removal. */
  readonly hearsOfWrites: boolean;
}

export interface Registration {
  readonly reconstitutor: Reconstitutor;
  /** What messages call it. */
  readonly owner: string;
}

export function classHooks(meta: EntityMetadata, registrations: readonly Registration[]): ClassHooks {
  const parts = registrations.map(({ reconstitutor, owner }) => {
    const { tracks, beforeSave, onSave, onRollback } = reconstitutor;
    const savesBlindly = !tracks && (beforeSave ?? onSave ?? onRollback) !== undefined;
    return { reconstitutor, owner, tracker: tracks && trackerFor(meta, tracks), savesBlindly };
  });
  const collect = (...names: HookName[]): Hook[] =>
    parts.flatMap(({ reconstitutor, ...part }) =>
      names.flatMap((name) => {
        const method = reconstitutor[name];
        return method ? [{ name, ...part, run: Function.prototype.bind.call(method, reconstitutor) }] : [];
      }),
    );
  const trackers = parts.flatMap(({ tracker }) => tracker ?? []);
  return {
    onCreate: collect('onCreate'),
    onLoad: collect('onLoadMany', 'onLoad'),
    beforeSave: collect('beforeSave'),
    onSave: collect('onSave'),
    beforeRemove: collect('beforeRemove'),
    onRemove: collect('onRemove'),
    onRollback: collect('onRollback'),
    onClear: collect('onClear'),
    trackers,
    tracked:
      trackers.length > 0
        ? trackerFor(
            meta,
            trackers.flatMap(({ names }) => names),
          )
        : undefined,
    savesBlindly: parts.some(({ savesBlindly }) => savesBlindly),
    hearsOfWrites: collect('beforeSave', 'onSave', 'beforeRemove', 'onRemove').length > 0,
  };
}
