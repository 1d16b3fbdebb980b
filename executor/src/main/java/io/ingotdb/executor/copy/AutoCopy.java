package io.ingotdb.executor.copy;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.functions.untidy.Convention;
import io.ingotdb.functions.untidy.Guess;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Field;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** COPY with FORMAT auto. It takes all the data first, since any value of a column may bear on how the others are read. */
final class AutoCopy {
    /** A new column has a type that ten values in ten fit. */
    private static final int EVERY_VALUE = 10;

    private final ExecutionContext session;
    private final Statement.Copy copy;
    private final CopyOptions options;

    /** The columns that the data has, and the place of each among a record's cells. */
    private final List<String> columns = new ArrayList<>();

    private final List<Integer> cells = new ArrayList<>();

    AutoCopy(ExecutionContext session, Statement.Copy copy, CopyOptions options) {
        this.session = session;
        this.copy = copy;
        this.options = options;
    }

    /** Returns the number of rows loaded. */
    long into(Relation table) {
        if (!session.authority().allowsAnyColumn(session.catalog(), table, Privilege.INSERT)) {
            throw Authority.denied(table);
        }
        List<String> candidates =
                Lists.map(CopyColumns.fields(table, CopyColumns.positions(table, copy.columns())), Field::name);
        FileLayout layout = receive(candidates);
        List<String> header = layout.header();
        if (header == null) {
            candidates.forEach(name -> add(name, cells.size()));
        } else {
            matchHeader(header, candidates, table);
        }
        return load(layout, table);
    }

    /** The table is opened once it has been made. */
    long intoNewTable(QualifiedName name, Supplier<Relation> opened) {
        FileLayout layout = receive(List.of());
        List<String> header = Objects.requireNonNullElse(layout.header(), List.of());
        StrayLines.refuseUnits(layout);
        List<Guess> guesses = survey(layout, header.size());
        Set<String> taken = new HashSet<>();
        StringJoiner definition = new StringJoiner(", ");
        for (int cell = 0; cell < guesses.size(); cell++) {
            String written = cell < header.size() ? header.get(cell) : "";
            Guess.Verdict verdict = guesses.get(cell).verdict(EVERY_VALUE, options.conventions);
            if (!written.isEmpty() || verdict.fits() > 0) {
                String column = HeaderNames.forNewColumn(written, cell, taken);
                add(column, cell);
                // By its name in the catalog, which no profile redefines.
                definition.add(Identifiers.quote(column) + " pg_catalog."
                        + verdict.kind().type().name());
            }
        }
        if (columns.isEmpty()) {
            throw LineReader.badFormat("the data is empty, and so gives the table no columns");
        }
        OwnStatements.createTable(session, name, definition.toString());
        return load(layout, opened.get());
    }

    private FileLayout receive(List<String> candidates) {
        FileLayout layout =
                new LayoutFinder(FileText.receive(session.copyChannel(), options), options, candidates).find();
        StrayLines.refuseTotals(layout);
        return layout;
    }

    /** A guess for each cell of the header or of a usual record. Loading refuses a record that has more. */
    private List<Guess> survey(FileLayout layout, int named) {
        List<Guess> guesses = Stream.generate(Guess::new)
                .limit(Math.max(named, layout.width()))
                .toList();
        Records records = layout.records();
        while (records.next()) {
            session.checkInterrupt();
            for (int cell = 0; cell < guesses.size(); cell++) {
                guesses.get(cell).add(AutoRowReader.textOf(records, cell, options));
            }
        }
        return guesses;
    }

    private void matchHeader(List<String> header, List<String> candidates, Relation table) {
        for (int cell = 0; cell < header.size(); cell++) {
            String written = header.get(cell);
            if (written.isEmpty()) {
                continue;
            }
            String column = HeaderNames.match(written, candidates);
            if (column == null) {
                throw new SqlException(
                                SqlState.BAD_COPY_FILE_FORMAT,
                                "the header names \"%s\", which is no column of \"%s\"",
                                written,
                                table.name())
                        .detail("The columns are %s.", String.join(", ", candidates))
                        .hint("Rename one of them. To go by position, give HEADER false and SKIP the header's line.");
            } else if (columns.contains(column)) {
                throw new SqlException(
                        SqlState.BAD_COPY_FILE_FORMAT, "the header names column \"%s\" more than once", column);
            }
            add(column, cell);
        }
    }

    private void add(String column, int cell) {
        columns.add(column);
        cells.add(cell);
    }

    private long load(FileLayout layout, Relation table) {
        CopyFrom target = new CopyFrom(session, copy, table, columns);
        List<Field> fields = CopyColumns.fields(table, CopyColumns.positions(table, columns));
        BadRows badRows = new BadRows(session, options);
        AutoRowReader reader = new AutoRowReader(session, options, layout, fields, cells, badRows);
        return target.load(reader, () -> {
            List<String> found =
                    Lists.concat(layout.asOptions(), Lists.map(List.copyOf(reader.conventions()), Convention::option));
            Notice notice = Notice.of("the data was read with %s", String.join(", ", found));
            List<String> absent = absentColumns(table);
            session.notice(
                    absent.isEmpty()
                            ? notice
                            : notice.with(
                                    ErrorField.DETAIL, "It has no values for " + String.join(", ", absent) + "."));
            badRows.report();
        });
    }

    private List<String> absentColumns(Relation table) {
        List<Field> wanted = CopyColumns.fields(table, CopyColumns.positions(table, copy.columns()));
        return Lists.filter(Lists.map(wanted, Field::name), name -> !columns.contains(name));
    }
}
