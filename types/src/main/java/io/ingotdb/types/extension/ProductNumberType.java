package io.ingotdb.types.extension;

import io.ingotdb.types.Environment;
import io.ingotdb.types.LongType;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The types of {@code isn}. A value is a Long: twice its EAN-13, plus one if it was read with a wrong check digit. */
public final class ProductNumberType extends LongType implements ExtensionType {
    /** The kinds of number. All but the first have a short form too, of the given length. */
    public enum Kind {
        EAN13(13),
        ISBN(10),
        ISMN(10),
        ISSN(8),
        UPC(12);

        private final int length;

        Kind(int length) {
            this.length = length;
        }

        static Kind of(String ean) {
            if (ean.startsWith("9790")) {
                return ISMN;
            } else if (ean.startsWith("978") || ean.startsWith("979")) {
                return ISBN;
            } else if (ean.startsWith("977")) {
                return ISSN;
            }
            return ean.startsWith("0") ? UPC : EAN13;
        }
    }

    private static final Pattern NUMBER = Pattern.compile("(M?[0-9]+)([0-9X?])(!?)");
    private static final long LIMIT = 20_000_000_000_000L;

    private final Kind kind;
    private final boolean showsShortForm;

    public ProductNumberType(TypeHeader header, Kind kind, boolean showsShortForm) {
        super(header);
        this.kind = kind;
        this.showsShortForm = showsShortForm;
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Long.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.INTEGER);
    }

    /** A question mark stands for the right check digit, and an exclamation mark after it allows a wrong one. */
    @Override
    public Object read(String text, Environment environment) {
        Matcher number = NUMBER.matcher(text.replace("-", "").replace(" ", "").toUpperCase(Locale.ROOT));
        String first = number.matches() ? firstTwelve(number.group(1)) : null;
        if (first == null) {
            return Rejection.of(
                    SqlState.INVALID_TEXT_REPRESENTATION, "invalid input syntax for %s number: \"%s\"", kind, text);
        }
        String written = number.group(1);
        char right = written.length() < 11 && kind != Kind.ISMN ? elevenCheck(written) : tenCheck(first);
        boolean isUnknown = number.group(2).equals("?");
        boolean isMarked = !number.group(3).isEmpty() && !isUnknown;
        boolean isWrong = !isUnknown && number.group(2).charAt(0) != right;
        if (isWrong && !isMarked && !environment.acceptsWrongCheckDigits()) {
            return Rejection.of(
                    SqlState.INVALID_TEXT_REPRESENTATION,
                    "invalid check digit for %s number: \"%s\", should be %c",
                    kind,
                    text,
                    right);
        }
        return narrowed(2 * Long.parseLong(first + tenCheck(first)) + (isWrong || isMarked ? 1 : 0), Kind::name);
    }

    /** The digits of the EAN-13 before its check digit, or null if these are not those of either of this type's forms. */
    private @Nullable String firstTwelve(String written) {
        boolean isMusic = written.startsWith("M");
        if (written.length() == 12 && !isMusic) {
            return written;
        } else if (written.length() != kind.length - 1 || isMusic != (kind == Kind.ISMN)) {
            return null;
        }
        return switch (kind) {
            case EAN13 -> null;
            case ISBN -> "978" + written;
            case ISMN -> "9790" + written.substring(1);
            case ISSN -> "977" + written + "00";
            case UPC -> "0" + written;
        };
    }

    /** The value, or a rejection if it is not a number of this type's kind. */
    public Object narrowed(long value) {
        return narrowed(value, actual -> "EAN13(" + actual + ")");
    }

    private Object narrowed(long value, Function<Kind, String> sourceName) {
        Kind actual = Kind.of(digits(value));
        return kind == Kind.EAN13 || kind == actual
                ? value
                : Rejection.of(
                        SqlState.INVALID_TEXT_REPRESENTATION,
                        "cannot cast %s to %s for number: \"%s\"",
                        sourceName.apply(actual),
                        kind,
                        digits(value));
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        long value = buffer.getLong();
        if (value < 0 || value >= LIMIT) {
            throw new SqlException(SqlState.INVALID_BINARY_REPRESENTATION, "invalid %s number", kind);
        }
        return Rejection.orThrow(narrowed(value));
    }

    @Override
    public String format(Object value, Environment environment) {
        String ean = digits((Long) value);
        return (showsShortForm ? shortForm(ean) : ProductRanges.hyphenated(ean)) + ((Long) value % 2 == 0 ? "" : "!");
    }

    private String shortForm(String ean) {
        String full = ProductRanges.hyphenated(ean);
        return switch (kind) {
            case EAN13 -> full;
            case ISBN ->
                ean.startsWith("978")
                        ? full.substring("978-".length(), full.length() - 1) + elevenCheck(ean.substring(3, 12))
                        : full;
            case ISMN -> "M" + full.substring("979-0".length());
            case ISSN -> ean.substring(3, 7) + "-" + ean.substring(7, 10) + elevenCheck(ean.substring(3, 10));
            case UPC -> ean.substring(1);
        };
    }

    private static String digits(long value) {
        return String.format(Locale.ROOT, "%013d", value / 2);
    }

    /** With weights of 1 and 3 in turn. */
    private static char tenCheck(String digits) {
        int sum = IntStream.range(0, digits.length())
                .map(i -> (digits.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3))
                .sum();
        return (char) ('0' + Math.floorMod(-sum, 10));
    }

    /** With weights that fall to 2. */
    private static char elevenCheck(String digits) {
        int sum = IntStream.range(0, digits.length())
                .map(i -> (digits.charAt(i) - '0') * (digits.length() + 1 - i))
                .sum();
        return "0123456789X".charAt(Math.floorMod(-sum, 11));
    }
}
