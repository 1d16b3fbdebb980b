package io.ingotdb.functions.format;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed template for dates and times.
 *
 * @param standard whether text must match it exactly, as the SQL standard has it */
record DateTemplate(List<Item> items, boolean standard) {
    /** A part of the template. */
    sealed interface Item {}
    /** One character. A separator, which includes a space, matches loosely. */
    record Literal(int character, boolean isSeparator) implements Item {}
    /** A pattern, as it was spelled, with its modifiers FM, TM and TH. The last is empty, or spelled in either case. */
    record Pattern(DateField field, String spelling, boolean fillMode, boolean translated, String ordinal)
            implements Item {
        int digits() {
            return switch (field) {
                case YEAR, ISO_YEAR, SECOND_OF_DAY -> spelling.length();
                case FRACTION -> spelling.charAt(2) - '0';
                default -> field.digits;
            };
        }
    }

    static DateTemplate parse(String text, boolean standard) {
        List<Item> items = new ArrayList<>();
        int position = 0;
        while (position < text.length()) {
            boolean fillMode = TemplateText.hasKeyword(text, position, "FM");
            boolean translated = TemplateText.hasKeyword(text, position, "TM");
            position += fillMode || translated ? 2 : 0;
            Pattern pattern = patternAt(text, position, fillMode, translated);
            if (pattern != null) {
                items.add(pattern);
                position += pattern.spelling.length();
                position += !pattern.ordinal.isEmpty() || text.startsWith("SP", position) ? 2 : 0;
            } else if (position < text.length()) {
                position = readLiterals(text, position, standard, items);
            }
        }
        return new DateTemplate(List.copyOf(items), standard);
    }

    private static @Nullable Pattern patternAt(String text, int position, boolean fillMode, boolean translated) {
        for (DateField field : DateField.values()) {
            String spelling = field.spellingAt(text, position);
            if (spelling != null) {
                int end = position + spelling.length();
                return new Pattern(
                        field,
                        spelling,
                        fillMode,
                        translated,
                        TemplateText.hasKeyword(text, end, "TH") ? text.substring(end, end + 2) : "");
            }
        }
        return null;
    }

    private static int readLiterals(String text, int position, boolean standard, List<Item> items) {
        boolean quoted = text.charAt(position) == '"';
        if (standard && !quoted && "-./,':; ".indexOf(text.charAt(position)) < 0) {
            throw new SqlException(
                    SqlState.INVALID_DATETIME_FORMAT,
                    "invalid datetime format separator: \"%s\"",
                    Character.toString(text.codePointAt(position)));
        }
        return TemplateText.readLiteral(
                text, position, character -> items.add(new Literal(character, !quoted && isSeparator(character))));
    }

    static boolean isSeparator(int character) {
        return Ascii.isSpace(character)
                || (character > ' ' && character < 0x7F && !Ascii.isLetter(character) && !Ascii.isDigit(character));
    }

    boolean has(DateField.Group group) {
        return items.stream().anyMatch(item -> item instanceof Pattern pattern && pattern.field.group == group);
    }
}
