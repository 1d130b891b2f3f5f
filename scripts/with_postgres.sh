#!/bin/sh
# Runs a command with a throw-away PostgreSQL on loopback, whose address is in REPORTGEN_TEST_POSTGRES.
set -eu
. "$(dirname "$0")/system_packages.sh"

find_bin() { ls -d /usr/lib/postgresql/*/bin 2>/dev/null | sort -V | tail -n 1; }
[ -x "$(find_bin)/initdb" ] || apt_install postgresql
bin=$(find_bin)

folder=$(mktemp -d)
password=$(python3 -c 'import secrets; print(secrets.token_hex(12))')
port=$(python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])')
echo "$password" > "$folder/password"

# PostgreSQL refuses to run as root.
if [ "$(id -u)" = 0 ]; then
    chown -R postgres "$folder"
    server() { (cd / && su postgres -s /bin/sh -c "$bin/$1"); }
else
    server() { sh -c "$bin/$1"; }
fi
trap 'server "pg_ctl -D $folder/data -m immediate -s stop" || true; rm -rf "$folder"' EXIT
trap 'exit 130' INT TERM
server "initdb -D $folder/data -U tester --pwfile $folder/password -A scram-sha-256 -E UTF8 --no-locale -N" >/dev/null
server "pg_ctl -D $folder/data -l $folder/log -w -s -o '-h 127.0.0.1 -p $port -k $folder -F' start"

REPORTGEN_TEST_POSTGRES="postgresql://tester:$password@127.0.0.1:$port/postgres" "$@"
