import type { Fields } from '@mikro-inject/orm/internals';
import type { EntityManager, EntityMetadata, EntityName } from '@mikro-orm/core';

// MongoDB's driver stores the plain data of an upsert or a clone as it is, whatever the types of its properties.

interface DriverOptions {
  readonly convertCustomTypes?: boolean;
  readonly [stamped: symbol]: readonly string[] | undefined;
}

export interface UpsertingDriver {
  nativeUpdate(name: EntityName<object>, where: unknown, row: Fields, options?: DriverOptions): unknown;
  nativeUpdateMany(
    name: EntityName<object>,
    where: unknown,
    rows: Fields[],
    options?: DriverOptions,
  ): unknown;
}

const convertsData = (em: EntityManager): boolean => em.getPlatform().usesPivotTable();

/** The row, with those of `names` that have a custom type as this driver must be given them. */
export function forDriver(
  em: EntityManager,
  meta: EntityMetadata,
  row: Fields,
  names: readonly string[],
): Fields {
  if (convertsData(em)) return row;
  const converted = names.flatMap((name) => {
    const [type, value] = [meta.properties[name]?.customType, row[name]];
    if (!type || value === undefined || value === null) return [];
    return [[name, type.convertToDatabaseValue(value, em.getPlatform())]];
  });
  return { ...row, ...Object.fromEntries(converted) };
}

/** An upsert builds its entity from the same data, so only the driver may get the converted stamps. */
export function convertUpserts(em: EntityManager, driver: UpsertingDriver, stamped: symbol): void {
  if (convertsData(em)) return;
  const { nativeUpdate, nativeUpdateMany } = driver;
  const convert = (name: EntityName<object>, row: Fields, options?: DriverOptions) => {
    const names = options?.convertCustomTypes && options[stamped];
    return names ? forDriver(em, em.getMetadata().get(name), row, names) : row;
  };
  driver.nativeUpdate = (name, where, row, options) =>
    nativeUpdate.call(driver, name, where, convert(name, row, options), options);
  driver.nativeUpdateMany = (name, where, rows, options) =>
    nativeUpdateMany.call(
      driver,
      name,
      where,
      rows.map((row) => convert(name, row, options)),
      options,
    );
}
