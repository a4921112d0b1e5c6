import { Utils } from '@mikro-orm/core';
import oldest from '../../versions/mikro-orm-6-oldest/package.json' with { type: 'json' };
import newest from '../node_modules/awilix/package.json' with { type: 'json' };

/** The MikroORM release under test, which TEST_MIKRO_ORM selects. */
export const ormVersion: string = Utils.getORMVersion();
export const ormMajor: number = Number.parseInt(ormVersion, 10);

/** For a test of something that older releases lack: `test.runIf(ormAtLeast('6.5'))`. */
export function ormAtLeast(version: string): boolean {
  return ormVersion.localeCompare(version, 'en', { numeric: true }) >= 0;
}

export const awilixMajor: number = Number.parseInt(
  process.env.TEST_MIKRO_ORM === '6-oldest' ? oldest.dependencies.awilix : newest.version,
  10,
);
