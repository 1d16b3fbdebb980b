package io.ingotdb.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ingotdb.Ingot;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.postgresql.PGConnection;

/** COPY with FORMAT auto: a file loads as the clean one does, or is refused with its cause. */
class AutoCopyTest {
    private static final String CLEAN =
            "id,full_name,sold_on,amount\n1,Zoë Müller,2024-03-07,1299.50\n2,\"Lee, Ann\",2024-03-25,-4.00\n";

    private static Ingot server;
    private Connection connection;

    @BeforeAll
    static void start() {
        server = Ingot.builder().start();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void connect() throws SQLException {
        connection = DriverManager.getConnection(server.jdbcUrl());
        execute(
                "DROP TABLE IF EXISTS sale, made, refused; CREATE TABLE sale (id int, full_name text, sold_on date, amount numeric(10, 2))");
    }

    @AfterEach
    void close() throws SQLException {
        connection.close();
    }

    static Stream<String> sameSales() {
        return Stream.of(
                CLEAN.replace("\n", "\r"),
                CLEAN.replaceFirst("\n", "\r\n\n  \n,,,\n").strip(),
                "sep=|\nSales\nID|Full Name|Sold-On|Amount||\n1|Zoë Müller|7 March 2024|$1,299.50||\n2|Lee, Ann|Mar 25, 2024|(4.00)||\n",
                "# exported\nid;full_name;sold_on;amount\n1.0; Zoë Müller ;07.03.2024;1 299,50 €\n2.0;Lee, Ann;25.03.2024;4,00-\n",
                "amount\tsold_on\tfull_name\tid\n1'299.5\t3/7/24\tZoë Müller\t1\n\u22124\t3/25/24 0:00\tLee, Ann\t2\n",
                "\"1\",\"Zoë Müller\",\"2024/3/7\",\"1299.5\"\n2, \"Lee, Ann\" ,20240325,-4\n");
    }

    @ParameterizedTest
    @MethodSource("sameSales")
    void aFileLoadsAsTheCleanOneDoes(String file) throws Exception {
        load("sale", "", file.getBytes(UTF_8));
        assertThat(unload("sale")).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void theEncodingIsFound(String charset) throws Exception {
        load("sale", "", CLEAN.getBytes(charset));
        assertThat(unload("sale")).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "id,sold_on~1,07/03/2024          | UTF-8        | 22007 | DATE_ORDER dmy or DATE_ORDER mdy",
                "id,sold_on~1,25/03/24            | UTF-8        | 22007 | DATE_ORDER dmy or DATE_ORDER ymd",
                "id,sold_on~1,7 3 2024            | UTF-8        | 22007 | order of its day",
                "id;amount~1;1.250                | UTF-8        | 22018 | DECIMAL '.' or DECIMAL ','",
                "id,sold_on~1,2024-03-07 10:00    | UTF-8        | 22007 | time of day",
                "id,sold_on~1,45358               | UTF-8        | 22007 | count of days",
                "id,amount~1.5,2                  | UTF-8        | 22P02 | column id",
                "id,Id~1,2                        | UTF-8        | 22P04 | more than once",
                "id,amount~1,2,3                  | UTF-8        | 22P04 | belongs to no column",
                "id,full_name~1,\"a~2,b           | UTF-8        | 22P04 | unterminated",
                "full_name,amount,id~a,1,1~Total,,1 | UTF-8      | 22P04 | totals",
                "id,full_name~1,Дмитрий           | windows-1251 | 22021 | ENCODING",
                "id,full_name~1,Müller            | x-MacRoman   | 22021 | ENCODING"
            })
    void aRefusalNamesItsCauseAndLoadsNothing(String lines, String charset, String state, String cause)
            throws SQLException {
        assertThatThrownBy(() -> load("sale", "", lines.replace('~', '\n').getBytes(charset)))
                .hasFieldOrPropertyWithValue("SQLState", state)
                .hasMessageContaining(cause);
        assertThat(JdbcTest.single(connection, "SELECT count(*) FROM sale")).isEqualTo("0");
    }

    @Test
    void aLateValueSettlesTheOnesBeforeIt() throws Exception {
        load(
                "sale",
                "",
                ("sold_on;amount\n" + "07/03/2024;1.250\n".repeat(20_000) + "25/03/2024;2,5\n").getBytes(UTF_8));
        assertThat(JdbcTest.single(connection, "SELECT min(sold_on) || ' ' || max(amount) FROM sale"))
                .isEqualTo("2024-03-07 1250.00");
    }

    @Test
    void aLateValueThatContradictsTheOthersIsRefused() {
        byte[] file = ("sold_on\n25/03/2024\n" + "07/03/2024\n".repeat(20_000) + "03/25/2024\n").getBytes(UTF_8);
        assertThatThrownBy(() -> load("sale", "", file))
                .hasMessageContaining("line 20003")
                .hasMessageContaining("DATE_ORDER dmy");
    }

    @Test
    void anEarlySlipIsOutvotedAndRecorded() throws Exception {
        load(
                "sale",
                ", REJECTS refused",
                ("sold_on\n03/25/2024\n07/03/2024\n" + "26/03/2024\n".repeat(10)).getBytes(UTF_8));
        assertThat(JdbcTest.single(connection, "SELECT min(sold_on) FROM sale")).isEqualTo("2024-03-07");
        assertThat(JdbcTest.single(
                        connection, "SELECT concat_ws(' ', line, column_name, sqlstate, raw_line) FROM refused"))
                .isEqualTo("2 sold_on 22008 03/25/2024");
    }

    @Test
    void aNewTableHasTypesThatEveryValueFits() throws Exception {
        String file = "Report\n\nOrderNo,Zip,Count,Count,,When\n" + "1,10115,1,y,,9:30\n".repeat(5_000)
                + "3000000000,01067,1.5,N/A,,noon\n";
        load("made", ", CREATE", file.getBytes(UTF_8));
        assertThat(
                        JdbcTest.single(
                                connection,
                                "SELECT string_agg(attname || ' ' || atttypid::regtype, ', ' ORDER BY attnum) FROM pg_attribute WHERE attrelid = 'made'::regclass AND attnum > 0"))
                .isEqualTo("order_no bigint, zip text, count numeric, count_2 boolean, when text");
    }

    @Test
    void aRefusedFileLeavesNoNewTable() throws SQLException {
        assertThatThrownBy(() -> load("made", ", CREATE", "item,mass\n,kg\na,1\nb,2\n".getBytes(UTF_8)))
                .hasMessageContaining("row of units");
        assertThatThrownBy(() -> load("made", ", CREATE", "day\n01/02/2024\n".getBytes(UTF_8)))
                .hasMessageContaining("DATE_ORDER");
        assertThat(JdbcTest.single(connection, "SELECT to_regclass('made') IS NULL"))
                .isEqualTo("t");
    }

    @ParameterizedTest
    @ValueSource(strings = {"amount,sold_on,full_name,id", "id,sold_on,amount"})
    void aHeaderThatDoesNotMatchIsNotTakenForATitle(String header) {
        assertThatThrownBy(() -> connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("COPY sale FROM STDIN (FORMAT csv, HEADER match)", new StringReader(header + "\n")))
                .hasMessageContaining("COPY goes by position")
                .hasMessageNotContaining("title");
    }

    private void execute(String sql) throws SQLException {
        connection.createStatement().execute(sql);
    }

    private void load(String table, String options, byte[] data) throws SQLException, IOException {
        connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyIn(
                        "COPY " + table + " FROM STDIN (FORMAT auto" + options + ")",
                        new ByteArrayInputStream(data),
                        1001);
    }

    private String unload(String table) throws SQLException, IOException {
        StringWriter text = new StringWriter();
        connection
                .unwrap(PGConnection.class)
                .getCopyAPI()
                .copyOut("COPY " + table + " TO STDOUT (FORMAT csv, HEADER)", text);
        return text.toString();
    }
}
