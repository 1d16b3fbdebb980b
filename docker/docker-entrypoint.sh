#!/bin/bash
# Serves if the command is `postgres` or starts with an option, and otherwise runs the command. JAVA_OPTS goes to the JVM.
set -euo pipefail
case "${1-}" in
  postgres) shift ;;
  '' | -*) ;;
  *) exec "$@" ;;
esac

home=/var/lib/postgresql
sockets=/var/run/postgresql

fail() {
  echo "ingot: $*" >&2
  exit 1
}

# Secrets are often for root's eyes only, so they are read before root is given up.
read_secrets() {
  local name file value
  for name in POSTGRES_USER POSTGRES_PASSWORD POSTGRES_DB POSTGRES_INITDB_ARGS; do
    file=${name}_FILE
    if [[ -z ${!name-} && -r ${!file-} ]]; then
      value=$(sed -n '1{s/^\xEF\xBB\xBF//; s/\r$//; p}' "${!file}")
      export "$name=$value"
      unset "$file"
    fi
  done
}

# Every release makes the folder 0 when it first stores a server.
is_stored() {
  [[ -d $PGDATA/0 ]]
}

# An empty server beside PostgreSQL's data would look like a loss.
refuse_postgres_data() {
  local folder
  for folder in "$PGDATA" "$PGDATA"/*/docker "$home" "$home"/data "$home"/*/docker; do
    if [[ -e $folder/PG_VERSION ]]; then
      fail "$folder holds PostgreSQL's own files, which Ingot cannot read:" \
        "dump them with pg_dumpall, and restore the dump with psql into a server on a new volume"
    fi
  done
}

prepare_data_directory() {
  # PostgreSQL 18's image keeps its data one level down, so that is where a volume for it is mounted.
  if [[ $PGDATA == "$home/data" && -d $home/18/docker ]] && ! is_stored; then
    if [[ -d $home/18/docker/0 ]] || mountpoint -q "$home/18/docker" || mountpoint -q "$home/18"; then
      PGDATA=$home/18/docker
    fi
  fi
  is_stored || refuse_postgres_data
  mkdir -p "$PGDATA" 2>/dev/null || true
  if [[ $EUID == 0 ]]; then
    find "$PGDATA/" ! -user postgres -exec chown --no-dereference postgres: {} + || true
    as_server test -x "$home" || chown postgres: "$home"
  fi
  as_server test -w "$PGDATA" || fail "user $(as_server id -u) may not write to $PGDATA: change its owner, or start the container as root"
}

become_server=()
if [[ $EUID == 0 ]]; then
  become_server=(setpriv --reuid=postgres --regid=postgres --init-groups)
  export HOME=$home
fi

as_server() {
  "${become_server[@]}" "$@"
}

as_server true || fail "cannot give up root: allow the capabilities CHOWN, SETUID and SETGID, or start the container with --user 999"
read_secrets
if [[ -n ${PGDATA-} ]]; then
  prepare_data_directory
fi

# The container's file system may be read-only.
scratch=/tmp
[[ -w $scratch ]] || scratch=/dev/shm
defaults=()
if as_server test -w "$sockets"; then
  defaults+=(-c "unix_socket_directories=$sockets")
fi
if [[ -n $(ls /docker-entrypoint-initdb.d) ]]; then
  defaults+=(-c ingot.init_command=docker-initdb.sh)
fi

# The JVM reads the environment and the names of files in the locale's encoding.
export LC_ALL=C.UTF-8
# shellcheck disable=SC2086 # JAVA_OPTS is a list of words.
exec "${become_server[@]}" java -XX:MaxRAMPercentage=70 -XX:SharedArchiveFile=/opt/ingot/ingot.jsa '-Xlog:cds*=off' "-Djava.io.tmpdir=$scratch" \
  ${JAVA_OPTS:-} -cp /opt/ingot/ingot.jar io.ingotdb.server.cli.ContainerMain "${defaults[@]}" "$@"
