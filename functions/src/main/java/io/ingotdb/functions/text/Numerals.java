package io.ingotdb.functions.text;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.math.IntegerArithmetic;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.number.Numeric;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes integers in other bases, and sizes with their units. */
final class Numerals {
    private Numerals() {}

    private static final List<String> UNITS = List.of("bytes", "kB", "MB", "GB", "TB", "PB");
    private static final Pattern SIZE =
            Pattern.compile("\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(.*?)\\s*", Pattern.DOTALL);

    @Builtin("to_hex(int4) -> text")
    static String hexadecimal(int value) {
        return Integer.toHexString(value);
    }

    @Builtin("to_hex(int8) -> text")
    static String longHexadecimal(long value) {
        return Long.toHexString(value);
    }

    @Builtin("to_oct(int4) -> text")
    static String octal(int value) {
        return Integer.toOctalString(value);
    }

    @Builtin("to_oct(int8) -> text")
    static String longOctal(long value) {
        return Long.toOctalString(value);
    }

    @Builtin("to_bin(int4) -> text")
    static String binary(int value) {
        return Integer.toBinaryString(value);
    }

    @Builtin("to_bin(int8) -> text")
    static String longBinary(long value) {
        return Long.toBinaryString(value);
    }

    @Builtin("pg_size_pretty(int8) -> text")
    static String prettyLong(long size) {
        return pretty(Numeric.of(size));
    }
    /** Uses the first unit in which the rounded size is under 10,240. */
    @Builtin("pg_size_pretty(numeric) -> text")
    static String pretty(Numeric size) {
        Numeric limit = Numeric.of(10_240);
        Numeric shown = size;
        int unit = 0;
        while (unit < UNITS.size() - 1 && shown.abs().compareTo(limit) >= 0) {
            unit++;
            Numeric halves = size.divideToInteger(Numeric.of(1L << (10 * unit - 1)));
            shown = halves.add(Numeric.of(size.signum())).divideToInteger(Numeric.of(2));
        }
        return shown + " " + UNITS.get(unit);
    }

    @Builtin("pg_size_bytes(text) -> int8")
    static long bytes(Call call, String text) {
        Matcher parts = SIZE.matcher(text);
        if (!parts.matches()) {
            throw invalidSize(text);
        }
        Numeric number = (Numeric) Types.NUMERIC.parse(parts.group(1), call.session());
        String name = parts.group(2);
        int unit = name.isEmpty() || name.equalsIgnoreCase("B")
                ? 0
                : IntStream.range(0, UNITS.size())
                        .filter(i -> UNITS.get(i).equalsIgnoreCase(name))
                        .findAny()
                        .orElseThrow(() -> invalidSize(text)
                                .detail("Invalid size unit: \"%s\".", name)
                                .hint("Valid units are \"bytes\", \"B\", \"kB\", \"MB\", \"GB\", \"TB\", and \"PB\"."));
        return IntegerArithmetic.bigint(number.multiply(Numeric.of(1L << (10 * unit))));
    }

    private static SqlException invalidSize(String text) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid size: \"%s\"", text);
    }
}
