import { MikroInjectError } from '@mikro-inject/entity-factory';
import { isToOne } from '@mikro-inject/orm/internals';
import {
  type EntityMetadata,
  type EntityProperty,
  type MetadataStorage,
  ReferenceKind,
} from '@mikro-orm/core';
import { defaultFields, invalid, type Settings } from './audit-options.ts';

export interface Field {
  readonly meta: EntityMetadata;
  readonly prop: EntityProperty;
  readonly takes: 'time' | 'actor' | 'nothing';
}

/** The audit fields that one class has. */
export interface AuditedClass {
  readonly created: readonly Field[];
  readonly updated: readonly Field[];
  /** Both pairs. */
  readonly all: readonly Field[];
  /** `deletedBy`, as it is written when the property named `marker` is set, and when it is emptied. */
  readonly softDelete?: { readonly marker: string; readonly deleted: Field; readonly restored: Field };
}

type Listed = Settings['entities'][number];

/** Knows which audit fields each class has. */
export class AuditedClasses {
  readonly ignored: ReadonlySet<string>;
  readonly #listed: readonly Listed[];
  readonly #marker: string | undefined;
  /** From each default name to the name in use. */
  readonly #names = new Map(Object.entries(defaultFields));
  readonly #classes = new WeakMap<EntityMetadata, AuditedClass | null>();

  constructor({ entities, fields, ignore, softDelete }: Settings) {
    this.ignored = new Set(ignore);
    this.#listed = [...entities];
    this.#marker = softDelete;
    for (const [field, name] of Object.entries(fields ?? {})) this.#names.set(field, name ?? field);
    if (softDelete === undefined) this.#names.delete('deletedBy');
    const twice = [...this.#names.values(), softDelete].find((name, index, all) => all.indexOf(name) < index);
    if (twice) throw invalid(`would keep two fields in '${twice}'. Give each its own property`);
  }

  /** Null for a class that is not audited, or has none of the fields. */
  get(meta: EntityMetadata): AuditedClass | null {
    let audited = this.#classes.get(meta);
    if (audited === undefined) {
      audited = this.#listed.some((listed) => covers(listed, meta)) ? this.#describe(meta) : null;
      this.#classes.set(meta, audited);
    }
    return audited;
  }

  verify(metadata: MetadataStorage): void {
    const entities = [...metadata].filter((meta) => !meta.embeddable && !meta.virtual);
    const families = this.#listed.map((listed) => {
      const family = entities.filter((meta) => covers(listed, meta));
      if (family.length > 0) return { listed, family };
      throw new MikroInjectError(
        'AUDITED_CLASS_NOT_MAPPED',
        `Cannot audit ${nameOf(listed)}: neither it nor a subclass is an entity of this ORM. ` +
          "Add it to MikroORM's entities, or take it out of auditing().",
      );
    });
    const audited = families.flatMap(({ family }) => family);
    this.#verifyRenames(audited);
    this.#verifyNamed(audited);
    for (const { listed, family } of families) {
      if (family.filter((meta) => this.get(meta)).length > 0) continue;
      throw new MikroInjectError(
        'NO_AUDIT_FIELDS',
        `Cannot audit ${nameOf(listed)}: it maps none of ${[...this.#names.values()].join(', ')}. ` +
          'Map one, give its name in the fields option, or take the class out of auditing().',
      );
    }
  }

  #verifyRenames(audited: readonly EntityMetadata[]): void {
    const inUse = new Set(this.#names.values());
    for (const [field, name] of this.#names) {
      if (name === field) continue;
      const lacking = audited.filter((meta) => !propertyOf(meta, name));
      // A class may do without a field, but one that has it under the old name would silently go unfilled.
      const wrong = lacking.filter(
        (meta) => lacking.length === audited.length || (!inUse.has(field) && propertyOf(meta, field)),
      );
      if (wrong.length === 0) continue;
      throw new MikroInjectError(
        'UNKNOWN_AUDIT_FIELD',
        `${field} is renamed to '${name}', which is not a mapped property of ` +
          `${wrong.map((meta) => meta.className).join(' or ')}. Correct the name, or use one auditing() for each set of names.`,
      );
    }
  }

  #verifyNamed(audited: readonly EntityMetadata[]): void {
    const needed = new Map([...this.ignored].map((name) => [name, 'ignore']));
    for (const name of [this.#marker, this.#names.get('deletedBy')])
      if (name !== undefined) needed.set(name, 'softDelete');
    for (const [name, option] of needed) {
      if (audited.some((meta) => propertyOf(meta, name))) continue;
      throw new MikroInjectError(
        'UNKNOWN_AUDIT_FIELD',
        `The ${option} option of auditing() needs '${name}', which is not a mapped property of any audited class. ` +
          'Correct the name, or map the property.',
      );
    }
  }

  #describe(meta: EntityMetadata): AuditedClass | null {
    const fields = (...names: string[]) => names.flatMap((field) => this.#field(meta, field) ?? []);
    const created = fields('createdAt', 'createdBy');
    const updated = fields('updatedAt', 'updatedBy');
    const all = [...created, ...updated];
    const [deleted] = fields('deletedBy');
    const marker = this.#marker;
    if (!deleted || marker === undefined) return all.length > 0 ? { created, updated, all } : null;

    const markerProp = propertyOf(meta, marker);
    if (!markerProp || !isColumn(markerProp) || !deleted.prop.nullable) {
      throw new MikroInjectError(
        'UNFIT_AUDIT_FIELD',
        `${meta.className}.${deleted.prop.name} cannot record who deleted a row. ` +
          `Map it as nullable, and map '${marker}' as a stored column of the same class.`,
      );
    }
    return {
      created,
      updated,
      all,
      softDelete: { marker, deleted, restored: { ...deleted, takes: 'nothing' } },
    };
  }

  #field(meta: EntityMetadata, field: string): Field | undefined {
    const prop = propertyOf(meta, this.#names.get(field));
    if (!prop) return undefined;
    const isTime = field.endsWith('At');
    if (isColumn(prop) || (!isTime && isOwningToOne(prop)))
      return { meta, prop, takes: isTime ? 'time' : 'actor' };
    throw new MikroInjectError(
      'UNFIT_AUDIT_FIELD',
      `${meta.className}.${prop.name} cannot hold ${field}. Map it as a stored column` +
        `${isTime ? '' : ' or an owning to-one relation'} that is not the version.`,
    );
  }
}

function isColumn(prop: EntityProperty): boolean {
  return prop.kind === ReferenceKind.SCALAR && prop.persist !== false && !prop.version && !prop.embedded;
}

function isOwningToOne(prop: EntityProperty): boolean {
  return isToOne(prop) && prop.persist !== false && !prop.mappedBy && !prop.embedded;
}

function propertyOf(meta: EntityMetadata, name: string | undefined): EntityProperty | undefined {
  // The root of a single-table hierarchy also lists the properties of its subclasses, as `inherited`.
  return meta.props.find((prop) => prop.name === name && !prop.inherited);
}

function covers(listed: Listed, meta: EntityMetadata): boolean {
  const base = classOf(listed);
  if (typeof base === 'function') return meta.class === base || meta.class?.prototype instanceof base;
  // MikroORM 6 makes the class of a schema that has none on a copy of that schema.
  for (let type = meta.class; type; type = Object.getPrototypeOf(type))
    if (type.name === nameOf(listed)) return true;
  return false;
}

function classOf(listed: Listed): unknown {
  return typeof listed === 'function' ? listed : listed.meta.class;
}

function nameOf(listed: Listed): string {
  return String(Reflect.get(listed, 'name'));
}
