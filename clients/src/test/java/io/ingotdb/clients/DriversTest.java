package io.ingotdb.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ODBC, and the drivers for Python and Node.js. Their checks are in the scripts. */
class DriversTest extends WithServer {
    /** The one that Debian's packages are installed for. */
    private static final String PYTHON = "/usr/bin/python3";

    @ParameterizedTest
    @ValueSource(strings = {"psycopg", "asyncpg", "sqlalchemy", "pyodbc"})
    void python(String client) throws SQLException {
        Programs.requireWorking(client, PYTHON, "-c", "import " + client);
        assertThat(runPython(client, "")).endsWith("ok\n");
    }

    @Test
    void odbcCallsRoutinesAndKeepsLargeObjects() throws SQLException {
        Programs.requireWorking("pyodbc", PYTHON, "-c", "import pyodbc");
        assertThat(runPython("odbc_calls", Programs.resource("routines.sql"))).endsWith("ok\n");
    }

    @Test
    void thePytestFixtureRestoresTheDatabase() throws SQLException {
        Programs.requireWorking("pytest and psycopg", PYTHON, "-c", "import pytest, psycopg");
        try (Target ingot = Target.empty(server.port())) {
            List<String> command = List.of(
                    "env",
                    "PGHOST=127.0.0.1",
                    "PGPORT=" + ingot.port(),
                    "PGUSER=postgres",
                    "PGDATABASE=" + ingot.database(),
                    PYTHON,
                    "-B",
                    "-m",
                    "pytest",
                    "-p",
                    "no:cacheprovider",
                    "../examples/pytest");
            assertThat(Programs.run("", command)).contains("2 passed");
        }
    }

    @Test
    void psqlCompletesNames() throws SQLException {
        Programs.requireWorking("Python", PYTHON, "--version");
        assertThat(runPython("completion", Programs.tool("psql", 15))).endsWith("ok\n");
    }

    @Test
    void node() throws SQLException {
        Programs.requireWorking("node-postgres on NODE_PATH", "node", "-e", "require('pg')");
        try (Target ingot = Target.filled(server.port())) {
            assertThat(Programs.run(
                            "",
                            List.of(
                                    "node",
                                    Programs.RESOURCES
                                            .resolve("node-postgres.js")
                                            .toString(),
                                    Integer.toString(ingot.port()),
                                    ingot.database())))
                    .isEqualTo("ok\n");
        }
    }

    @Test
    void isql() throws SQLException {
        Programs.requireWorking("isql with the PostgreSQL driver", "odbcinst", "-q", "-d", "-n", "PostgreSQL Unicode");
        try (Target ingot = Target.filled(server.port())) {
            String source = "Driver=PostgreSQL Unicode;Server=127.0.0.1;Port=%s;Database=%s;Uid=postgres"
                    .formatted(ingot.port(), ingot.database());
            assertThat(Programs.run(
                            "SELECT id, email FROM customer\nhelp booking\nSELECT 'soon'::date\n",
                            List.of("isql", "-v", "-3", "-b", "-d|", "-k", source)))
                    .contains("1|A@example.com", "|booking|during|", "[22007]");
        }
    }

    private static String runPython(String client, String argument) throws SQLException {
        try (Target ingot = Target.filled(server.port())) {
            return Programs.run(
                    "",
                    List.of(
                            PYTHON,
                            Programs.RESOURCES.resolve("drivers.py").toString(),
                            client,
                            Integer.toString(ingot.port()),
                            ingot.database(),
                            argument));
        }
    }
}
