package io.ingotdb.types;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.Interval;
import io.ingotdb.types.datetime.Timestamps;
import io.ingotdb.types.number.Numeric;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingsTest {
    private static final Environment PARIS = new StyledEnvironment("Europe/Paris", "ISO, MDY", IntervalStyle.POSTGRES);

    private static String outcome(SqlType type, Object result) {
        return result instanceof Rejection rejection ? rejection.code() : type.format(result, PARIS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int4        | 0x7F_FF                    | 32767
            int2        | 40000                      | 22003
            oid         | 0b11                       | 22P02
            float8      | 1e23                       | 9.999999999999999e+22
            float4      | 1000000                    | 1e+06
            numeric     | 1.20e-2                    | 0.0120
            money       | ($1,234.565)               | -$1,234.57
            date        | March 7, 21                | 2021-03-07
            date        | 2021.066                   | 2021-03-07
            date        | Sun 7-Mar-2021             | 22007
            date        | 2021-02-29                 | 22008
            time        | 12:30 am                   | 00:30:00
            timestamptz | 2021-03-28 02:30           | 2021-03-28 03:30:00+02
            timestamptz | 2021-10-31 02:30           | 2021-10-31 02:30:00+01
            timestamptz | 20210701T120000 PDT        | 2021-07-01 21:00:00+02
            timestamptz | 2021-07-01 12:00 Mars/Base | 22023
            interval    | 1.5 weeks 2 hours ago      | -10 days -14:00:00
            interval    | P0001-02-03T04:05:06       | 1 year 2 mons 3 days 04:05:06
            interval    | 3000000000 days            | 22015
            cidr        | 172.16                     | 172.16.0.0/16
            jsonb       | {"bb":1,"c":2,"bb":3e1}    | {"c": 2, "bb": 30}
            jsonpath    | $.a[0]?(@>1+2)             | $."a"[0]?(@ > 1 + 2)
            _int4       | [0:1][1:1]={{1},{null}}    | [0:1][1:1]={{1},{NULL}}
            _int4       | {{1},2}                    | 22P02
            int4range   | (1,5]                      | [2,6)
            """)
    void reads(String name, String text, String expected) {
        SqlType type = Types.byName(name);
        assertThat(outcome(type, type.read(text, PARIS))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            numeric  | 4 2  | 99.994     | numeric(4,2)              | 99.99
            numeric  | 4 2  | 99.995     | numeric(4,2)              | 22003
            numeric  | 2 -2 | 1250       | numeric(2,-2)             | 1300
            varchar  | 2    | abc        | character varying(2)      | 22001
            bpchar   | 3    | a          | character(3)              | 'a  '
            bit      | 3    | 10         | bit(3)                    | 22026
            time     | 1    | 1:02:03.45 | time(1) without time zone | 01:02:03.5
            interval | 1032 | 1 2        | interval day to hour      | 1 day 02:00:00
            """)
    void appliesModifiers(String name, String arguments, String text, String spelling, String expected) {
        SqlType type = Types.byName(name);
        int modifier = type.encodeModifier(List.of(arguments.split(" ")));
        assertThat(type.sqlName(modifier)).isEqualTo(spelling);
        assertThat(outcome(type, type.read(text, modifier, PARIS))).isEqualTo(expected);
    }

    @Test
    void deepJsonIsRejected() {
        assertThat(outcome(Types.JSONB, Types.JSONB.read("[".repeat(100_000), PARIS)))
                .isEqualTo("54001");
    }

    @Test
    void divisionKeepsSixteenDigits() {
        assertThat(Numeric.ONE.divide(Numeric.of(3))).hasToString("0.33333333333333333333");
        assertThat(Numeric.of(10).divide(Numeric.of(4))).hasToString("2.5000000000000000");
    }

    @Test
    void aDayIsNotAlwaysTwentyFourHours() {
        long start = (Long) Types.TIMESTAMPTZ.parse("2021-03-27 12:00", PARIS);
        long next = Timestamps.plus(start, new Interval(0, 1, 0), PARIS.timeZone());
        assertThat(Timestamps.difference(next, start)).isEqualTo(new Interval(0, 0, 23 * Timestamps.HOUR));
    }

    @Test
    void aRowFollowsItsAlteredType() {
        CompositeType type = new CompositeType(20_000, 20_001, "pair");
        List<Field> altered =
                List.of(new Field("a", Types.INT4, -1, true), new Field("b", Types.TEXT), new Field("c", Types.INT4));
        Environment catalog = new PlainEnvironment() {
            @Override
            public List<Field> fields(CompositeType composite) {
                return altered;
            }
        };
        RowValue old = new RowValue(
                type, List.of(new Field("a", Types.INT4), new Field("b", Types.TEXT)), new Object[] {null, "x y"});
        Object fresh = type.parse("(x y,)", catalog);
        assertThat(type.format(old, catalog)).isEqualTo("(\"x y\",)");
        assertThat(type.equal(old, fresh)).isTrue();
        assertThat(type.hash(old)).isEqualTo(type.hash(fresh));
    }

    @Test
    void aLocaleSortsLinguistically() {
        Collation english = new Collation(20_000, "en_US.utf8", Collation.Provider.LIBC, "en_US.utf8", true);
        assertThat(Stream.of("B", "a", "é", "f").sorted(english.comparator())).containsExactly("a", "B", "é", "f");
        assertThat(Stream.of("B", "a", "é", "f").sorted(Collation.C.comparator()))
                .containsExactly("B", "a", "f", "é");
    }
}
