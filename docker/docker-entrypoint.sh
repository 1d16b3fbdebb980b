#!/bin/sh
# Serves if the command is `postgres` or starts with an option, and otherwise runs the command. JAVA_OPTS goes to the JVM.
set -eu
case "${1-}" in
  postgres) shift ;;
  '' | -*) ;;
  *) exec "$@" ;;
esac

# shellcheck disable=SC2086 # JAVA_OPTS is a list of words.
exec java -XX:MaxRAMPercentage=70 ${JAVA_OPTS:-} -cp /opt/ingot/ingot.jar io.ingotdb.server.cli.ContainerMain "$@"
