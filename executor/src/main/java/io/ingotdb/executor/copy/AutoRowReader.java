package io.ingotdb.executor.copy;

import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.functions.untidy.Convention;
import io.ingotdb.functions.untidy.Guess;
import io.ingotdb.functions.untidy.ValueKind;
import io.ingotdb.types.Field;
import io.ingotdb.types.Rejection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the rows of FORMAT auto, once it is known which cell goes to which column. */
final class AutoRowReader implements RowReader {
    private final ExecutionContext session;
    private final CopyOptions options;
    private final FileLayout layout;
    private final BadRows badRows;
    private final Records records;
    private final AutoColumn[] columns;
    private final BitSet loadedCells = new BitSet();
    private final List<BadRows.Refusal> refusals = new ArrayList<>();

    // A column often repeats from row to row. Sharing the value saves reading it again, and the memory of a copy.
    private final @Nullable String[] previousTexts;
    private final @Nullable Object[] previousValues;

    private int column = -1;

    /** The cells are the places in a record of the fields' values. */
    AutoRowReader(
            ExecutionContext session,
            CopyOptions options,
            FileLayout layout,
            List<Field> fields,
            List<Integer> cells,
            BadRows badRows) {
        this.session = session;
        this.options = options;
        this.layout = layout;
        this.badRows = badRows;
        records = layout.records();
        columns = new AutoColumn[fields.size()];
        Arrays.setAll(
                columns,
                i -> new AutoColumn(
                        session, fields.get(i), cells.get(i), options.conventions, kind -> survey(cells.get(i), kind)));
        cells.forEach(loadedCells::set);
        previousTexts = new String[columns.length];
        previousValues = new Object[columns.length];
    }

    /** The text of a cell, or null if it is NULL in a column of any type. */
    static @Nullable String textOf(Records records, int cell, CopyOptions options) {
        String text = cell < records.count() ? records.cell(cell) : null;
        if (text == null || (!text.isEmpty() && !text.equals(options.nullText))) {
            return text;
        }
        return records.isQuoted(cell) && !records.isAllQuoted() ? text : null;
    }

    /** The conventions that the columns were read by. */
    Set<Convention> conventions() {
        return Arrays.stream(columns)
                .map(AutoColumn::convention)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Override
    public boolean read(@Nullable Object[] values) {
        while (records.next()) {
            checkCells();
            for (column = 0; column < columns.length; column++) {
                String text = textOf(records, columns[column].cell, options);
                values[column] = value(text);
                if (values[column] instanceof Rejection rejection) {
                    refuse(text, rejection);
                }
            }
            column = -1;
            if (refusals.isEmpty()) {
                return true;
            }
            badRows.skip(records.line(), records.raw(), refusals);
            refusals.clear();
        }
        return false;
    }

    @Override
    public String place() {
        String line = "line " + records.line();
        if (column < 0) {
            return line;
        }
        return line + ", column " + columns[column].field.name() + ": "
                + RowReader.quotation(textOf(records, columns[column].cell, options));
    }

    private @Nullable Object value(@Nullable String text) {
        if (text == null) {
            return RowReader.nullOf(columns[column].field.type(), session);
        } else if (!text.equals(previousTexts[column])) {
            previousValues[column] = columns[column].read(text);
            previousTexts[column] = text;
        }
        return previousValues[column];
    }

    private void refuse(@Nullable String text, Rejection rejection) {
        Field field = columns[column].field;
        if (badRows.areSkipped()) {
            refusals.add(new BadRows.Refusal(field.name(), text, rejection));
            return;
        }
        String cause = text == null ? null : LikelyCause.ofUnreadable(field.type(), text);
        throw rejection
                .toException()
                .hint(
                        "%sTo load the other rows and keep such values, add the option REJECTS with the name of a table.",
                        cause == null ? "" : cause + " ");
    }

    private void checkCells() {
        if (records.count() < loadedCells.length()) {
            throw LineReader.badFormat("the line has " + records.count() + " fields, where " + loadedCells.length()
                            + " are expected")
                    .detail("The line is %s.", RowReader.quotation(records.raw()));
        }
        for (int cell = loadedCells.nextClearBit(0);
                cell < records.count();
                cell = loadedCells.nextClearBit(cell + 1)) {
            if (!records.cell(cell).isEmpty()) {
                throw LineReader.badFormat("field " + (cell + 1) + " has a value, and belongs to no column")
                        .detail("The line is %s.", RowReader.quotation(records.raw()))
                        .hint(
                                "Put a value that holds the separator in quotes, or give the column a name in the header.");
            }
        }
    }

    /**
     * The first proof settles a column, as a value that contradicts it later fails the statement. Where such a value would only be
     * left out, the proof might be the slip, and so all the values have a say.
     */
    private Guess.Settlement survey(int cell, ValueKind kind) {
        Guess guess = new Guess();
        Records ahead = layout.records();
        while (ahead.next()) {
            session.checkInterrupt();
            if (guess.add(textOf(ahead, cell, options)) && !badRows.areSkipped() && guess.hasProof(kind)) {
                break;
            }
        }
        return guess.settle(kind);
    }
}
