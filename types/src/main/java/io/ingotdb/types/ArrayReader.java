package io.ingotdb.types;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one array literal. The methods that return a rejection return null when all is well. */
final class ArrayReader {
    private final String text;
    private final SqlType element;
    private final char delimiter;
    private final int modifier;
    private final Environment environment;
    private final List<@Nullable Object> elements = new ArrayList<>();
    private final int[] dimensions = new int[ArrayValue.MAX_DIMENSIONS];
    private final int[] lowerBounds = {1, 1, 1, 1, 1, 1};
    private boolean declared;
    private int rank;
    private int position;

    ArrayReader(String text, SqlType element, int modifier, Environment environment) {
        this.text = text;
        this.element = element;
        this.delimiter = element.delimiter();
        this.modifier = modifier;
        this.environment = environment;
        Arrays.fill(dimensions, -1);
    }

    Object read() {
        Rejection problem = readBounds();
        if (problem == null) {
            problem = readLevel(0);
        }
        if (problem != null) {
            return problem;
        }
        return peek() != 0
                ? malformed("Junk after closing right brace.")
                : new ArrayValue(elements.toArray(), Arrays.copyOf(dimensions, rank), Arrays.copyOf(lowerBounds, rank));
    }

    private @Nullable Rejection readBounds() {
        while (peek() == '[') {
            if (rank == ArrayValue.MAX_DIMENSIONS) {
                return tooDeep();
            }
            position++;
            BigInteger lower = BigInteger.ONE;
            BigInteger upper = readBound();
            if (upper == null) {
                return malformed("\"[\" must introduce explicitly-specified array dimensions.");
            }
            if (Ascii.at(text, position) == ':') {
                position++;
                lower = upper;
                upper = readBound();
                if (upper == null) {
                    return malformed("Missing array dimension value.");
                }
            }
            if (Ascii.at(text, position++) != ']') {
                return malformed("Missing \"]\" after array dimensions.");
            }
            Rejection problem = declare(lower, upper);
            if (problem != null) {
                return problem;
            }
        }
        if (!declared) {
            return peek() == '{' ? null : malformed("Array value must start with \"{\" or dimension information.");
        }
        if (Ascii.at(text, position++) != '=') {
            return malformed("Missing \"=\" after array dimensions.");
        }
        return peek() == '{' ? null : malformed("Array contents must start with \"{\".");
    }

    private @Nullable Rejection declare(BigInteger lower, BigInteger upper) {
        if (lower.bitLength() > 31 || upper.bitLength() > 31) {
            return Rejection.of(SqlState.PROGRAM_LIMIT_EXCEEDED, "array bound is out of integer range");
        }
        long length = upper.longValue() - lower.longValue() + 1;
        if (length < 1) {
            return Rejection.of(SqlState.ARRAY_SUBSCRIPT_ERROR, "upper bound cannot be less than lower bound");
        }
        if (upper.intValue() == Integer.MAX_VALUE) {
            return Rejection.of(SqlState.PROGRAM_LIMIT_EXCEEDED, "array upper bound is too large: %d", upper);
        }
        if (length > Integer.MAX_VALUE) {
            return Rejection.of(
                    SqlState.PROGRAM_LIMIT_EXCEEDED,
                    "array size exceeds the maximum allowed (%d)",
                    ArrayValue.MAX_ELEMENTS);
        }
        declared = true;
        lowerBounds[rank] = lower.intValue();
        dimensions[rank++] = (int) length;
        return null;
    }

    private @Nullable BigInteger readBound() {
        int start = position;
        int digits = Ascii.at(text, start) == '-' || Ascii.at(text, start) == '+' ? start + 1 : start;
        position = Ascii.skipDigits(text, digits);
        return position == digits ? null : new BigInteger(text.substring(start, position));
    }

    private @Nullable Rejection readLevel(int depth) {
        if (depth == ArrayValue.MAX_DIMENSIONS) {
            return tooDeep();
        }
        if (depth >= rank) {
            if (declared || !elements.isEmpty()) {
                return mismatch();
            }
            rank = depth + 1;
        }
        position++;
        int count = 0;
        while (count > 0 || peek() != '}') {
            char first = peek();
            Rejection problem;
            if (first == 0 || first == delimiter || first == '}') {
                problem = unexpected(first);
            } else if (first == '{') {
                problem = readLevel(depth + 1);
            } else {
                problem = readElement(depth);
            }
            if (problem != null) {
                return problem;
            }
            count++;
            char next = peek();
            if (next == '}') {
                break;
            }
            if (next != delimiter) {
                return next == 0 || next == '{' ? unexpected(next) : malformed("Unexpected array element.");
            }
            position++;
        }
        position++;
        if (dimensions[depth] >= 0 && dimensions[depth] != count) {
            return mismatch();
        }
        dimensions[depth] = count;
        return null;
    }

    private @Nullable Rejection readElement(int depth) {
        boolean quoted = text.charAt(position) == '"';
        boolean escaped = quoted;
        position += quoted ? 1 : 0;
        StringBuilder member = new StringBuilder();
        int significant = 0;
        for (char c = Ascii.at(text, position);
                quoted ? c != '"' : c != delimiter && c != '}';
                c = Ascii.at(text, ++position)) {
            if (c == 0 || (!quoted && c == '{')) {
                return unexpected(c);
            }
            if (c == '"') {
                return malformed("Incorrectly quoted array element.");
            }
            member.append(c == '\\' ? Ascii.at(text, ++position) : c);
            escaped |= c == '\\';
            if (quoted || !Ascii.isSpace(c)) {
                significant = member.length();
            }
        }
        if (quoted) {
            position++;
            if (peek() != delimiter && "{}\0".indexOf(peek()) < 0) {
                return malformed("Incorrectly quoted array element.");
            }
        }
        String content = member.substring(0, significant);
        Object value = !escaped && content.equalsIgnoreCase("NULL")
                ? DomainType.checkNull(element, environment)
                : element.read(content, modifier, environment);
        if (value instanceof Rejection rejection) {
            return rejection;
        }
        elements.add(value);
        return depth + 1 == rank ? null : mismatch();
    }

    private char peek() {
        position = Ascii.skipSpaces(text, position);
        return Ascii.at(text, position);
    }

    private Rejection unexpected(char c) {
        return malformed(c == 0 ? "Unexpected end of input." : "Unexpected \"" + c + "\" character.");
    }

    private Rejection mismatch() {
        return malformed(
                declared
                        ? "Specified array dimensions do not match array contents."
                        : "Multidimensional arrays must have sub-arrays with matching dimensions.");
    }

    private static Rejection tooDeep() {
        return Rejection.of(
                SqlState.PROGRAM_LIMIT_EXCEEDED,
                "number of array dimensions exceeds the maximum allowed (%d)",
                ArrayValue.MAX_DIMENSIONS);
    }

    private Rejection malformed(String detail) {
        return Rejection.of(SqlState.INVALID_TEXT_REPRESENTATION, "malformed array literal: \"%s\"", text)
                .detail(detail);
    }
}
