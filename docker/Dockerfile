# From a clean clone:      docker build -f docker/Dockerfile -t ingot .
# From a jar built before: docker build -f docker/Dockerfile -t ingot --target prebuilt .
ARG BUILD_IMAGE=maven:3-eclipse-temurin-17
ARG RUNTIME_IMAGE=eclipse-temurin:25-jre

FROM ${RUNTIME_IMAGE} AS runtime
# 999 is the user of the official postgres image, so folders that were prepared for it can be mounted.
RUN groupadd --non-unique --gid 999 ingot \
    && useradd --non-unique --uid 999 --gid ingot --home-dir /var/lib/postgresql ingot \
    && install -d -o ingot -g ingot -m 1777 /var/lib/postgresql /var/lib/postgresql/data \
    && mkdir /docker-entrypoint-initdb.d
COPY docker/docker-entrypoint.sh docker/pg_isready /usr/local/bin/
RUN chmod 755 /usr/local/bin/docker-entrypoint.sh /usr/local/bin/pg_isready
ENV PGDATA=/var/lib/postgresql/data
VOLUME /var/lib/postgresql
USER 999:999
EXPOSE 5432
HEALTHCHECK --interval=2s --timeout=3s --start-period=5m CMD ["pg_isready"]
ENTRYPOINT ["docker-entrypoint.sh"]
CMD ["postgres"]

# Before the build stage, because a builder without BuildKit runs every stage above its target.
FROM runtime AS prebuilt
COPY server/target/ingot.jar /opt/ingot/ingot.jar

FROM ${BUILD_IMAGE} AS build
WORKDIR /source
COPY . .
RUN mvn -q -B package -Dmaven.test.skip=true -pl server -am

FROM runtime
COPY --from=build /source/server/target/ingot.jar /opt/ingot/ingot.jar
