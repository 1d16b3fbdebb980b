package io.ingotdb.executor.copy;

import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Explains a line that cannot be loaded, by the things that spreadsheets and editors do to a file.
 *
 * @param cells the line's fields
 */
record LikelyCause(CopyOptions options, List<Field> columns, long lineNumber, String line, List<String> cells) {
    private static final int LINES_OF_A_TITLE = 10;
    private static final String CURRENCY_OR_UNIT = "[^\\d.,-]+-?[\\d.,]+|-?[\\d.,]+\\s*[^\\d\\s.,-]+";
    /** A way to write a value, and what to say about it. */
    private record Spelling(TypeCategory category, Pattern pattern, String hint) {
        Spelling(TypeCategory category, String pattern, String hint) {
            this(category, Pattern.compile(pattern), hint);
        }
    }

    private static final Spelling DAY_COUNT = new Spelling(
            TypeCategory.DATETIME,
            "\\d{5}(?:\\.\\d+)?",
            "The value looks like a spreadsheet's count of days. Format the cells as dates before saving.");
    private static final Spelling OTHER_DIGITS =
            new Spelling(TypeCategory.NUMERIC, ".*[\\p{Nd}&&\\D].*", "Write the number with the digits 0 to 9.");
    private static final Spelling WITH_UNIT = new Spelling(
            TypeCategory.NUMERIC,
            CURRENCY_OR_UNIT,
            "The number has a currency sign, a unit or a word with it. Save it as a plain number.");
    private static final List<Spelling> UNREADABLE = List.of(DAY_COUNT, OTHER_DIGITS, WITH_UNIT);

    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling(
                    TypeCategory.DATETIME,
                    "(?:1[3-9]|[23]\\d)[-./]\\d\\d?[-./]\\d{2,4}.*",
                    "The day seems to come first. Run SET datestyle = 'ISO, DMY' before loading."),
            new Spelling(
                    TypeCategory.DATETIME,
                    "\\d\\d?[-./](?:1[3-9]|[23]\\d)[-./]\\d{2,4}.*",
                    "The month seems to come first. Run SET datestyle = 'ISO, MDY' before loading."),
            DAY_COUNT,
            new Spelling(
                    TypeCategory.NUMERIC,
                    "-?\\d+\\.0+",
                    "The column holds whole numbers. Save them without decimal places."),
            new Spelling(
                    TypeCategory.NUMERIC,
                    "-?\\d[\\d.]*[,' \\u00a0\\u202f][\\d.,' \\u00a0\\u202f]*\\d",
                    "The number has a decimal comma or groups of digits. Save it with a decimal point and no other separator."),
            new Spelling(
                    TypeCategory.NUMERIC,
                    "\\([\\d.,]+\\)|[\\d.,]+-|[\\u2212\\u2013][\\d.,]+",
                    "Write a negative number with a plain hyphen before it."),
            OTHER_DIGITS,
            WITH_UNIT);
    /** A hint about the line as a whole, or else about the value that was refused, if one was. */
    @Nullable
    String find(int refused) {
        String layout = ofLayout();
        return layout != null || refused < 0 ? layout : ofValue(columns.get(refused), cells.get(refused), refused);
    }

    private @Nullable String ofLayout() {
        if (line.replace((char) options.delimiter, ' ').isBlank()) {
            return "The line is empty. Remove empty lines from the data.";
        }
        for (char other : new char[] {';', '\t', ',', '|'}) {
            if (other != options.delimiter
                    && columns.size() > 1
                    && cells.size() != columns.size()
                    && line.chars().filter(each -> each == other).count() == columns.size() - 1) {
                return "The fields seem to be separated by another character. Use DELIMITER "
                        + (other == '\t' ? "E'\\t'" : "'" + other + "'") + ".";
            }
        }
        boolean namesColumn = !cells.isEmpty() && namesColumn(cells.get(0));
        if (lineNumber == 1 && namesColumn && options.header == CopyOptions.Header.NONE) {
            return "The line looks like a header. Use the option HEADER.";
        }
        if (lineNumber == 1 && options.header == CopyOptions.Header.MATCH && Lists.any(cells, this::namesColumn)) {
            return "COPY goes by position. Name the columns of the header after the name of the table, or use FORMAT auto, which matches them by name.";
        }
        if (lineNumber <= LINES_OF_A_TITLE
                && (namesColumn || line.startsWith("#") || (lineNumber == 1 && cells.size() < columns.size()))) {
            return "There seems to be a title above the header. Remove all lines before the header.";
        }
        if (cells.size() == columns.size() + 1 && cells.get(columns.size()).isEmpty()) {
            return "The line ends with a delimiter. Remove the empty last column.";
        }
        return cells.size() == columns.size()
                ? null
                : "The line has " + cells.size() + " fields for " + columns.size()
                        + " columns. Name the columns that the data has, after the name of the table.";
    }

    private boolean namesColumn(String cell) {
        return Lists.any(columns, column -> HeaderNames.key(column.name()).equals(HeaderNames.key(cell)));
    }

    private @Nullable String ofValue(Field column, String text, int index) {
        String value = text.strip();
        if (value.isEmpty()) {
            return text.isEmpty()
                    ? "An empty value in quotes is not NULL. Use FORCE_NULL (" + Identifiers.quote(column.name()) + ")."
                    : "A value that is only spaces is not NULL. Remove the spaces around the delimiters.";
        }
        if (value.matches("(?i)n/?a|null|none|nil|nan|-+|\\?")) {
            return "If this stands for a missing value, use NULL '" + text + "'.";
        }
        if (value.matches("#[A-Z/0]+[!?]?")) {
            return "The value is the error of a spreadsheet's formula. Correct the cell.";
        }
        if (index == 0 && isLabelOfTotals(value)) {
            return "The line looks like a row of totals. Remove it.";
        }
        return ofSpelling(SPELLINGS, column.type(), value);
    }

    /** A hint about a value that not even FORMAT auto reads. */
    static @Nullable String ofUnreadable(SqlType type, String value) {
        return ofSpelling(UNREADABLE, type, value);
    }

    private static @Nullable String ofSpelling(List<Spelling> spellings, SqlType type, String value) {
        return spellings.stream()
                .filter(spelling -> spelling.category() == type.category()
                        && spelling.pattern().matcher(value).matches())
                .map(Spelling::hint)
                .findFirst()
                .orElse(null);
    }

    static boolean isLabelOfTotals(String cell) {
        return cell.matches("(?i)(?:grand )?(?:total|sum)s?:?");
    }
}
