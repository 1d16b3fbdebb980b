package io.ingotdb.executor.operator;

import io.ingotdb.catalog.tree.ComparableTypes;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.frame.Rows;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rows of the functions in a FROM item. One that runs out before the others is filled up with NULLs. */
final class FunctionScan implements RowSource {
    private final List<Item> items = new ArrayList<>();
    private final int ordinality;

    /** One function, and the slots of its columns. */
    private static final class Item {
        final Function<Frame, Iterator<@Nullable Object>> values;
        final Source.Functions.Item definition;
        final int[] slots;

        Item(PlanCompiler compiler, Source.Functions.Item definition, List<Var> columns) {
            this.definition = definition;
            this.slots = PlanCompiler.slots(columns);
            if (definition.call() instanceof Expr.Call call) {
                values = compiler.expressions.compileCall(call, definition.fields())::values;
            } else {
                Evaluator value = compiler.expressions.compile(definition.call());
                values = frame -> Collections.<@Nullable Object>singleton(value.evaluate(frame))
                        .iterator();
            }
        }

        void load(Frame frame, @Nullable Object value) {
            List<Field> fields = definition.fields();
            if (fields == null) {
                frame.slots[slots[0]] = value;
            } else if (value instanceof RowValue row) {
                spread(frame, row, definition.call().type().equals(Types.RECORD) ? checked(row, fields) : fields);
            } else {
                frame.clear(slots);
            }
        }

        private void spread(Frame frame, RowValue row, List<Field> fields) {
            int column = 0;
            for (int i = 0; i < fields.size(); i++) {
                if (!fields.get(i).dropped()) {
                    frame.slots[slots[column++]] = row.get(i);
                }
            }
        }

        /** The fields of an anonymous row, which must be the ones that the query expects. */
        private static List<Field> checked(RowValue row, List<Field> expected) {
            if (row.fields() == expected) {
                return expected;
            }
            List<Field> actual =
                    row.fields().stream().filter(field -> !field.dropped()).toList();
            SqlException error = new SqlException(
                    SqlState.DATATYPE_MISMATCH, "function return row and query-specified return row do not match");
            if (actual.size() != expected.size()) {
                throw error.detail(
                        "Returned row contains %s attributes, but query expects %s.", actual.size(), expected.size());
            }
            for (int i = 0; i < actual.size(); i++) {
                if (!ComparableTypes.operandType(actual.get(i).type().base())
                        .equals(ComparableTypes.operandType(
                                expected.get(i).type().base()))) {
                    throw error.detail(
                            "Returned type %s at ordinal position %s, but query expects %s.",
                            actual.get(i).type().sqlName(),
                            i + 1,
                            expected.get(i).type().sqlName());
                }
            }
            return row.fields();
        }
    }

    FunctionScan(PlanCompiler compiler, Source.Functions source) {
        List<Var> columns = source.binding().columns();
        int next = 0;
        for (Source.Functions.Item item : source.items()) {
            int width = item.fields() == null
                    ? 1
                    : (int) item.fields().stream()
                            .filter(field -> !field.dropped())
                            .count();
            items.add(new Item(compiler, item, columns.subList(next, next + width)));
            next += width;
        }
        ordinality = source.ordinality() ? columns.get(next).id() : -1;
    }

    @Override
    public Rows open(Frame frame) {
        List<Iterator<@Nullable Object>> sets = Lists.map(items, item -> item.values.apply(frame));
        long[] count = {0};
        return () -> {
            frame.tick();
            boolean any = false;
            for (int i = 0; i < sets.size(); i++) {
                boolean more = sets.get(i).hasNext();
                items.get(i).load(frame, more ? sets.get(i).next() : null);
                any |= more;
            }
            if (ordinality >= 0) {
                frame.slots[ordinality] = ++count[0];
            }
            return any;
        };
    }
}
