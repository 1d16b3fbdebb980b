package io.ingotdb.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.api.parallel.Isolated;

/** Each test fails on purpose, and leaves the check of that failure to a handler that runs after Ingot's. */
@Isolated
@ExtendWith(FailureReportTest.Checker.class)
class FailureReportTest {
    private interface ReportCheck {
        void accept(String report) throws Exception;
    }

    private ReportCheck check;

    static final class Checker implements TestExecutionExceptionHandler {
        @Override
        public void handleTestExecutionException(ExtensionContext context, Throwable failure) throws Exception {
            assertThat(failure).hasMessage("on purpose");
            ((FailureReportTest) context.getRequiredTestInstance())
                    .check.accept(failure.getSuppressed()[0].getMessage());
        }
    }

    @Test
    @IngotTest(init = "classpath:db")
    void hasTheLastStatementsAndTheChangedRows(Connection connection) throws SQLException {
        PreparedStatement update = connection.prepareStatement("UPDATE accounts\n  SET owner = ?");
        update.setString(1, "bob");
        update.execute();
        check = report -> assertThat(report)
                .contains("ms, rows: 1 | UPDATE accounts SET owner = $1 [bob]\n")
                .endsWith(
                        "Committed changes:\n  update accounts {\"id\": 1, \"owner\": \"ann\"} -> {\"id\": 1, \"owner\": \"bob\"}");
        throw new AssertionError("on purpose");
    }

    @Test
    @IngotTest(init = "classpath:db")
    void isNotHeldUpByAnOpenTransaction(Connection connection) throws SQLException {
        connection.createStatement().execute("DELETE FROM accounts");
        connection.createStatement().execute("BEGIN; LOCK accounts");
        check = report -> assertThat(report).contains("LOCK accounts");
        throw new AssertionError("on purpose");
    }

    @Test
    @IngotTest(init = "classpath:db")
    void aKeptDatabaseIsWhereThePrintedCommandSays(Connection connection) throws SQLException {
        connection.createStatement().execute("UPDATE accounts SET owner = 'kept'");
        PrintStream standardError = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true));
        System.setProperty("ingot.keepSeconds", "30");
        FutureTask<String> visit = new FutureTask<>(() -> visitAndDrop(printed));
        new Thread(visit).start();
        check = report -> {
            System.clearProperty("ingot.keepSeconds");
            System.setErr(standardError);
            assertThat(visit.get()).isEqualTo("kept");
        };
        throw new AssertionError("on purpose");
    }

    private static String visitAndDrop(ByteArrayOutputStream printed) throws Exception {
        Matcher command =
                Pattern.compile("psql -h (\\S+) -p (\\d+) -U (\\w+) (\\w+)\\R").matcher("");
        for (int tries = 0; tries < 3000 && !command.reset(printed.toString()).find(); tries++) {
            Thread.sleep(10);
        }
        String server = "jdbc:postgresql://" + command.group(1) + ":" + command.group(2) + "/";
        try (Connection kept = DriverManager.getConnection(server + command.group(4), command.group(3), "");
                Connection other = DriverManager.getConnection(server + "postgres", command.group(3), "")) {
            String owner = Queries.single(kept, "SELECT owner FROM accounts");
            other.createStatement().execute("DROP DATABASE " + command.group(4) + " WITH (FORCE)");
            return owner;
        }
    }
}
