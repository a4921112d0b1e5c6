packages:
  - packages/*
  - apps/*
  - tooling/*
  - tooling/versions/*

onlyBuiltDependencies:
  - node

ignoredBuiltDependencies:
  - "@apollo/protobufjs"
  - "@parcel/watcher"
  - "@swc/core"
  - better-sqlite3
  - esbuild
  - msgpackr-extract

catalog:
  "@mikro-orm/cli": 7.2.5
  "@mikro-orm/core": 7.2.5
  "@mikro-orm/decorators": 7.2.5
  "@mikro-orm/mariadb": 7.2.5
  "@mikro-orm/migrations": 7.2.5
  "@mikro-orm/mongodb": 7.2.5
  "@mikro-orm/mysql": 7.2.5
  "@mikro-orm/postgresql": 7.2.5
  "@mikro-orm/seeder": 7.2.5
  "@mikro-orm/sqlite": 7.2.5
  awilix: ^14.0.2

overrides:
  # Version 13 ships its binary; the 12 that this driver asks for would have to be compiled.
  "@mikro-orm/sqlite@7.0.13>better-sqlite3": 13.0.3
