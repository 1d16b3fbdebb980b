package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.types.Collation;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Analyses the functions of one FROM item. */
final class TableFunctions {
    private final Scope scope;
    private final List<Source.Functions.Item> items = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Var> columns = new ArrayList<>();

    TableFunctions(Scope scope) {
        this.scope = scope;
    }

    FromAnalyzer.Item analyze(FromItem.Functions from) {
        List<FromItem.TableFunction> functions =
                from.functions().stream().flatMap(TableFunctions::splitUnnest).toList();
        boolean declared = !from.columnDefinitions().isEmpty();
        if (declared
                && (functions.size() > 1
                        || from.ordinality()
                        || !functions.get(0).columnDefinitions().isEmpty())) {
            String withoutOrdinality = functions.size() > 1
                    ? "ROWS FROM() with multiple functions cannot have a column definition list"
                    : "multiple column definition lists are not allowed for the same function";
            throw new SqlException(
                    SqlState.SYNTAX_ERROR,
                    from.ordinality()
                            ? "WITH ORDINALITY cannot be used with a column definition list"
                            : withoutOrdinality);
        }
        FromItem.Alias alias = from.alias();
        for (FromItem.TableFunction function : functions) {
            add(
                    function.call(),
                    declared ? from.columnDefinitions() : function.columnDefinitions(),
                    functions.size() == 1 && alias != null ? alias.name() : ColumnNames.of(function.call()));
        }
        if (from.ordinality()) {
            names.add("ordinality");
            columns.add(scope.newVariable(Types.INT8));
        }
        String name = alias == null ? ColumnNames.of(functions.get(0).call()) : alias.name();
        List<String> renamed = RangeEntry.renamed(name, names, alias == null ? List.of() : alias.columns());
        Source.Binding binding = new Source.Binding(name, renamed, columns, wholeRow(from.ordinality(), renamed));
        return new FromAnalyzer.Item(
                new Source.Functions(items, from.ordinality(), binding),
                List.of(scope.enter(RangeEntry.of(name, renamed, columns, binding.row()))));
    }

    /** The whole row of a lone function is its result, be that a scalar or a row of a named type. */
    private Var wholeRow(boolean ordinality, List<String> columnNames) {
        Source.Functions.Item first = items.get(0);
        if (items.size() > 1 || ordinality || first.call().type().equals(Types.RECORD)) {
            return scope.rowVariable(columnNames, columns);
        }
        return first.fields() == null
                ? columns.get(0)
                : scope.newVariable(first.call().type().base());
    }

    /** {@code unnest(a, b)} means {@code ROWS FROM (unnest(a), unnest(b))}. */
    private static Stream<FromItem.TableFunction> splitUnnest(FromItem.TableFunction function) {
        if (function.call() instanceof Expression.FunctionCall call
                && call.name().name().equals("unnest")
                && call.arguments().size() > 1
                && function.columnDefinitions().isEmpty()) {
            return call.arguments().stream()
                    .map(array -> new FromItem.TableFunction(
                            new Expression.FunctionCall(
                                    QualifiedName.system("unnest", call.position()),
                                    List.of(array),
                                    List.of(),
                                    false,
                                    false,
                                    call.aggregation(),
                                    call.over(),
                                    call.position()),
                            List.of()));
        }
        return Stream.of(function);
    }

    private void add(Expression written, List<TypeName.Field> definitions, String scalarName) {
        Expr call = scope.analysis.coercions.typed(scope.analyze(written, Clause.FROM_FUNCTION));
        if (Trees.children(call).stream().anyMatch(Trees::returnsSet)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "set-returning functions must appear at top level of FROM");
        }
        List<Field> fields = fields(call, definitions);
        items.add(new Source.Functions.Item(call, fields, !definitions.isEmpty()));
        if (fields == null) {
            List<Routine.Parameter> outputs = call instanceof Expr.Call function
                    ? scope.analysis.catalog.routine(function.callee().oid()).outputs()
                    : List.of();
            names.add(
                    outputs.size() == 1 && !outputs.get(0).name().isEmpty()
                            ? outputs.get(0).name()
                            : scalarName);
            columns.add(scope.variableFor(call));
            return;
        }
        for (int position = 0; position < fields.size(); position++) {
            Field field = fields.get(position);
            if (!field.dropped()) {
                names.add(field.name());
                columns.add(scope.newVariable(field.type(), field.modifier(), collationOf(call, position, field)));
            }
        }
    }

    private Collation collationOf(Expr row, int position, Field field) {
        return row.type().base() instanceof CompositeType type
                ? scope.analysis.catalog.relationOf(type).column(position).collation()
                : scope.analysis.types.defaultCollation(field.type());
    }

    private @Nullable List<Field> fields(Expr call, List<TypeName.Field> definitions) {
        List<Field> known = scope.analysis.coercions.shapes().fields(call);
        boolean isRecord = call.type().equals(Types.RECORD);
        if (definitions.isEmpty()) {
            if (isRecord && known == null) {
                throw new SqlException(
                        SqlState.SYNTAX_ERROR,
                        "a column definition list is required for functions returning \"record\"");
            }
            return known;
        }
        if (known != null || !isRecord) {
            String kind = isRecord ? "with OUT parameters" : "returning a named composite type";
            throw new SqlException(
                            SqlState.SYNTAX_ERROR,
                            known == null
                                    ? "a column definition list is only allowed for functions returning \"record\""
                                    : "a column definition list is redundant for a function " + kind)
                    .at(definitions.get(0).position());
        }
        Set<String> seen = new HashSet<>();
        for (TypeName.Field definition : definitions) {
            if (!seen.add(definition.name())) {
                throw new SqlException(
                        SqlState.DUPLICATE_COLUMN, "column name \"%s\" specified more than once", definition.name());
            }
        }
        return Lists.map(definitions, scope.analysis.types::field);
    }
}
