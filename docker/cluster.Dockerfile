# A node of a cluster, which takes the options of bin/ingot. compose.cluster.yaml runs three.
# With --target prebuilt it uses the jars that were built before.
ARG BUILD_IMAGE=maven:3-eclipse-temurin-17
ARG RUNTIME_IMAGE=eclipse-temurin:25-jre

FROM ${RUNTIME_IMAGE} AS runtime
RUN command -v openssl >/dev/null || { \
        apt-get update \
        && apt-get install -y --no-install-recommends openssl \
        && rm -rf /var/lib/apt/lists/*; }
RUN install -d -o 999 -g 999 /var/lib/ingot /etc/ingot
USER 999:999
EXPOSE 5432 7000
# The port only opens once the node has caught up.
HEALTHCHECK --interval=2s --timeout=3s --start-period=5m CMD ["bash", "-c", ": </dev/tcp/127.0.0.1/5432"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-cp", "/opt/ingot/ingot.jar:/opt/ingot/ingot-cluster.jar", "io.ingotdb.server.cli.Main"]

FROM runtime AS prebuilt
COPY server/target/ingot.jar cluster/target/ingot-cluster.jar /opt/ingot/

FROM ${BUILD_IMAGE} AS build
WORKDIR /source
COPY . .
RUN mvn -q -B package -Dmaven.test.skip=true -pl cluster -am

FROM runtime
COPY --from=build /source/server/target/ingot.jar /source/cluster/target/ingot-cluster.jar /opt/ingot/
