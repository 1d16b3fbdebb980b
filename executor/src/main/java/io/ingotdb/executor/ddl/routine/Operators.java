package io.ingotdb.executor.ddl.routine;

import io.ingotdb.catalog.Key;
import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Privilege;
import io.ingotdb.catalog.Routine;
import io.ingotdb.executor.ddl.edit.Editor;
import io.ingotdb.executor.ddl.edit.Naming;
import io.ingotdb.executor.ddl.edit.OptionList;
import io.ingotdb.executor.ddl.edit.RoutineLookup;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** CREATE OPERATOR. The options that only help a planner are accepted and not needed. */
public record Operators(Editor editor) {
    public void create(RoutineDefinition.CreateOperator create) {
        int schema = new Naming(editor).schemaFor(create.name());
        OptionList options = new OptionList(create.options());
        QualifiedName function = options.name(options.has("function") ? "function" : "procedure");
        SqlType left = operand(options.type("leftarg"));
        SqlType right = operand(options.type("rightarg"));
        if (function == null || right == null) {
            throw new SqlException(
                    SqlState.INVALID_FUNCTION_DEFINITION,
                    "operator %s must be specified",
                    function == null ? "function" : left == null ? "argument types" : "right argument type");
        }
        Routine routine =
                new RoutineLookup(editor).function(function, left == null ? List.of(right) : List.of(left, right));
        editor.require(routine, Privilege.EXECUTE);
        String symbol = create.name().name();
        editor.lockName(Key.Space.OPERATOR, schema, symbol);
        if (editor.catalog().operators(symbol).stream()
                .anyMatch(each -> each.header().parent() == schema
                        && Objects.equals(each.left(), left)
                        && each.right().equals(right))) {
            throw new SqlException(SqlState.DUPLICATE_FUNCTION, "operator %s already exists", symbol);
        }
        editor.put(new Operator(editor.header(schema, symbol), left, right, routine.oid()));
    }

    private @Nullable SqlType operand(@Nullable TypeName name) {
        if (name != null && name.setOf()) {
            throw new SqlException(
                    SqlState.INVALID_FUNCTION_DEFINITION, "SETOF type not allowed for operator argument");
        }
        return name == null ? null : editor.types.resolve(name).type();
    }
}
