package io.ingotdb.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** PostgreSQL from the class path, at its best: all data cached, and unless it is to be durable, nothing forced to disk. */
final class PostgresServer extends Server {
    private static final String UNSAFE = " -c fsync=off -c synchronous_commit=off -c full_page_writes=off";
    private static final String SETTINGS =
            "-c shared_buffers=3GB -c work_mem=256MB -c max_wal_size=8GB -c random_page_cost=1.1 -c unix_socket_directories=";

    private final Path home = Files.createTempDirectory("ingot-postgres");

    PostgresServer(boolean durable) throws IOException {
        try (InputStream archive = PostgresServer.class.getResourceAsStream("/postgres-linux-x86_64.txz")) {
            if (archive == null) {
                throw new IOException("PostgreSQL is not on the class path: build with -Ppostgres");
            }
            Files.copy(archive, home.resolve("postgres.txz"));
        }
        Commands.run(List.of("tar", "xf", home.resolve("postgres.txz").toString(), "-C", home.toString()));
        Commands.run(List.of("chmod", "-R", "a+rwX", home.toString()));
        run("initdb", List.of("-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync"));
        run(
                "pg_ctl",
                List.of(
                        "-w",
                        "-l",
                        home.resolve("log").toString(),
                        "-o",
                        "-h 127.0.0.1 -p " + port + " " + SETTINGS + (durable ? "" : UNSAFE),
                        "start"));
    }

    @Override
    double bytesOf(String database) throws SQLException {
        return Double.parseDouble(run(database, "SELECT sum(pg_total_relation_size(relid)) FROM pg_stat_user_tables")
                .get(0));
    }

    @Override
    public void close() throws IOException {
        run("pg_ctl", List.of("-m", "immediate", "stop"));
        Commands.run(List.of("rm", "-rf", home.toString()));
    }

    /** PostgreSQL refuses to run as root. */
    private void run(String program, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(
                System.getProperty("user.name").equals("root")
                        ? List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups")
                        : List.of());
        command.addAll(List.of(
                home.resolve("bin").resolve(program).toString(),
                "-D",
                home.resolve("data").toString()));
        command.addAll(arguments);
        Commands.run(command);
    }
}
