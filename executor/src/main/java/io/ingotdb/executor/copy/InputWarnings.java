package io.ingotdb.executor.copy;

import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Field;
import io.ingotdb.types.Notice;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.TypeCategory;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Warns of text that loads, as it does in PostgreSQL, but perhaps not as its author meant. */
final class InputWarnings {
    private static final int MONTHS = 12;
    private static final Pattern DAY_AND_MONTH = Pattern.compile("\\s*(\\d\\d?)[-./](\\d\\d?)[-./]\\d{2,4}\\b");
    private final ExecutionContext session;
    private final List<Field> columns;
    /** The columns of dates in which no value has yet shown the order of day and month. */
    private final BitSet undecided = new BitSet();

    private final @Nullable String[] ambiguousDates;
    private long firstEmptyLine;

    InputWarnings(ExecutionContext session, List<Field> columns) {
        this.session = session;
        this.columns = columns;
        ambiguousDates = new String[columns.size()];
        for (int i = 0; i < columns.size(); i++) {
            undecided.set(i, columns.get(i).type().category() == TypeCategory.DATETIME);
        }
    }
    /** Looks at a header that is about to be skipped unchecked. */
    void header(List<String> cells) {
        List<String> names = columns.stream()
                .map(column -> column.name().toLowerCase(Locale.ROOT))
                .toList();
        List<String> given = cells.stream()
                .map(cell -> cell.strip().toLowerCase(Locale.ROOT))
                .toList();
        if (!given.equals(names) && given.containsAll(names)) {
            warn(
                    "the header does not list just the table's columns in their order",
                    "COPY goes by position. Name the columns in the order of the data, after the name of the table.");
        } else if (cells.size() == columns.size() && looksLikeData(cells)) {
            warn(
                    "the first line was skipped as a header, but looks like data",
                    "If the data has no header, leave out the option HEADER.");
        }
    }

    private boolean looksLikeData(List<String> cells) {
        int[] typed = IntStream.range(0, cells.size())
                .filter(i -> columns.get(i).type().category() == TypeCategory.NUMERIC
                        || columns.get(i).type().category() == TypeCategory.DATETIME)
                .filter(i -> !cells.get(i).isEmpty())
                .toArray();
        return typed.length > 0
                && Arrays.stream(typed)
                        .noneMatch(i -> columns.get(i).type().base().read(cells.get(i), session) instanceof Rejection);
    }
    /** Looks at a value that has been read. */
    void value(int column, String text) {
        if (undecided.get(column)) {
            Matcher date = DAY_AND_MONTH.matcher(text);
            if (!date.lookingAt()
                    || Math.max(Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2))) > MONTHS) {
                // A date in another form says nothing about those that came before it.
                undecided.clear(column);
                ambiguousDates[column] = date.lookingAt() ? null : ambiguousDates[column];
            } else if (!date.group(1).equals(date.group(2))) {
                ambiguousDates[column] = text;
            }
        }
    }

    void emptyRow(long line) {
        firstEmptyLine = firstEmptyLine == 0 ? line : firstEmptyLine;
    }
    /** Gives the warnings that had to wait for the end of the data. */
    void report() {
        if (firstEmptyLine > 0) {
            warn(
                    "line " + firstEmptyLine + " has only delimiters, and was loaded as a row of NULLs",
                    "Spreadsheets save such lines for cells that once had content.");
        }
        String style = session.setting("DateStyle");
        for (int i = 0; i < ambiguousDates.length; i++) {
            if (ambiguousDates[i] != null && style.endsWith("MDY")) {
                warn(
                        "the dates in column \"" + columns.get(i).name() + "\", such as \"" + ambiguousDates[i]
                                + "\", could have the day or the month first",
                        "They were read with the month first. For the day first, run SET datestyle = 'ISO, DMY' before loading.");
            }
        }
    }

    private void warn(String message, String hint) {
        session.notice(Notice.warning(SqlState.WARNING, "%s", message).with(ErrorField.HINT, hint));
    }
}
