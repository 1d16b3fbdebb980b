#!/bin/bash
# Runs the files of /docker-entrypoint-initdb.d in the order of their names. A new server calls it, and says in PG* how to connect.
set -eo pipefail
export POSTGRES_USER=$PGUSER POSTGRES_DB=$PGDATABASE
unset PGDATABASE

# Scripts that were written for the official image use this function and this array.
docker_process_sql() {
  psql --no-psqlrc --set ON_ERROR_STOP=1 --username "$POSTGRES_USER" --dbname "$POSTGRES_DB" "$@"
}
# shellcheck disable=SC2034
psql=(docker_process_sql)

# psql would roll back a transaction that a file leaves open, and say nothing. Only a transaction's first statement has its time.
ingot_run_sql() {
  docker_process_sql --file "$1" --command '\set QUIET 1' --command "
    DO \$\$ BEGIN
      IF pg_catalog.now() <> pg_catalog.statement_timestamp() THEN
        RAISE 'the script ends inside a transaction, without COMMIT';
      END IF;
    END \$\$"
}

# Windows tools save UTF-16 with a byte-order mark.
ingot_is_utf16() {
  [[ $(od -An -N2 -tx1 "$1") =~ (ff\ fe|fe\ ff) ]]
}

for ingot_file in /docker-entrypoint-initdb.d/*; do
  if [[ ! $ingot_file =~ \.(sh|sql(\.(gz|xz|zst))?)$ ]]; then
    echo "Ignoring $ingot_file"
    continue
  fi
  echo "Running $ingot_file"
  # shellcheck disable=SC1090
  case $ingot_file in
    *.sh) if [[ -x $ingot_file ]]; then "$ingot_file"; else source "$ingot_file"; fi ;;
    *.gz) gzip -dc "$ingot_file" | ingot_run_sql - ;;
    *.xz) xz -dc "$ingot_file" | ingot_run_sql - ;;
    *.zst) zstd -dc "$ingot_file" | ingot_run_sql - ;;
    *) if ingot_is_utf16 "$ingot_file"; then iconv -f UTF-16 -t UTF-8 "$ingot_file" | ingot_run_sql -; else ingot_run_sql "$ingot_file"; fi ;;
  esac
done
