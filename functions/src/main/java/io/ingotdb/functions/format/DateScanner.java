package io.ingotdb.functions.format;

import io.ingotdb.functions.format.DateTemplate.Pattern;
import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Zone;
import io.ingotdb.types.datetime.Dates;
import io.ingotdb.types.zone.Zones;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a text by a date template. Unless the template is fixed (FX), spaces around fields are skipped, and a separator matches any other or none. */
final class DateScanner {
    private static final int LONGEST_ABBREVIATION = 10;
    private final DateTemplate template;
    private final String text;
    private final Zone sessionZone;
    private final ScannedDate found;
    private int item;
    private int position;
    private boolean fixed;
    /** How many more characters have been skipped since the last field than the template has accounted for. */
    private int surplus;

    DateScanner(DateTemplate template, String text, Zone sessionZone) {
        this.template = template;
        this.text = text;
        this.sessionZone = sessionZone;
        found = new ScannedDate(text);
        fixed = template.standard();
    }

    ScannedDate scan() {
        List<DateTemplate.Item> items = template.items();
        for (; item < items.size() && position < text.length(); item++) {
            if (items.get(item) instanceof Pattern pattern) {
                fixed |= pattern.field() == DateField.FIXED;
                skipSpaces();
                found.useCalendar(pattern.field().group);
                read(pattern);
                surplus = 0;
                skipSpaces();
            } else {
                if (item == 0) {
                    skipSpaces();
                }
                match((DateTemplate.Literal) items.get(item));
            }
        }
        if (template.standard() && item < items.size()) {
            throw invalid("input string is too short for datetime format");
        }
        if (template.standard() && Ascii.skipSpaces(text, position) < text.length()) {
            throw invalid("trailing characters remain in input string after datetime format");
        }
        return found;
    }

    private void skipSpaces() {
        if (!fixed) {
            int end = Ascii.skipSpaces(text, position);
            surplus += end - position;
            position = end;
        }
    }

    private void match(DateTemplate.Literal literal) {
        if (template.standard() && text.codePointAt(position) != literal.character()) {
            throw invalid(
                    "unmatched format %s \"%s\"",
                    literal.isSeparator() ? "separator" : "character", Character.toString(literal.character()));
        }
        if (!fixed && (literal.isSeparator() ? !DateTemplate.isSeparator(Ascii.at(text, position)) : surplus > 0)) {
            surplus--;
        } else {
            skipCharacter();
        }
    }

    private void skipCharacter() {
        if (position < text.length()) {
            position = text.offsetByCodePoints(position, 1);
        }
    }

    private void read(Pattern pattern) {
        boolean dotted = pattern.spelling().contains(".");
        switch (pattern.field()) {
            case FIXED -> {}
            case MERIDIEM -> {
                found.set(
                        DateField.MERIDIEM,
                        choose(pattern, dotted ? List.of("a.m.", "p.m.") : List.of("am", "pm"), 4),
                        pattern);
                found.useHalfDays();
            }
            case ERA ->
                found.set(
                        DateField.ERA,
                        choose(pattern, dotted ? List.of("a.d.", "b.c.") : List.of("ad", "bc"), 4),
                        pattern);
            case MONTH_NAME ->
                found.set(DateField.MONTH, choose(pattern, Dates.MONTH_NAMES, Integer.MAX_VALUE) + 1, pattern);
            case SHORT_MONTH_NAME -> found.set(DateField.MONTH, choose(pattern, Dates.MONTH_NAMES, 3) + 1, pattern);
            case DAY_NAME ->
                found.set(DateField.DAY_OF_WEEK, choose(pattern, Dates.DAY_NAMES, Integer.MAX_VALUE) + 1, pattern);
            case SHORT_DAY_NAME -> found.set(DateField.DAY_OF_WEEK, choose(pattern, Dates.DAY_NAMES, 3) + 1, pattern);
            case ROMAN_MONTH ->
                found.set(
                        DateField.MONTH,
                        12
                                - choose(
                                        pattern,
                                        IntStream.range(0, 12)
                                                .mapToObj(i -> RomanNumerals.write(12 - i))
                                                .toList(),
                                        4),
                        pattern);
            case ZONE_NAME -> readZone(pattern);
            case OFFSET, OFFSET_HOUR -> readOffset(pattern);
            default -> {
                readNumber(pattern);
                for (int i = 0; i < pattern.ordinal().length(); i++) {
                    skipCharacter();
                }
            }
        }
    }

    private void readNumber(Pattern pattern) {
        int start = position;
        int value = pattern.field() == DateField.YEAR_WITH_COMMA
                ? yearWithComma(pattern)
                : integer(pattern, pattern.digits());
        int length = position - start;
        switch (pattern.field()) {
            case HOUR_OF_HALF_DAY -> {
                found.set(DateField.HOUR, value, pattern);
                found.useHalfDays();
            }
            case MILLISECOND ->
                found.set(DateField.MILLISECOND, value * (int) Math.pow(10, Math.max(0, 3 - length)), pattern);
            case MICROSECOND, FRACTION -> {
                found.set(DateField.MICROSECOND, value * (int) Math.pow(10, Math.max(0, 6 - length)), pattern);
                found.roundTo(pattern.digits());
            }
            case YEAR, ISO_YEAR, YEAR_WITH_COMMA ->
                found.setYear(pattern.digits() < 4 && length < 4 ? nearestTo2020(value) : value, pattern);
            case ISO_DAY_OF_WEEK -> found.set(DateField.DAY_OF_WEEK, value >= 7 ? 1 : value + 1, pattern);
            case ISO_DAY_OF_YEAR -> found.set(DateField.DAY_OF_YEAR, value, pattern);
            case ISO_WEEK -> found.set(DateField.WEEK, value, pattern);
            case QUARTER -> {}
            default -> found.set(pattern.field(), value, pattern);
        }
    }

