# From a clean clone:      docker build -f docker/Dockerfile -t ingot .
# From a jar built before: docker build -f docker/Dockerfile -t ingot --target prebuilt .
ARG BUILD_IMAGE=maven:3-eclipse-temurin-17
ARG RUNTIME_IMAGE=eclipse-temurin:25-jre

FROM ${RUNTIME_IMAGE} AS runtime
RUN command -v psql >/dev/null || { \
        apt-get update \
        && apt-get install -y --no-install-recommends postgresql-client xz-utils zstd \
        && rm -rf /var/lib/apt/lists/*; }
# 999 is the user of the official postgres image, so folders that were prepared for it can be mounted. It has two names.
RUN for name in postgres ingot; do \
        groupadd --non-unique --gid 999 $name \
        && useradd --non-unique --uid 999 --gid $name --home-dir /var/lib/postgresql --shell /bin/bash $name || exit; \
    done \
    && install -d -o postgres -g postgres -m 1777 /var/lib/postgresql /var/lib/postgresql/data /var/run/postgresql \
    && mkdir /docker-entrypoint-initdb.d
COPY docker/docker-entrypoint.sh docker/docker-initdb.sh docker/pg_isready /usr/local/bin/
RUN cd /usr/local/bin && chmod 755 docker-entrypoint.sh docker-initdb.sh pg_isready
ENV PGDATA=/var/lib/postgresql/data
VOLUME /var/lib/postgresql
EXPOSE 5432
# The port only opens when the server is ready, so to connect is test enough, and is no session.
HEALTHCHECK --interval=2s --timeout=3s --start-period=5m CMD ["bash", "-c", ": </dev/tcp/127.0.0.1/${PGPORT:-5432}"]
ENTRYPOINT ["docker-entrypoint.sh"]
CMD ["postgres"]

# Before the build stage, because a builder without BuildKit runs every stage above its target.
FROM runtime AS prebuilt
COPY server/target/ingot.jar /opt/ingot/ingot.jar
# The JVM starts faster from an archive of the classes that a rehearsal loads.
RUN java -XX:ArchiveClassesAtExit=/opt/ingot/ingot.jsa -Xlog:disable -cp /opt/ingot/ingot.jar io.ingotdb.server.init.WarmUp

FROM ${BUILD_IMAGE} AS build
WORKDIR /source
COPY . .
RUN mvn -q -B package -Dmaven.test.skip=true -pl server -am

FROM runtime
COPY --from=build /source/server/target/ingot.jar /opt/ingot/ingot.jar
RUN java -XX:ArchiveClassesAtExit=/opt/ingot/ingot.jsa -Xlog:disable -cp /opt/ingot/ingot.jar io.ingotdb.server.init.WarmUp
