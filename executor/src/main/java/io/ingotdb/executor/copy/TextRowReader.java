package io.ingotdb.executor.copy;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Field;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads rows in text or CSV. */
final class TextRowReader implements RowReader {

    private final ExecutionContext session;
    private final CopyOptions options;
    private final CopyInput input;
    private final LineReader lines;
    private final FieldSplitter splitter;
    private final List<Field> fields;
    private final InputWarnings warnings;
    private final BadRows badRows;
    private final boolean[] neverNull;
    private final boolean[] nullEvenIfQuoted;

    // A column often repeats from row to row. Sharing the value saves reading it again, and the memory of a copy.
    private final @Nullable String[] previousTexts;
    private final @Nullable Object[] previousValues;

    private boolean hasLine;
    private int column = -1;

    TextRowReader(
            ExecutionContext session,
            CopyOptions options,
            CopyInput input,
            Relation table,
            List<Field> fields,
            BadRows badRows) {
        this.badRows = badRows;
        this.session = session;
        this.options = options;
        this.input = input;
        this.fields = fields;
        lines = new LineReader(input, options);
        splitter = new FieldSplitter(options);
        warnings = new InputWarnings(session, fields);
        List<String> names = fields.stream().map(Field::name).toList();
        neverNull = options.forced("force_not_null", names, table);
        nullEvenIfQuoted = options.forced("force_null", names, table);
        previousTexts = new String[fields.size()];
        previousValues = new Object[fields.size()];
    }

    @Override
    public boolean read(@Nullable Object[] values) {
        if (lines.number == 0 && options.header != CopyOptions.Header.NONE && !readHeader()) {
            return false;
        }
        while (nextLine()) {
            splitter.split(input.bytes, lines.start, lines.end);
            checkCount();
            Rejection rejection = convert(values);
            if (rejection == null) {
                if (values.length > 1 && lines.end - lines.start == values.length - 1 && values[0] == null) {
                    warnings.emptyRow(lines.number);
                }
                return true;
            }
            skip(rejection);
        }
        warnings.report();
        return false;
    }

    @Override
    public String place() {
        String line = "line " + lines.number;
        if (column >= 0) {
            return line + ", column " + fields.get(column).name() + ": " + RowReader.quotation(fieldText(column));
        }
        return hasLine ? line + ": " + RowReader.quotation(lineText()) : line;
    }

    private boolean nextLine() {
        hasLine = false;
        column = -1;
        hasLine = lines.next();
        return hasLine;
    }

    private boolean readHeader() {
        if (!nextLine()) {
            return false;
        } else if (options.header != CopyOptions.Header.MATCH) {
            warnings.header(List.of(
                    lineText().replace("\"", "").split(Pattern.quote(Character.toString(options.delimiter)), -1)));
            return true;
        }
        splitter.split(input.bytes, lines.start, lines.end);
        if (splitter.count() != fields.size()) {
            throw withLikelyCause(LineReader.badFormat(
                    "wrong number of fields in header line: got " + splitter.count() + ", expected " + fields.size()));
        }
        for (int i = 0; i < fields.size(); i++) {
            if (!splitter.text(i).equals(fields.get(i).name())) {
                String got = splitter.isMarker(i, options.nullText)
                        ? "null value (\"" + options.nullText + "\")"
                        : '"' + splitter.text(i) + '"';
                throw withLikelyCause(LineReader.badFormat("column name mismatch in header line field " + (i + 1)
                        + ": got " + got + ", expected \"" + fields.get(i).name() + '"'));
            }
        }
        return true;
    }

    private void checkCount() {
        if (fields.isEmpty() ? lines.end > lines.start : splitter.count() > fields.size()) {
            throw withLikelyCause(LineReader.badFormat("extra data after last expected column"));
        }
    }

    private @Nullable Rejection convert(@Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            if (i == splitter.count()) {
                column = -1;
                throw withLikelyCause(LineReader.badFormat(
                        "missing data for column \"" + fields.get(i).name() + '"'));
            }
            column = i;
            values[i] = value(i);
            if (values[i] instanceof Rejection rejection) {
                return rejection;
            }
        }
        column = -1;
        return null;
    }

    private @Nullable Object value(int i) {
        Field field = fields.get(i);
        String text = splitter.text(i);
        if (isNull(i)) {
            return RowReader.nullOf(field.type(), session);
        } else if (splitter.isMarker(i, options.defaultText)) {
            return DEFAULT;
        } else if (!text.equals(previousTexts[i])) {
            previousValues[i] = field.type().read(text, field.modifier(), session);
            previousTexts[i] = text;
            warnings.value(i, text);
        }
        return previousValues[i];
    }

    private boolean isNull(int i) {
        return splitter.isMarker(i, options.nullText)
                ? !neverNull[i]
                : nullEvenIfQuoted[i] && splitter.text(i).equals(options.nullText);
    }

    private void skip(Rejection rejection) {
        if (!badRows.areSkipped()) {
            throw withLikelyCause(rejection.toException());
        }
        List<BadRows.Refusal> refusals = new ArrayList<>();
        refusals.add(new BadRows.Refusal(fields.get(column).name(), fieldText(column), rejection));
        for (int i = column + 1; badRows.areRecorded() && i < splitter.count(); i++) {
            if (value(i) instanceof Rejection further) {
                refusals.add(new BadRows.Refusal(fields.get(i).name(), fieldText(i), further));
            }
        }
        badRows.skip(lines.number, lineText(), refusals);
    }

    /** Ingot's own hint takes the place of a more general one. */
    private SqlException withLikelyCause(SqlException error) {
        List<String> cells =
                IntStream.range(0, splitter.count()).mapToObj(splitter::text).toList();
        String hint = new LikelyCause(options, fields, lines.number, lineText(), cells).find(column);
        return hint == null ? error : error.with(ErrorField.HINT, hint);
    }

    private @Nullable String fieldText(int index) {
        return isNull(index) ? null : splitter.text(index);
    }

    private String lineText() {
        return new String(input.bytes, lines.start, lines.end - lines.start, StandardCharsets.UTF_8);
    }
}
