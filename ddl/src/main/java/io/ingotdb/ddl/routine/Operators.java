package io.ingotdb.ddl.routine;

import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.planner.resolve.RoutineFinder;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** CREATE OPERATOR. The options that only help a planner are accepted and not needed. */
public record Operators(Editor editor) {
    private record Hint(String option, boolean needsBinary, boolean needsBoolean, String ability) {}

    private static final List<Hint> HINTS = List.of(
            new Hint("commutator", true, false, "have commutators"), new Hint("negator", false, true, "have negators"),
            new Hint("restrict", false, true, "have restriction selectivity"),
                    new Hint("join", true, true, "have join selectivity"),
            new Hint("merges", true, true, "merge join"), new Hint("hashes", true, true, "hash"));

    public void create(RoutineDefinition.CreateOperator create) {
        int schema = new Naming(editor).schemaFor(create.name());
        OptionList options = new OptionList(create.options());
        QualifiedName function = options.name(options.has("function") ? "function" : "procedure");
        SqlType left = operand(options.type("leftarg"));
        SqlType right = operand(options.type("rightarg"));
        if (function == null || right == null) {
            String operands = left == null ? "argument types" : "right argument type";
            throw new SqlException(
                    SqlState.INVALID_FUNCTION_DEFINITION,
                    "operator %s must be specified",
                    function == null ? "function" : operands);
        }
        Routine routine = new RoutineFinder(editor.session)
                .function(function, left == null ? List.of(right) : List.of(left, right));
        editor.require(routine, Privilege.EXECUTE);
        editor.requireUsage(routine.returnType());
        checkHints(options, left != null, routine.returnType().equals(Types.BOOL));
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

    private static void checkHints(OptionList options, boolean isBinary, boolean isBoolean) {
        for (Hint hint : HINTS) {
            if (options.has(hint.option) && ((hint.needsBinary && !isBinary) || (hint.needsBoolean && !isBoolean))) {
                throw new SqlException(
                        SqlState.INVALID_FUNCTION_DEFINITION,
                        "only %s operators can %s",
                        hint.needsBinary && !isBinary ? "binary" : "boolean",
                        hint.ability);
            }
        }
    }

    private @Nullable SqlType operand(@Nullable TypeName name) {
        if (name != null && name.setOf()) {
            throw new SqlException(
                    SqlState.INVALID_FUNCTION_DEFINITION, "SETOF type not allowed for operator argument");
        }
        if (name == null) {
            return null;
        }
        SqlType type = editor.types.resolve(name).type();
        editor.requireUsage(type);
        return type;
    }

    public void alter(RoutineDefinition.AlterOperator alter) {
        editor.requireOwner(new RoutineFinder(editor.session).operator(alter.operator()));
    }
}
