import { type Fields, outermostOf, subclassInPlace } from '@mikro-inject/orm/internals';
import {
  type Configuration,
  type EntityMetadata,
  type EntityName,
  type EntityProperty,
  type MetadataStorage,
  ReferenceKind,
} from '@mikro-orm/core';
import type { DirectWriteObserver } from './identity-observer.ts';
import { withoutNewMethods } from './open-manager.ts';

interface OpenDriver {
  getMetadata(): MetadataStorage;
  /** Only from MikroORM 7.1. */
  nativeClone(
    entityName: EntityName,
    where: unknown,
    overrides?: Fields,
    options?: unknown,
  ): Promise<unknown>;
}

/** Only the driver sees the overrides that other extensions have added. */
export function observeClones(config: Configuration, directWrites: DirectWriteObserver): void {
  subclassInPlace<OpenDriver>((Base) =>
    withoutNewMethods(
      class extends Base {
        override async nativeClone(...args: Parameters<OpenDriver['nativeClone']>) {
          const [entityName, , overrides = {}] = args;
          const meta = this.getMetadata().get(entityName);
          directWrites.cloning(meta, copiedBy(meta, overrides));
          return super.nativeClone(...args);
        }
      },
    ),
  )(config.getDriver());
}

function copiedBy(meta: EntityMetadata, overrides: Fields): string[] {
  const copied = meta.props.filter(
    (prop) =>
      !(prop.primary || prop.version || prop.persist === false) &&
      prop.name !== meta.root.discriminatorColumn &&
      (prop.kind === ReferenceKind.SCALAR ||
        prop.kind === ReferenceKind.EMBEDDED ||
        prop.kind === ReferenceKind.MANY_TO_ONE ||
        (prop.kind === ReferenceKind.ONE_TO_ONE && prop.owner)),
  );
  // The overrides may give only part of an embeddable.
  const isGiven = (prop: EntityProperty) => valueAt(meta, prop, overrides) !== undefined;
  return [...new Set(copied.filter((prop) => !isGiven(prop)).map((prop) => outermostOf(meta, prop).name))];
}

function valueAt(meta: EntityMetadata, { name, embedded }: EntityProperty, overrides: Fields): unknown {
  if (!embedded) return overrides[name];
  const parent = valueAt(meta, meta.properties[embedded[0]] as EntityProperty, overrides);
  return parent === null || Array.isArray(parent) ? parent : (parent as Fields | undefined)?.[embedded[1]];
}
