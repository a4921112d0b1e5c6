import type { Creation } from '@mikro-inject/entity-factory';
import { type EntityMetadata, type EntityProperty, ReferenceKind, Utils } from '@mikro-orm/core';

/** Takes the declared keys out of `data`, which MikroORM goes on to assign, and converts their values. */
export function takeInput(
  mikroFactory: any,
  meta: EntityMetadata,
  takes: readonly string[],
  data: any,
  options: object,
): Creation {
  const whole = { ...data };
  const entries: [string, unknown][] = [];
  for (const key of takes) {
    if (Object.hasOwn(data, key)) entries.push([key, converted(mikroFactory, meta, key, data[key], options)]);
    delete data[key];
  }
  return { reason: 'create', data: whole, input: Object.fromEntries(entries) };
}

/** The value as plain MikroORM would pass it to a constructor parameter named `key`. */
export function converted(
  mikroFactory: any,
  meta: EntityMetadata,
  key: string,
  value: unknown,
  options: object,
): unknown {
  const prop: EntityProperty | undefined = meta.properties[key] ?? meta.props.find((p) => p.accessor === key);
  if (!prop || value == null) return value;
  if (prop.kind === ReferenceKind.EMBEDDED) {
    const build = (item: any): unknown => embeddable(mikroFactory, prop, item, options);
    return Array.isArray(value) ? value.map(build) : build(value);
  }
  const { name } = prop;
  const oneParameter = { constructorParams: [name], properties: { [name]: prop } };
  return mikroFactory.extractConstructorParams(oneParameter, { [name]: value }, options)[0];
}

/** MikroORM would construct it and assign nothing, which loses what its constructor does not take. */
function embeddable(mikroFactory: any, prop: EntityProperty, value: unknown, options: object): unknown {
  if (!Utils.isPlainObject(value)) return value;
  const meta = mikroFactory.processDiscriminatorColumn(prop.targetMeta, value);
  const data = { ...value };
  const built = mikroFactory.createEntity(data, meta, options);
  mikroFactory.hydrate(built, meta, data, options);
  return built;
}
