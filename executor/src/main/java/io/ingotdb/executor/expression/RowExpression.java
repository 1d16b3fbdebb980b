package io.ingotdb.executor.expression;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.Layout;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression over one row, in the form that the catalog stores: a default, a check or an index key. */
public final class RowExpression {
    private static final Object[] NO_VALUES = {};
    private static final int ROW = 0;
    private static final int TABLE = 1;
    private static final int ROW_ID = 2;
    private static final int FIRST_OPERAND = 3;

    private final Evaluator evaluator;
    private final int slotCount;

    private RowExpression(Evaluator evaluator, int slotCount) {
        this.evaluator = evaluator;
        this.slotCount = slotCount;
    }

    public static RowExpression compile(Expr expression, ExecutionContext session) {
        Layout layout = new Layout(FIRST_OPERAND + 2);
        ExpressionCompiler compiler = new ExpressionCompiler(session, layout, new ExpressionCompiler.Surroundings() {
            @Override
            public Evaluator variable(Var variable) {
                return column(variable, session);
            }

            @Override
            public Evaluator subquery(Expr.Subquery subquery) {
                throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot use subquery here");
            }
        });
        return new RowExpression(compiler.compileWith(expression, FIRST_OPERAND, FIRST_OPERAND + 1), layout.size());
    }

    /** The value of an expression that has no variables. */
    public static @Nullable Object valueOf(Expr expression, ExecutionContext session) {
        return compile(expression, session).evaluate(session, NO_VALUES);
    }

    public @Nullable Object evaluate(ExecutionContext session, @Nullable Object[] row) {
        return bind(session, 0).evaluate(row);
    }

    /** The value of an expression that has parameters instead of a row. */
    public @Nullable Object evaluateWith(ExecutionContext session, @Nullable Object[] parameters) {
        return evaluator.evaluate(new Frame(session, slotCount, parameters, null));
    }

    /** Prepares to evaluate it for many rows of a table. */
    public Bound bind(ExecutionContext session, int table) {
        Frame frame = new Frame(session, slotCount, NO_VALUES, null);
        frame.slots[TABLE] = table;
        return new Bound(evaluator, frame);
    }

    /** The expression with the state that it keeps between rows. */
    public static final class Bound {
        private final Evaluator evaluator;
        private final Frame frame;

        private Bound(Evaluator evaluator, Frame frame) {
            this.evaluator = evaluator;
            this.frame = frame;
        }

        public @Nullable Object evaluate(@Nullable Object[] row) {
            // A function in the expression may write to the same table, and so come back here.
            Object outer = frame.slots[ROW];
            frame.slots[ROW] = row;
            Object value = evaluator.evaluate(frame);
            frame.slots[ROW] = outer;
            return value;
        }

        /** For an expression that may ask for the row's {@code ctid}. */
        public @Nullable Object evaluate(@Nullable Object[] row, long rowId) {
            frame.slots[ROW_ID] = rowId;
            return evaluate(row);
        }

        /** The result of a test of placeholders 0 and 1. */
        public boolean holdsFor(Object left, Object right) {
            frame.slots[FIRST_OPERAND] = left;
            frame.slots[FIRST_OPERAND + 1] = right;
            return evaluator.holds(frame);
        }
    }

    private record ColumnValue(int position) implements Evaluator {
        @Override
        public @Nullable Object evaluate(Frame frame) {
            @Nullable Object[] row = (Object[]) requireNonNull(frame.slots[ROW]);
            return position < row.length ? row[position] : null;
        }
    }

    private static Evaluator column(Var variable, ExecutionContext session) {
        if (variable.id() == Var.STORED_WHOLE_ROW) {
            List<Field> fields = session.fields((CompositeType) variable.type());
            return frame -> new RowValue(variable.type(), fields, (Object[]) requireNonNull(frame.slots[ROW]));
        }
        return switch (variable.id()) {
            case Var.STORED_TABLE_OID -> new Evaluator.Slot(TABLE);
            case Var.STORED_ROW_ID -> new Evaluator.Slot(ROW_ID);
            default -> new ColumnValue(variable.id());
        };
    }
}
