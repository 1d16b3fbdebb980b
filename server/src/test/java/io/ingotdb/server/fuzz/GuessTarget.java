package io.ingotdb.server.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import io.ingotdb.cast.Converter;
import io.ingotdb.functions.untidy.Formats;
import io.ingotdb.functions.untidy.Guess;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import java.util.Set;

/** The guesser and the parsers of formats. Each line is a value of one column. What is suggested must read the values that were said to fit. */
public final class GuessTarget {
    /** A column remembers only so many forms of date. */
    private static final int MOST_VALUES = 32;

    private GuessTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        List<String> values =
                Fuzzing.textAfterFirstByte(input).lines().map(String::strip).toList();
        Guess guess = new Guess();
        values.forEach(guess::add);
        Guess.Verdict verdict = guess.verdict(1, Set.of());
        assertThat(verdict.fits() + verdict.nulls() + verdict.misfits()).isEqualTo(values.size());
        if (!verdict.formats().isEmpty() && values.size() <= MOST_VALUES) {
            Converter cast = Formats.converter(Types.TEXT, verdict.kind().type(), verdict.formats());
            assertThat(values.stream()
                            .filter(value -> !(read(cast, value) instanceof Rejection))
                            .count())
                    .isGreaterThanOrEqualTo(verdict.fits());
        }
        // The first line serves as a format too.
        for (SqlType type : values.isEmpty() ? List.<SqlType>of() : List.of(Types.NUMERIC, Types.TIMESTAMPTZ)) {
            Fuzzing.allowRefusal(() -> {
                Converter cast = Formats.converter(Types.TEXT, type, values.subList(0, 1));
                values.forEach(value -> read(cast, value));
            });
        }
    }

    private static Object read(Converter cast, String value) {
        return cast.convert(value, SqlType.NO_MODIFIER, PlainEnvironment.INSTANCE);
    }
}
