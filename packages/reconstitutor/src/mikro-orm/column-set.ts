import {
  isShadow,
  opened,
  outermostOf,
  pointsToUnsaved,
  recordOf,
  type Snapshot,
  valueOfProperty,
} from '@mikro-inject/orm/internals';
import {
  type EntityManager,
  type EntityMetadata,
  type EntityProperty,
  type FactoryOptions,
  ReferenceKind,
} from '@mikro-orm/core';

const none: readonly string[] = [];

/** Some mapped properties of one class, compared as a flush compares them. */
export class ColumnSet {
  readonly names: readonly string[];
  /** Whether a change to them is sure to get a change set. MikroORM can put off one to a unique column. */
  readonly showInChangeSets: boolean;
  readonly #meta: EntityMetadata;
  readonly #props: readonly EntityProperty[];
  /** What a snapshot has for them: an inlined embeddable is spread over several entries. */
  readonly #entries: readonly { readonly key: string; readonly name: string }[];

  constructor(meta: EntityMetadata, names: readonly string[]) {
    this.names = names;
    this.#meta = meta;
    this.#props = meta.props.filter(({ name }) => names.includes(name));
    this.#entries = meta.comparableProps
      .map((prop) => ({ key: prop.name, name: outermostOf(meta, prop).name }))
      .filter(({ name }) => names.includes(name));
    this.showInChangeSets = !meta.comparableProps.some(
      (prop) => prop.unique && names.includes(outermostOf(meta, prop).name),
    );
  }

  /** Those in which the entity differs from `stored`. */
  changedIn(em: EntityManager, entity: object, stored: Snapshot): readonly string[] {
    for (const prop of this.#props) {
      if (!isPlainlySame(prop, valueOfProperty(entity, prop.name), stored[prop.name]))
        return this.#compare(em, entity, stored);
    }
    return none;
  }

  #compare(em: EntityManager, entity: object, stored: Snapshot): string[] {
    const changed = this.changedBetween(em, stored, em.getComparator().prepareEntity(entity));
    return this.#props
      .filter((prop) => changed.includes(prop.name) || pointsToUnsaved(entity, prop))
      .map(({ name }) => name);
  }

  changedBetween(em: EntityManager, from: Snapshot, to: Snapshot): string[] {
    const difference = em.getComparator().diffEntities(this.#meta.class, from, to);
    const names: string[] = [];
    for (const { key, name } of this.#entries)
      if (key in difference && !names.includes(name)) names.push(name);
    return names;
  }

  /** The part of `snapshot` that is about these `names`. */
  pick(snapshot: Snapshot, names: readonly string[]): Snapshot {
    const part: Snapshot = {};
    for (const { key, name } of this.#entries) if (names.includes(name)) part[key] = snapshot[key];
    return part;
  }

  /** The value that an entity loaded from `snapshot` would have. */
  valueIn(em: EntityManager, snapshot: Snapshot, name: string): unknown {
    return hydratedValue(em, this.#meta.properties[name] as EntityProperty, snapshot[name], snapshot);
  }
}

/** How MikroORM sees a property: as a `column` that it compares, as `unmapped` state, or as neither. */
export function kindOfProperty(meta: EntityMetadata, name: string): 'column' | 'unmapped' | 'other' {
  const prop = meta.properties[name];
  if (!prop || isShadow(prop)) return 'unmapped';
  return meta.comparableProps.some((other) => other.name === name) && !prop.embedded ? 'column' : 'other';
}

// Spares most unchanged entities a second snapshot in each flush.
function isPlainlySame(prop: EntityProperty, value: unknown, stored: unknown): boolean {
  if (prop.customType || prop.kind === ReferenceKind.EMBEDDED) return false;
  if (typeof value !== 'object' || value === null) return value === stored;
  if (prop.kind === ReferenceKind.SCALAR) {
    return prop.runtimeType === 'Date' && typeof stored === 'object' && stored !== null && +value === +stored;
  }
  if (prop.targetKey || prop.mapToPk || stored === null || stored === undefined) return false;
  return recordOf(value)?.getPrimaryKey() === stored;
}

export function hydratedValue(
  em: EntityManager,
  prop: EntityProperty,
  stored: unknown,
  row?: Snapshot,
): unknown {
  if (prop.kind === ReferenceKind.EMBEDDED && row && !prop.object) return embeddedOf(em, prop, row, true);
  if (stored === null || stored === undefined) return stored;
  if (prop.kind === ReferenceKind.EMBEDDED) {
    const data = typeof stored === 'string' ? JSON.parse(stored) : stored;
    const one = (item: Snapshot) => embeddedOf(em, prop, item, false);
    return Array.isArray(data) ? data.map(one) : one(data);
  }
  if (prop.kind !== ReferenceKind.SCALAR && !prop.mapToPk) return targetOf(em, prop, stored);
  if (prop.customType)
    return prop.customType.convertToJSValue(asFromDriver(em, prop, stored), em.getPlatform());
  if (prop.runtimeType === 'Date') return new Date(stored as string | number | Date);
  return prop.runtimeType === 'boolean' ? Boolean(stored) : stored;
}

// A snapshot holds JSON as text, even where the driver hands it over parsed.
function asFromDriver(em: EntityManager, { columnTypes }: EntityProperty, stored: unknown): unknown {
  const isParsed = em.getPlatform().convertsJsonAutomatically() && columnTypes?.[0]?.startsWith('json');
  try {
    return isParsed && typeof stored === 'string' ? JSON.parse(stored) : stored;
  } catch {
    // A custom type can leave the driver's own value there, which may be a plain string.
    return stored;
  }
}

function embeddedOf(em: EntityManager, prop: EntityProperty, data: Snapshot, isInlined: boolean): unknown {
  const values = Object.entries(prop.embeddedProps).map(([name, child]) => [
    name,
    isInlined ? hydratedValue(em, child, data[child.name], data) : hydratedValue(em, child, data[name]),
  ]);
  if (isInlined && values.every(([, value]) => value === undefined)) return undefined;
  if (isInlined && prop.nullable && values.every(([, value]) => value === null)) return null;
  const fields = Object.fromEntries(values.filter(([, value]) => value !== undefined));
  return Object.assign(
    em
      .getEntityFactory()
      .createEmbeddable((prop.targetMeta as EntityMetadata).class, fields, { newEntity: false }),
    fields,
  );
}

/** What a snapshot of MikroORM 7 holds for a polymorphic relation. */
interface PolymorphicKey {
  readonly discriminator: string;
  readonly id: unknown;
}

function targetOf(em: EntityManager, prop: EntityProperty, stored: NonNullable<unknown>): unknown {
  const polymorphic = prop.polymorphic ? opened<PolymorphicKey>(stored) : undefined;
  const target = polymorphic ? prop.discriminatorMap?.[polymorphic.discriminator] : prop.targetMeta?.class;
  const entity = opened<ReferenceFactory>(em.getEntityFactory()).createReference(
    target,
    polymorphic ? polymorphic.id : stored,
    {
      merge: true,
      convertCustomTypes: true,
      key: prop.targetKey,
    },
  );
  return prop.ref ? recordOf(entity).toReference() : entity;
}

interface ReferenceFactory {
  createReference(entityClass: unknown, key: unknown, options: FactoryOptions): object;
}
