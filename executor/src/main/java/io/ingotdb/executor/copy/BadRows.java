package io.ingotdb.executor.copy;

import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.runtime.NestedStatement;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.planner.resolve.Names;
import io.ingotdb.types.Notice;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What becomes of the rows with a refused value: ON_ERROR, REJECT_LIMIT and REJECTS. */
final class BadRows {
    private static final String COLUMNS = "line, column_name, value, sqlstate, message, raw_line";
    private static final String DEFINITION =
            "line bigint, column_name text, value text, sqlstate text, message text, raw_line text";
    private static final List<SqlType> TYPES =
            List.of(Types.INT8, Types.TEXT, Types.TEXT, Types.TEXT, Types.TEXT, Types.TEXT);

    private final ExecutionContext session;
    private final CopyOptions options;
    private final @Nullable NestedStatement record;
    private long skipped;

    /** One refused value. It has no text if it is NULL. */
    record Refusal(String column, @Nullable String text, Rejection rejection) {}

    /** Makes the table of REJECTS if need be. It is written by ordinary statements, so its privileges and triggers apply. */
    BadRows(ExecutionContext session, CopyOptions options) {
        this.session = session;
        this.options = options;
        QualifiedName table = options.rejects;
        if (table != null && new Names(session).findRelation(table) == null) {
            OwnStatements.createTable(session, table, DEFINITION);
        }
        record = table == null
                ? null
                : OwnStatements.prepare(
                        session,
                        "INSERT INTO " + OwnStatements.quote(table) + " (" + COLUMNS
                                + ") VALUES ($1, $2, $3, $4, $5, $6)",
                        TYPES);
    }

    /** Whether such a row is left out. If not, it fails the statement. */
    boolean areSkipped() {
        return options.ignoresErrors || record != null;
    }

    /** Whether all of a row's refused values are wanted, and not just the first. */
    boolean areRecorded() {
        return record != null;
    }

    void skip(long line, String rawLine, List<Refusal> refusals) {
        Refusal first = refusals.get(0);
        if (options.logVerbosity.equals("verbose")) {
            session.notice(Notice.of(
                    "skipping row due to data type incompatibility at line %s for column \"%s\": %s",
                    line, first.column(), RowReader.quotation(first.text())));
        }
        if (++skipped > options.rejectLimit) {
            throw new SqlException(
                    SqlState.INVALID_TEXT_REPRESENTATION,
                    "skipped more than REJECT_LIMIT (%s) rows due to data type incompatibility",
                    options.rejectLimit);
        }
        if (record != null) {
            for (Refusal refusal : refusals) {
                SqlException error = refusal.rejection().toException();
                record.start(
                        new @Nullable Object[] {
                            line, refusal.column(), refusal.text(), error.code(), error.message(), rawLine
                        },
                        false);
            }
        }
        session.checkInterrupt();
    }

    void report() {
        if (skipped > 0 && !options.logVerbosity.equals("silent")) {
            session.notice(Notice.of(
                    "%s %s skipped due to data type incompatibility", skipped, skipped == 1 ? "row was" : "rows were"));
        }
    }
}
