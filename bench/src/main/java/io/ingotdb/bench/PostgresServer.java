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
    private static final String PRIMARY = "data";
    private static final String UNSAFE = " -c fsync=off -c synchronous_commit=off -c full_page_writes=off";
    private static final String SETTINGS =
            "-c shared_buffers=3GB -c work_mem=256MB -c max_wal_size=8GB -c random_page_cost=1.1 -c unix_socket_directories=";

    private final Path home = Files.createTempDirectory("ingot-postgres");

    /** The data folders of the servers that are running. */
    private final List<String> running = new ArrayList<>();

    PostgresServer(boolean durable) throws IOException {
        this(durable, 0);
    }

    /** With standbys, a commit waits until one of them has it on the disk. */
    PostgresServer(boolean durable, int standbys) throws IOException {
        try (InputStream archive = PostgresServer.class.getResourceAsStream("/postgres-linux-x86_64.txz")) {
            if (archive == null) {
                throw new IOException("PostgreSQL is not on the class path: build with -Ppostgres");
            }
            Files.copy(archive, home.resolve("postgres.txz"));
        }
        Commands.run(List.of("tar", "xf", home.resolve("postgres.txz").toString(), "-C", home.toString()));
        Commands.run(List.of("chmod", "-R", "a+rwX", home.toString()));
        run("initdb", PRIMARY, List.of("-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync"));
        String options = durable ? "" : UNSAFE;
        for (int standby = 1; standby <= standbys; standby++) {
            addStandby("standby" + standby);
            options = " -c synchronous_standby_names='ANY 1 (*)'";
        }
        start(PRIMARY, port, options);
    }

    @Override
    double bytesOf(String database) throws SQLException {
        return Double.parseDouble(run(database, "SELECT sum(pg_total_relation_size(relid)) FROM pg_stat_user_tables")
                .get(0));
    }

    @Override
    public void close() throws IOException {
        for (String folder : running) {
            run("pg_ctl", folder, List.of("-m", "immediate", "stop"));
        }
        Commands.run(List.of("rm", "-rf", home.toString()));
    }

    /** Copies the primary, which has yet to start. */
    private void addStandby(String folder) throws IOException {
        Commands.run(List.of(
                "cp",
                "-a",
                home.resolve(PRIMARY).toString(),
                home.resolve(folder).toString()));
        Files.createFile(home.resolve(folder).resolve("standby.signal"));
        start(folder, freePort(), " -c primary_conninfo='host=127.0.0.1 user=postgres port=" + port + "'");
    }

    private void start(String folder, int ownPort, String options) throws IOException {
        String all = "-h 127.0.0.1 -p " + ownPort + " " + SETTINGS + options;
        run("pg_ctl", folder, List.of("-w", "-l", home.resolve(folder + ".log").toString(), "-o", all, "start"));
        running.add(folder);
    }

    /** PostgreSQL refuses to run as root. */
    private void run(String program, String folder, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(
                System.getProperty("user.name").equals("root")
                        ? List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups")
                        : List.of());
        command.addAll(List.of(
                home.resolve("bin").resolve(program).toString(),
                "-D",
                home.resolve(folder).toString()));
        command.addAll(arguments);
        Commands.run(command);
    }
}
