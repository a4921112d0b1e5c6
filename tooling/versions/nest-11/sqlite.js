// Replaces @mikro-orm/sqlite, which in version 6 needs a compiler to install.
const libsql = require('@mikro-orm/libsql');

module.exports = { ...libsql, SqliteDriver: libsql.LibSqlDriver };
