export { allDatabases, type Database, databases, mongoDatabases, pglite, sqlite } from './databases.ts';
export { isCollected } from './is-collected.ts';
export { openOrm, startOrm, type TestOrm } from './open-orm.ts';
export { awilixMajor, ormAtLeast, ormMajor, ormVersion } from './versions.ts';
