package io.ingotdb.executor.write;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a table asks of each row alone: its generated columns, NOT NULL and CHECK. */
final class RowRules {
    private record Generated(int position, RowExpression.Bound value) {}

    private record Check(String name, RowExpression.Bound condition) {}

    private final ExecutionContext session;
    private final Relation table;
    private final int[] required;
    private final List<Generated> generated = new ArrayList<>(0);
    private final List<Check> checks = new ArrayList<>(0);

    RowRules(ExecutionContext session, Relation table) {
        this.session = session;
        this.table = table;
        required = IntStream.range(0, table.columns().size())
                .filter(i -> table.column(i).notNull() && !table.column(i).dropped())
                .toArray();
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.column(i);
            if (column.isGenerated() && !column.dropped()) {
                generated.add(new Generated(i, bind(requireNonNull(column.expression()))));
            }
        }
        for (Constraint constraint : session.catalog().members(table.oid(), Constraint.class)) {
            if (constraint.rule() instanceof Constraint.Check check && constraint.enforced()) {
                checks.add(new Check(constraint.name(), bind(check.condition())));
            }
        }
        checks.sort(Comparator.comparing(Check::name));
    }

    /** Fills in a row that has not been stored yet. */
    void generate(@Nullable Object[] row) {
        for (int i = 0; i < generated.size(); i++) {
            row[generated.get(i).position] = generated.get(i).value.evaluate(row);
        }
    }

    void check(@Nullable Object[] row) {
        String column = nullColumn(row);
        if (column != null) {
            SqlException error = new SqlException(
                    SqlState.NOT_NULL_VIOLATION,
                    "null value in column \"%s\" of relation \"%s\" violates not-null constraint",
                    column,
                    table.name());
            throw Violations.failingRow(error, session, table, row).with(ErrorField.COLUMN, column);
        }
        for (int i = 0; i < checks.size(); i++) {
            Check check = checks.get(i);
            if (Boolean.FALSE.equals(check.condition.evaluate(row))) {
                SqlException error = new SqlException(
                        SqlState.CHECK_VIOLATION,
                        "new row for relation \"%s\" violates check constraint \"%s\"",
                        table.name(),
                        check.name);
                throw Violations.failingRow(error, session, table, row).with(ErrorField.CONSTRAINT, check.name);
            }
        }
    }

    private @Nullable String nullColumn(@Nullable Object[] row) {
        for (int position : required) {
            if (row[position] == null) {
                return table.column(position).name();
            }
        }
        return null;
    }

    private RowExpression.Bound bind(Expr expression) {
        return RowExpression.compile(expression, session).bind(session, table.oid());
    }
}
