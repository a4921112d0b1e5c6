// Stands in for @mikro-orm/sqlite, which in version 6 needs a compiler to install.
export * from '@mikro-orm/libsql';
export { LibSqlDriver as SqliteDriver } from '@mikro-orm/libsql';
