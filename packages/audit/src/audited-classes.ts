import { MikroInjectError } from '@mikro-inject/entity-factory';
import {
  type EntityMetadata,
  type EntityProperty,
  type MetadataStorage,
  ReferenceKind,
} from '@mikro-orm/core';
import { type AuditOptions, defaultFields, invalid } from './audit-options.ts';

export interface Field {
  readonly prop: EntityProperty;
  readonly isTime: boolean;
  /** One of the `updated` pair. */
  readonly onUpdate: boolean;
}

type Listed = AuditOptions['entities'][number];

/** Knows which audit fields each class has. */
export class AuditedClasses {
  readonly #listed: readonly Listed[];
  /** From each default name to the name in use. */
  readonly #names = new Map(Object.entries(defaultFields));
  readonly #fields = new WeakMap<EntityMetadata, readonly Field[]>();

  constructor({ entities, fields }: AuditOptions) {
    this.#listed = [...entities];
    for (const [field, name] of Object.entries(fields ?? {})) this.#names.set(field, name ?? field);
    const twice = [...this.#names.values()].find((name, index, all) => all.indexOf(name) < index);
    if (twice) throw invalid(`would keep two fields in '${twice}'. Give each its own property`);
  }

  /** Empty for a class that is not audited. */
  fieldsOf(meta: EntityMetadata): readonly Field[] {
    let fields = this.#fields.get(meta);
    if (!fields) {
      fields = this.#listed.some((listed) => covers(listed, meta)) ? this.#findFields(meta) : [];
      this.#fields.set(meta, fields);
    }
    return fields;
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
    this.#verifyRenames(families.flatMap(({ family }) => family));
    for (const { listed, family } of families) {
      if (family.flatMap((meta) => this.fieldsOf(meta)).length > 0) continue;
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

  #findFields(meta: EntityMetadata): Field[] {
    return [...this.#names].flatMap(([field, name]) => {
      const prop = propertyOf(meta, name);
      if (!prop) return [];
      const isTime = field.endsWith('At');
      if (canHold(prop, isTime)) return { prop, isTime, onUpdate: field.startsWith('updated') };
      throw new MikroInjectError(
        'UNFIT_AUDIT_FIELD',
        `${meta.className}.${name} cannot hold ${field}. Map it as a stored column` +
          `${isTime ? '' : ' or an owning to-one relation'} that is not the version.`,
      );
    });
  }
}

function canHold(prop: EntityProperty, isTime: boolean): boolean {
  if (prop.persist === false || prop.version || prop.embedded) return false;
  if (prop.kind === ReferenceKind.SCALAR) return true;
  const isToOne = prop.kind === ReferenceKind.MANY_TO_ONE || prop.kind === ReferenceKind.ONE_TO_ONE;
  return !isTime && isToOne && !prop.mappedBy;
}

function propertyOf(meta: EntityMetadata, name: string): EntityProperty | undefined {
  // The root of a single-table hierarchy also lists the properties of its subclasses, as `inherited`.
  return meta.props.find((prop) => prop.name === name && !prop.inherited);
}

function covers(listed: Listed, meta: EntityMetadata): boolean {
  const base = classOf(listed);
  return typeof base === 'function' && (meta.class === base || meta.class?.prototype instanceof base);
}

function classOf(listed: Listed): unknown {
  return typeof listed === 'function' ? listed : listed.meta.class;
}

function nameOf(listed: Listed): string {
  return String(Reflect.get(listed, 'name'));
}