    private static int nearestTo2020(int year) {
        if (year < 100) {
            return year + (year < 70 ? 2000 : 1900);
        }
        return year + (year < 520 ? 2000 : 1000);
    }

    private int yearWithComma(Pattern pattern) {
        int comma = endOfInteger(position, text.length());
        int end = comma > position && Ascii.at(text, comma) == ','
                ? endOfInteger(comma + 1, Math.min(text.length(), comma + 4))
                : 0;
        if (end <= comma + 1) {
            throw invalidValue(text.substring(position), pattern);
        }
        BigInteger year =
                parse(position, comma).multiply(BigInteger.valueOf(1000)).add(parse(comma + 1, end));
        position = end;
        return narrow(year, pattern);
    }
    /** Takes all the digits that there are, unless another number follows without a separator. */
    private int integer(Pattern pattern, int width) {
        int start = Ascii.skipSpaces(text, position);
        String field = text.substring(start, Math.min(text.length(), start + width));
        boolean delimited = pattern.fillMode() || !pattern.ordinal().isEmpty() || !isDigitNext();
        int end = endOfInteger(start, delimited ? text.length() : start + field.length());
        if (!delimited && field.length() < width) {
            throw tooNarrow(invalid("source string too short for \"%s\" formatting field", pattern.spelling())
                    .detail("Field requires %d characters, but only %d remain.", width, field.length()));
        }
        if (end == start) {
            throw invalidValue(field, pattern).detail("Value must be an integer.");
        }
        if (!delimited && end < start + width) {
            throw tooNarrow(invalidValue(field, pattern)
                    .detail("Field requires %d characters, but only %d could be parsed.", width, end - start));
        }
        position = end;
        return narrow(parse(start, end), pattern);
    }

    private boolean isDigitNext() {
        if (item + 1 == template.items().size()) {
            return false;
        }
        DateTemplate.Item next = template.items().get(item + 1);
        return next instanceof Pattern pattern
                ? pattern.field().digits > 0
                : Ascii.isDigit(((DateTemplate.Literal) next).character());
    }
    /** The end of an integer with an optional sign; the start if there is none. */
    private int endOfInteger(int start, int limit) {
        int first = Ascii.at(text, start) == '-' || Ascii.at(text, start) == '+' ? start + 1 : start;
        int end = Math.min(limit, Ascii.skipDigits(text, first));
        return end > first ? end : start;
    }

    private BigInteger parse(int start, int end) {
        return new BigInteger(text.substring(start, end));
    }

    private static int narrow(BigInteger value, Pattern pattern) {
        if (value.bitLength() >= Integer.SIZE) {
            throw new SqlException(
                            SqlState.DATETIME_FIELD_OVERFLOW,
                            "value for \"%s\" in source string is out of range",
                            pattern.spelling())
                    .detail("Value must be in the range %d to %d.", Integer.MIN_VALUE, Integer.MAX_VALUE);
        }
        return value.intValue();
    }
    /** The index of the first word that the text goes on with. Only so many letters of a word count. */
    private int choose(Pattern pattern, List<String> words, int letters) {
        for (int i = 0; i < words.size(); i++) {
            int length = Math.min(letters, words.get(i).length());
            if (text.regionMatches(true, position, words.get(i), 0, length)) {
                position += length;
                return i;
            }
        }
        throw invalidValue(text.substring(position).split("\\s", -1)[0], pattern)
                .detail("The given value did not match any of the allowed values for this field.");
    }

    private void readZone(Pattern pattern) {
        int letters = 0;
        while (letters < LONGEST_ABBREVIATION && Ascii.isLetter(Ascii.at(text, position + letters))) {
            letters++;
        }
        for (int length = letters; length > 0; length--) {
            Zone zone = Zones.abbreviated(text.substring(position, position + length), sessionZone);
            if (zone != null) {
                found.useZone(zone);
                position += length;
                return;
            }
        }
        if (letters > 0) {
            throw invalidValue(text.substring(position), pattern).detail("Time zone abbreviation is not recognized.");
        }
        readOffset(pattern);
    }
    /** A minus sign may already have been skipped as a separator. */
    private void readOffset(Pattern pattern) {
        char sign = Ascii.at(text, position);
        boolean signed = sign == '+' || sign == '-' || sign == ' ';
        found.useOffsetSign((signed ? sign == '-' : surplus > 0 && text.charAt(position - 1) == '-') ? -1 : 1);
        position += signed ? 1 : 0;
        found.set(DateField.OFFSET_HOUR, integer(pattern, 2), pattern);
        if (pattern.field() != DateField.OFFSET_HOUR && Ascii.at(text, position) == ':') {
            position++;
            found.set(DateField.OFFSET_MINUTE, integer(pattern, 2), pattern);
        }
    }

    private static SqlException tooNarrow(SqlException error) {
        return error.hint("If your source string is not fixed-width, try using the \"FM\" modifier.");
    }

    private static SqlException invalidValue(String value, Pattern pattern) {
        return invalid("invalid value \"%s\" for \"%s\"", value, pattern.spelling());
    }

    static SqlException invalid(String message, Object... arguments) {
        return new SqlException(SqlState.INVALID_DATETIME_FORMAT, message, arguments);
    }
}
