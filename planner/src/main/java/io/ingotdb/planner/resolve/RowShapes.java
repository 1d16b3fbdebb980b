package io.ingotdb.planner.resolve;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Knows the fields of rows. The type {@code record} does not say, so for that it follows a value to where it is made. */
public final class RowShapes {
    private final AnalysisContext context;
    private final Parameters parameters;
    private final Map<Integer, Expr> definitions = new HashMap<>();

    RowShapes(AnalysisContext context, Parameters parameters) {
        this.context = context;
        this.parameters = parameters;
    }

    /** Notes that a variable has the shape of an expression. */
    public void define(Var variable, Expr value) {
        if (variable.type().equals(Types.RECORD)) {
            definitions.put(variable.id(), value);
        }
    }

    /** Null if the value is not a row, or its fields are known only when it is computed. */
    public @Nullable List<Field> fields(Expr value) {
        SqlType type = value.type().base();
        if (type instanceof CompositeType composite) {
            return context.catalog().relationOf(composite).fields();
        } else if (type instanceof StructType struct) {
            return struct.fields();
        } else if (!type.equals(Types.RECORD)) {
            return null;
        }
        Expr source = source(value);
        if (source instanceof Expr.RowOf row) {
            return row.fields();
        } else if (source instanceof Expr.Call call) {
            return outputFields(
                    context.catalog().routine(call.callee().oid()), Lists.map(call.arguments(), Expr::type), context);
        }
        return source instanceof Expr.Parameter parameter ? parameters.fields(parameter.index()) : null;
    }

    /** The row that a routine's output parameters make for these argument types; null if they make none. */
    public static @Nullable List<Field> outputFields(
            Routine routine, List<SqlType> argumentTypes, AnalysisContext context) {
        List<Routine.Parameter> outputs = routine.outputs();
        if (outputs.size() < (routine.kind() == Routine.Kind.PROCEDURE ? 1 : 2)) {
            return null;
        }
        Polymorphism bound =
                Polymorphism.bind(routine.inputTypes(), argumentTypes, new Coercions(context, Parameters.NONE));
        List<Field> fields = new ArrayList<>();
        for (Routine.Parameter output : outputs) {
            String name = output.name().isEmpty() ? "column" + (fields.size() + 1) : output.name();
            fields.add(new Field(
                    name, bound == null ? output.type() : bound.resolve(output.type()), SqlType.NO_MODIFIER, false));
        }
        return fields;
    }

    private Expr source(Expr value) {
        Expr next = null;
        if (value instanceof Var variable) {
            next = definitions.get(variable.id());
        } else if (value instanceof Expr.Subquery subquery) {
            next = subquery.result();
        } else if (value instanceof Expr.FieldOf field && source(field.row()) instanceof Expr.RowOf row) {
            next = row.values().get(field.position());
        }
        return next == null ? value : source(next);
    }
}
