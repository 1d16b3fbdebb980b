package io.ingotdb.functions.text;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.math.MathErrors;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.name.Identifiers;
import org.jspecify.annotations.Nullable;

/** One run of {@code format}, whose specifiers are {@code %[position$][-][width]type}. */
final class Template {
    private static final int ABSENT = -1;
    private final Call call;
    private final String text;
    private final @Nullable Object[] values;
    private int position;
    private int nextValue;

    private Template(Call call, String text, @Nullable Object[] values) {
        this.call = call;
        this.text = text;
        this.values = values;
    }

    @Builtin(value = "format(text) -> text", stable = true)
    static String format(Call call, String text) {
        return format(call, text, null);
    }

    @Builtin(value = "format(text, VARIADIC any) -> text", stable = true)
    static String format(Call call, String text, @Nullable Object @Nullable [] values) {
        return new Template(call, text, values == null ? new Object[0] : values).fill();
    }

    private String fill() {
        StringBuilder out = new StringBuilder();
        while (position < text.length()) {
            char c = text.charAt(position++);
            if (c != '%') {
                out.append(c);
            } else {
                out.append(accept('%') ? "%" : specifier());
            }
        }
        return out.toString();
    }

    private String specifier() {
        int argument = ABSENT;
        int width = number();
        boolean alignLeft = false;
        if (width == ABSENT || accept('$')) {
            argument = checkedPosition(width);
            while (accept('-')) {
                alignLeft = true;
            }
            width = accept('*') ? widthArgument() : Math.max(number(), 0);
        }
        int type = current();
        position++;
        if (type != 's' && type != 'I' && type != 'L') {
            throw malformed("unrecognized format() type specifier \"" + Character.toString(type) + "\"");
        }
        String value = converted(type, take(argument));
        if (width == Integer.MIN_VALUE) {
            throw MathErrors.outOfRange("number is");
        }
        String padding = " ".repeat(CodePoints.checkedLength(Math.max(0, Math.abs(width) - CodePoints.count(value))));
        return alignLeft || width < 0 ? value + padding : padding + value;
    }

    private int widthArgument() {
        int argument = number();
        if (argument != ABSENT && !accept('$')) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "width argument position must be ended by \"$\"");
        }
        String width = take(checkedPosition(argument));
        return width == null ? 0 : (Integer) Types.INT4.parse(width, call.session());
    }

    private static String converted(int type, @Nullable String value) {
        if (type == 'L') {
            return Quoting.nullable(value);
        }
        if (type == 's') {
            return value == null ? "" : value;
        }
        if (value == null) {
            throw new SqlException(
                    SqlState.NULL_VALUE_NOT_ALLOWED, "null values cannot be formatted as an SQL identifier");
        }
        return Identifiers.quote(value);
    }
    /** The text of the argument at a position, or of the one after the last that was taken. */
    private @Nullable String take(int argument) {
        int index = argument == ABSENT ? nextValue : argument - 1;
        if (index >= values.length) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "too few arguments for format()");
        }
        nextValue = index + 1;
        Object value = values[index];
        return value == null ? null : call.argumentType(index + 1).format(value, call.session());
    }

    private static int checkedPosition(int argument) {
        if (argument == 0) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE, "format specifies argument 0, but arguments are numbered from 1");
        }
        return argument;
    }

    private int number() {
        long number = ABSENT;
        while (Ascii.isDigit(current())) {
            number = Math.max(number, 0) * 10 + text.charAt(position++) - '0';
            if (number > Integer.MAX_VALUE) {
                throw MathErrors.outOfRange("number is");
            }
        }
        return (int) number;
    }

    private boolean accept(char expected) {
        boolean found = current() == expected;
        position += found ? 1 : 0;
        return found;
    }

    private int current() {
        if (position == text.length()) {
            throw malformed("unterminated format() type specifier");
        }
        return text.codePointAt(position);
    }

    private static SqlException malformed(String message) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, message)
                .hint("For a single \"%s\" use \"%s\".", "%", "%%");
    }
}
