package io.ingotdb.routines.plpgsql;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the analyser the variables in sight, and notes the shapes of the records that the analysis rests on. */
final class VariableParameters implements Parameters {
    /** The fields are null for a record that has no value. */
    private record Shape(int slot, SqlType type, @Nullable List<Field> fields) {}

    private final Namespace names;
    private final List<Shape> shapes = new ArrayList<>();
    private final ExecutionContext session;
    private final Body body;
    private @Nullable Object[] values;

    VariableParameters(Namespace names, Activation frame) {
        this.names = names;
        session = frame.session;
        body = frame.body;
        values = frame.values;
    }

    /** Whether the records still have the shapes that they had. Later analyses look at these values. */
    boolean fit(Activation frame) {
        values = frame.values;
        for (int i = 0; i < shapes.size(); i++) {
            Shape shape = shapes.get(i);
            if (values[shape.slot()] instanceof RowValue row
                    ? !row.type().equals(shape.type()) || !row.fields().equals(shape.fields())
                    : shape.fields() != null) {
                return false;
            }
        }
        return true;
    }

    @Override
    public @Nullable Expr numbered(int number) {
        return named(List.of("$" + number));
    }

    @Override
    public @Nullable Expr named(List<String> parts) {
        Namespace.Reference reference = names.find(parts);
        if (reference == null || reference.fields().size() > 1) {
            return null;
        }
        Variable variable = reference.variable();
        SqlType type = variable.type();
        if (variable.isRecord()) {
            RowValue row = (RowValue) values[variable.slot()];
            type = row == null ? type : row.type();
            shapes.add(new Shape(variable.slot(), type, row == null ? null : row.fields()));
        }
        Expr value = new Expr.Parameter(variable.slot(), type, variable.modifier());
        if (reference.fields().isEmpty()) {
            return variable.collation() == null ? value : new Expr.Collate(value, variable.collation());
        }
        List<Field> fields =
                type.base() instanceof CompositeType composite ? session.fields(composite) : fields(variable.slot());
        if (fields == null) {
            throw variable.unassigned();
        }
        return Coercions.field(
                value, fields, variable.positionOf(reference.fields().get(0), fields));
    }

    @Override
    public Parameters.Precedence precedence() {
        return body.precedence;
    }

    @Override
    public @Nullable List<Field> fields(int index) {
        return values[index] instanceof RowValue row ? row.fields() : null;
    }

    @Override
    public @Nullable Relation transitionTable(String name) {
        return body.transitionTable(name);
    }
}
