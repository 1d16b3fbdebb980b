package io.ingotdb.executor.write;

import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Checks the rows that a table already has against something new in the catalog. It does not look at child tables. */
public final class Validation {
    private Validation() {}

    public static void check(Constraint constraint, ExecutionContext session) {
        Relation table = session.catalog().relation(constraint.header().parent());

        if (constraint.rule() instanceof Constraint.Check check) {
            RowExpression.Bound condition =
                    RowExpression.compile(check.condition(), session).bind(session, table.oid());
            if (anyRow(table, session, row -> Boolean.FALSE.equals(condition.evaluate(row)))) {
                throw Violations.about(
                                new SqlException(
                                        SqlState.CHECK_VIOLATION,
                                        "check constraint \"%s\" of relation \"%s\" is violated by some row",
                                        constraint.name(),
                                        table.name()),
                                session,
                                table)
                        .with(ErrorField.CONSTRAINT, constraint.name());
            }
        } else if (constraint.rule() instanceof Constraint.NotNull rule) {
            String column = table.column(rule.column()).name();
            if (!session.transaction().isJustPadded(table.oid(), rule.column())
                    && anyRow(table, session, row -> rule.column() >= row.length || row[rule.column()] == null)) {
                throw Violations.about(
                                new SqlException(
                                        SqlState.NOT_NULL_VIOLATION,
                                        "column \"%s\" of relation \"%s\" contains null values",
                                        column,
                                        table.name()),
                                session,
                                table)
                        .with(ErrorField.COLUMN, column);
            }
        } else if (constraint.rule() instanceof Constraint.ForeignKey) {
            ForeignKey key = ForeignKey.forValidation(session, constraint, table);
            Writes writes = new Writes(session);
            for (RowCursor rows = session.transaction().latest().scan(table.oid()); rows.next(); ) {
                key.checkReference(writes, rows.row());
            }
        } else if (constraint.rule() instanceof Constraint.Exclusion) {
            new TableIndexes(session, table).validate(constraint);
        }
    }

    /** Checks that the rows of a partition, and of the partitions under it, are within its bound. */
    public static void partition(Relation partition, ExecutionContext session) {
        for (Relation table : session.catalog().descendants(partition)) {
            if (anyRow(table, session, Partitioning.constraint(session, table).negate())) {
                boolean isDefault = partition.hierarchy().bound() instanceof Hierarchy.DefaultBound;
                throw Violations.about(
                        new SqlException(
                                SqlState.CHECK_VIOLATION,
                                isDefault
                                        ? "updated partition constraint for default partition \"%s\" would be violated by some row"
                                        : "partition constraint of relation \"%s\" is violated by some row",
                                table.name()),
                        session,
                        table);
            }
        }
    }

    private static boolean anyRow(Relation table, ExecutionContext session, Predicate<@Nullable Object[]> test) {
        for (RowCursor rows = session.transaction().latest().scan(table.oid()); rows.next(); ) {
            session.checkInterrupt();
            if (test.test(rows.row())) {
                return true;
            }
        }
        return false;
    }
}
