export { type Database, databases, ormMajor, ormVersion, sqlite } from './databases.ts';
export { isCollected } from './is-collected.ts';
export { openOrm, startOrm, type TestOrm } from './open-orm.ts';
