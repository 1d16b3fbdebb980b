package io.ingotdb.cast.standard;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.types.Environment;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardCastsTest {
    private static final Environment ENVIRONMENT = PlainEnvironment.INSTANCE;
    private static final List<String> SAMPLES = List.of(
            "0",
            "1",
            "-1",
            "1 ",
            "01",
            "127",
            "-128",
            "32767",
            "16777216",
            "16777217",
            "2147483647",
            "9007199254740992",
            "9007199254740993",
            "-9223372036854775808",
            "18446744073709551615",
            "0.5",
            "1e300",
            "NaN",
            "infinity",
            "t",
            "f",
            "é",
            "2020-02-29",
            "1999-12-31 23:59:59.5",
            "300000-01-01",
            "24:00",
            "10.0.0.0/8",
            "::1",
            "08:00:2b:01:02:03",
            "[1,3)",
            "null");

    private static SqlType type(String name) {
        return Objects.requireNonNullElse(Types.byName(name), Types.extension(name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            float8       | 2.5                           | int4         | 2
            numeric      | -2.5                          | int4         | -3
            numeric      | NaN                           | int4         | 0A000
            numeric      | -9223372036854775808          | int8         | -9223372036854775808
            float8       | 9223372036854775807           | int8         | 22003
            float8       | 1e-60                         | float4       | 22003
            float4       | 0.1                           | numeric      | 0.1
            int4         | 32768                         | int2         | 22003
            int8         | -1                            | oid          | 22003
            int4         | -1                            | oid          | 4294967295
            numeric      | 1234.565                      | money        | $1,234.57
            bytea        | \\xffff                        | int2         | -1
            bytea        | \\xffff                        | int4         | 65535
            bool         | yes                           | text         | true
            inet         | 10.0.0.1                      | text         | 10.0.0.1/32
            inet         | 10.1.2.3/8                    | cidr         | 10.0.0.0/8
            interval     | -1 hour                       | time         | 23:00:00
            date         | 300000-01-01                  | timestamp    | 22008
            jsonb        | "1"                           | int4         | 22023
            jsonb        | 1.5                           | int4         | 2
            int4         | 128                           | tinyint      | 22003
            int4         | -1                            | uint64       | 22003
            uint64       | 18446744073709551615          | int128       | 18446744073709551615
            timestamp_ns | 1969-12-31 23:59:59.123456789 | text         | 1969-12-31 23:59:59.123456789
            timestamp    | 2300-01-01                    | timestamp_ns | 22008
            """)
    void converts(String source, String text, String target, String expected) {
        Object result = convert(
                StandardCasts.find(type(source), type(target)), type(source).parse(text, ENVIRONMENT));
        assertThat(
                        result instanceof Rejection rejection
                                ? rejection.code()
                                : type(target).format(result, ENVIRONMENT))
                .isEqualTo(expected);
    }

    @Test
    void onlyWideningIsImplicit() {
        assertThat(StandardCasts.find(Types.UINT16, Types.INT4).allows(CastContext.IMPLICIT))
                .isTrue();
        assertThat(StandardCasts.find(Types.INT2, Types.UINT16).allows(CastContext.IMPLICIT))
                .isFalse();
        assertThat(StandardCasts.find(Types.INT8, Types.BOOL)).isNull();
    }

    @Test
    void traitsAreTrue() {
        for (StandardCasts.Entry entry : StandardCasts.among(
                Stream.concat(Types.all().stream(), Types.extensions().stream()).toList())) {
            List<Object> values = SAMPLES.stream()
                    .map(text -> entry.source().read(text, ENVIRONMENT))
                    .filter(value -> !(value instanceof Rejection))
                    .toList();
            for (Object value : values) {
                checkTraits(entry, value, values);
            }
        }
    }

    private static void checkTraits(StandardCasts.Entry entry, Object value, List<Object> others) {
        CastRule rule = entry.rule();
        String description = entry.source() + " " + value + " to " + entry.target();
        Object result = convert(rule, value);
        if (rule.has(CastRule.Trait.INFALLIBLE)) {
            assertThat(result instanceof Rejection).as(description).isFalse();
        }
        if (rule.has(CastRule.Trait.RELABEL)) {
            assertThat(result).as(description).isSameAs(value);
        }
        if (rule.has(CastRule.Trait.MONOTONIC) && !(result instanceof Rejection)) {
            for (Object other : others) {
                Object converted = convert(rule, other);
                if (!(converted instanceof Rejection)) {
                    assertThat(Integer.signum(entry.target().compare(result, converted)))
                            .as(description)
                            .isEqualTo(Integer.signum(entry.source().compare(value, other)));
                }
            }
        }
    }

    private static Object convert(CastRule rule, Object value) {
        return rule.converter().convert(value, SqlType.NO_MODIFIER, ENVIRONMENT);
    }
}
