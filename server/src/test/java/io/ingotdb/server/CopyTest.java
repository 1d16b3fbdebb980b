package io.ingotdb.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** What scripts cannot show: bytes, message boundaries, and the context and hints of errors. */
class CopyTest {
    private static final String CLEAN = "id,name\n1,Zoë\n2,\"a,b\"\n";

    private final Ingot server = Ingot.builder().start();
    private Connection connection;
    private CopyManager copy;

    @BeforeEach
    void connect() throws SQLException {
        connection = DriverManager.getConnection(server.jdbcUrl());
        connection.createStatement().execute("CREATE TABLE t (id int, name text)");
        copy = connection.unwrap(PGConnection.class).getCopyAPI();
    }

    @AfterEach
    void close() throws SQLException {
        connection.close();
        server.close();
    }

    @Test
    void aFileLoadsTheSameHoweverItWasSaved() throws Exception {
        for (String text :
                List.of("\uFEFF" + CLEAN, CLEAN.replace("\n", "\r\n"), CLEAN.replace('\n', '\r'), CLEAN.strip())) {
            assertLoadsAsClean("FORMAT csv, HEADER match", text.getBytes(StandardCharsets.UTF_8));
        }
        assertLoadsAsClean("FORMAT csv, HEADER, ENCODING 'WIN1252'", CLEAN.getBytes("windows-1252"));
    }

    @Test
    void theBinaryFormatReadsBackAndRefusesACutFile() throws Exception {
        load("FORMAT csv, HEADER", CLEAN.getBytes(StandardCharsets.UTF_8));
        byte[] binary = unload("FORMAT binary");
        assertThatThrownBy(() -> load("FORMAT binary", Arrays.copyOf(binary, binary.length - 3)))
                .hasMessageContaining("unexpected EOF");
        assertLoadsAsClean("FORMAT binary", binary);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,name/1,a/x,b | UTF-8 | COPY t, line 3, column id: \"x\"",
                "id,name/1,Zoë | windows-1252 | ENCODING 'WIN1252'",
                "id,name/1,a | UTF-16 | UTF-16",
                "id;name/1;a | UTF-8 | DELIMITER ';'",
                "Report/id,name/1,a | UTF-8 | title above the header",
                "id,name/1,a// | UTF-8 | line is empty"
            })
    void aRefusalNamesItsCauseAndLoadsNothing(String lines, String charset, String cause) throws SQLException {
        assertThatThrownBy(() ->
                        load("FORMAT csv, HEADER", lines.replace('/', '\n').getBytes(charset)))
                .hasMessageContaining(cause);
        assertThat(JdbcTest.single(connection, "SELECT EXISTS (TABLE t)")).isEqualTo("f");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,25/11/2023 | ISO, DMY",
                "1,45293 | count of days",
                "\"1,234\",2024-01-01 | groups of digits",
                "(5),2024-01-01 | plain hyphen",
                "n/a,2024-01-01 | NULL 'n/a'",
                "\"\",2024-01-01 | FORCE_NULL (amount)",
                "1,2024-01-01, | ends with a delimiter"
            })
    void aValueAsASpreadsheetWritesItIsRefusedWithItsCause(String line, String cause) throws SQLException {
        connection.createStatement().execute("DROP TABLE t; CREATE TABLE t (amount numeric, day date)");
        assertThatThrownBy(() -> load("FORMAT csv", line.getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining(cause);
    }

    @Test
    void theServersFilesAreOutOfReach() {
        assertThatThrownBy(() -> connection.createStatement().execute("COPY t FROM 'pom.xml'"))
                .hasFieldOrPropertyWithValue("SQLState", "42501");
    }

    private void assertLoadsAsClean(String options, byte[] data) throws Exception {
        load(options, data);
        assertThat(unload("FORMAT csv, HEADER"))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(CLEAN);
    }

    /** Sends one byte in each message. */
    private void load(String options, byte[] data) throws Exception {
        connection.createStatement().execute("DELETE FROM t");
        copy.copyIn("COPY t FROM STDIN (" + options + ")", new ByteArrayInputStream(data), 1);
    }

    private byte[] unload(String options) throws Exception {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        copy.copyOut("COPY t TO STDOUT (" + options + ")", data);
        return data.toByteArray();
    }
}
