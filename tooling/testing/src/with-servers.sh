#!/usr/bin/env bash
# Runs a command with MYSQL_URL and MONGODB_URL set. For each that is not set yet, it installs the server from
# conda-forge with micromamba, starts it on a free loopback port, and stops it when the command has ended.
set -euo pipefail

here="$(cd "$(dirname "$0")" && pwd)"
root="$here/../../.."
programs="${XDG_CACHE_HOME:-$HOME/.cache}/mikro-inject"
# The tests create thousands of tables, which is several times quicker in memory.
data="$(mktemp -d -p "$([ -w /dev/shm ] && echo /dev/shm || echo "${TMPDIR:-/tmp}")")"
servers=()

stop() {
  # Their data is thrown away, so they need no orderly shutdown.
  for pid in ${servers[@]+"${servers[@]}"}; do kill -KILL "$pid" 2>/dev/null || true; done
  wait 2>/dev/null || true
  rm -rf "$data"
}
trap stop EXIT

# install PACKAGE PROGRAM: prints the program's path.
install() {
  local prefix="$programs/${1/=/-}"
  if [ ! -x "$prefix/bin/$2" ]; then
    if ! command -v micromamba >/dev/null; then
      echo "Cannot install $1: install micromamba, or set MYSQL_URL and MONGODB_URL to servers of your own." >&2
      return 1
    fi
    micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$1" >&2 || return 1
  fi
  echo "$prefix/bin/$2"
}

free_port() {
  node -e 'const s = require("node:net").createServer().listen(0, "127.0.0.1", () => {
    process.stdout.write(String(s.address().port));
    s.close();
  })'
}

# await_line LOG TEXT: waits up to two minutes for the server that was started last.
await_line() {
  for _ in $(seq 600); do
    grep -q "$2" "$1" && return
    kill -0 "$!" 2>/dev/null || break
    sleep 0.2
  done
  echo "A server did not start:" >&2
  tail -n 30 "$1" >&2
  return 1
}

if [ -z "${MYSQL_URL:-}" ]; then
  mysqld="$(install mysql-server=9.6 mysqld)"
  common=(--no-defaults "--datadir=$data/mysql" "--user=$(id -un)")
  "$mysqld" "${common[@]}" --initialize-insecure >"$data/mysql.log" 2>&1 || { cat "$data/mysql.log" >&2; exit 1; }
  port="$(free_port)"
  "$mysqld" "${common[@]}" --bind-address=127.0.0.1 "--port=$port" "--socket=$data/mysql.sock" --mysqlx=OFF \
    --skip-log-bin --innodb-flush-log-at-trx-commit=0 --max-connections=500 >>"$data/mysql.log" 2>&1 &
  servers+=($!)
  await_line "$data/mysql.log" 'ready for connections'
  export MYSQL_URL="mysql://root@127.0.0.1:$port"
fi

if [ -z "${MONGODB_URL:-}" ]; then
  mongod="$(install mongodb=8.3 mongod)"
  mkdir "$data/mongodb"
  touch "$data/mongodb.log"
  port="$(free_port)"
  ulimit -n "$(ulimit -Hn)" || true
  # A dropped collection is kept for the length of the history window. Test commands let a test make a commit fail.
  "$mongod" --dbpath "$data/mongodb" --bind_ip 127.0.0.1 --port "$port" --nounixsocket --replSet tests --quiet \
    --wiredTigerCacheSizeGB 1 --oplogSize 256 --setParameter minSnapshotHistoryWindowInSeconds=5 \
    --setParameter diagnosticDataCollectionEnabled=false --setParameter enableTestCommands=1 \
    >>"$data/mongodb.log" 2>&1 &
  servers+=($!)
  await_line "$data/mongodb.log" 'Waiting for connections'
  export MONGODB_URL="mongodb://127.0.0.1:$port/?directConnection=true"
  # The checkout's own Node, since MikroORM 7 and TypeScript files need a newer one than the machine may have.
  [ -x "$root/node_modules/node/bin/node" ] || npm --prefix "$root" run setup
  "$root/node_modules/node/bin/node" "$here/initiate-replica-set.ts"
fi

"$@"
