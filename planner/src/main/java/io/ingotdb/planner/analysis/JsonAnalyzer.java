package io.ingotdb.planner.analysis;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.parser.tree.Aggregation;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.JsonExpression;
import io.ingotdb.parser.tree.JsonExpression.Behavior;
import io.ingotdb.parser.tree.JsonExpression.BehaviorKind;
import io.ingotdb.parser.tree.JsonExpression.QueryKind;
import io.ingotdb.parser.tree.SelectItem;
import io.ingotdb.parser.tree.Window;
import io.ingotdb.planner.resolve.FunctionResolver;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Analyses the SQL/JSON expressions, into calls of the functions that carry them out. */
abstract class JsonAnalyzer implements JsonExpression.JsonVisitor<Expr> {
    final Scope scope;

    JsonAnalyzer(Scope scope) {
        this.scope = scope;
    }

    static @Nullable String columnName(JsonExpression node) {
        if (node instanceof JsonExpression.JsonQuery query) {
            return query.kind().name().toLowerCase(Locale.ROOT);
        } else if (node instanceof JsonExpression.JsonArray || node instanceof JsonExpression.JsonArrayQuery) {
            return "json_array";
        } else if (node instanceof JsonExpression.JsonArrayAggregate
                || node instanceof JsonExpression.JsonObjectAggregate) {
            return node instanceof JsonExpression.JsonArrayAggregate ? "json_arrayagg" : "json_objectagg";
        } else if (node instanceof JsonExpression.JsonScalar || node instanceof JsonExpression.JsonSerialize) {
            return node instanceof JsonExpression.JsonScalar ? "json_scalar" : "json_serialize";
        }
        if (node instanceof JsonExpression.JsonObject) {
            return "json_object";
        }
        return node instanceof JsonExpression.JsonParse ? "json" : null;
    }

    @Override
    public Expr visitJsonObject(JsonExpression.JsonObject node) {
        List<Expr> values = node.members().stream()
                .flatMap(member -> Stream.of(typed(member.key()), input(member.value())))
                .toList();
        return construct(
                "object",
                List.of(Expr.Constant.of(node.absentOnNull()), Expr.Constant.of(node.uniqueKeys())),
                values,
                node.output());
    }

    @Override
    public Expr visitJsonArray(JsonExpression.JsonArray node) {
        return construct(
                "array",
                List.of(Expr.Constant.of(node.absentOnNull())),
                Lists.map(node.elements(), this::input),
                node.output());
    }

    @Override
    public Expr visitJsonArrayQuery(JsonExpression.JsonArrayQuery node) {
        int at = node.position();

        Expression element = new Expression.ColumnReference(List.of("q", "a"), at);
        Expression aggregate = new JsonExpression.JsonArrayAggregate(
                new JsonExpression.Input(element, node.format()), List.of(), true, node.output(), null, null, at);
        FromItem rows = new FromItem.Derived(node.query(), false, new FromItem.Alias("q", List.of("a")), at);
        Expr array = scope.analyze(new Expression.Subquery(
                Expression.SubqueryKind.SCALAR,
                JsonTables.select(List.of(new SelectItem(aggregate, null, at)), rows),
                at));
        if (array instanceof Expr.Subquery subquery
                && subquery.body() instanceof Select select
                && select.from().get(0).leaves().get(0).binding().columns().size() > 1) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "subquery must return only one column");
        }
        return array;
    }

    @Override
    public Expr visitJsonObjectAggregate(JsonExpression.JsonObjectAggregate node) {
        String name = "_object_agg" + (node.uniqueKeys() ? "_unique" : "") + (node.absentOnNull() ? "_strict" : "");
        return aggregate(
                name,
                List.of(typed(node.member().key()), input(node.member().value())),
                new Aggregation(false, false, List.of(), false, node.filter()),
                node.over(),
                node.output());
    }

    @Override
    public Expr visitJsonArrayAggregate(JsonExpression.JsonArrayAggregate node) {
        return aggregate(
                node.absentOnNull() ? "_agg_strict" : "_agg",
                List.of(input(node.element())),
                new Aggregation(false, false, node.orderBy(), false, node.filter()),
                node.over(),
                node.output());
    }

    @Override
    public Expr visitJsonParse(JsonExpression.JsonParse node) {
        Expr json =
                document(scope.analyze(node.input().expression()), node.input().format(), Types.JSON);
        return node.uniqueKeys() ? call("sql_json_unique", List.of(json)) : json;
    }

    @Override
    public Expr visitJsonScalar(JsonExpression.JsonScalar node) {
        return call("to_json", List.of(typed(node.operand())));
    }

    @Override
    public Expr visitJsonSerialize(JsonExpression.JsonSerialize node) {
        ModifiedType type = outputType(node.output(), Types.TEXT);
        if (type.type().category() != TypeCategory.STRING && !type.type().equals(Types.BYTEA)) {
            throw new SqlException(
                            SqlState.DATATYPE_MISMATCH,
                            "cannot use type %s in RETURNING clause of JSON_SERIALIZE()",
                            describe(type.type()))
                    .hint("Try returning a string type or bytea.");
        }
        Expr json = scope.analyze(node.input().expression());
        requireJsonText(json.type(), node.input().format());
        return output(document(json, node.input().format(), Types.JSON), type);
    }

    @Override
    public Expr visitJsonTest(JsonExpression.JsonTest node) {
        Expr operand = decoded(typed(node.operand()));
        if (operand.type().category() != TypeCategory.STRING && !isJson(operand.type())) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH, "cannot use type %s in IS JSON predicate", describe(operand.type()));
        }
        return call(
                "sql_json_is",
                List.of(cast(operand, Types.TEXT), text(node.type().name()), Expr.Constant.of(node.uniqueKeys())));
    }

    @Override
    public Expr visitJsonQuery(JsonExpression.JsonQuery node) {
        JsonExpression.Handling handling = node.handling();
        boolean wraps = handling.wrapper() == JsonExpression.Wrapper.CONDITIONAL
                || handling.wrapper() == JsonExpression.Wrapper.UNCONDITIONAL;
        if (wraps && handling.quotes() == JsonExpression.Quotes.OMIT) {
            throw new SqlException(
                    SqlState.SYNTAX_ERROR, "SQL/JSON QUOTES behavior must not be specified when WITH WRAPPER is used");
        } else if (node.kind() == QueryKind.JSON_VALUE
                && node.output() != null
                && node.output().format() != null) {
            throw new SqlException(
                    SqlState.SYNTAX_ERROR, "cannot specify FORMAT JSON in RETURNING clause of JSON_VALUE()");
        }
        SqlType usual = switch (node.kind()) {
            case JSON_EXISTS -> Types.BOOL;
            case JSON_VALUE -> Types.TEXT;
            default -> Types.JSONB;
        };
        ModifiedType type = outputType(node.output(), usual);
        String form;
        if (node.kind() != QueryKind.JSON_QUERY) {
            form = node.kind().name().substring("JSON_".length());
        } else if (wraps) {
            form = handling.wrapper().name();
        } else if (handling.quotes() == JsonExpression.Quotes.OMIT) {
            form = "OMIT";
        } else {
            form = "KEEP";
        }
        Behavior onError = handling.onError() == null && node.kind() == QueryKind.JSON_EXISTS
                ? new Behavior(BehaviorKind.FALSE, null, node.position())
                : handling.onError();
        Expr query = call(
                "sql_json_query",
                List.of(
                        document(
                                scope.analyze(node.document().expression()),
                                node.document().format(),
                                Types.JSONB),
                        path(node.path()),
                        variables(node.passing()),
                        text(form),
                        Expr.Constant.of(Types.INT4, type.modifier()),
                        fallback(node.kind(), handling.onEmpty(), type),
                        fails(handling.onEmpty()),
                        fallback(node.kind(), onError, type),
                        fails(onError)));
        return scope.analysis.coercions.explicit(query, type, Expr.CastForm.IMPLICIT);
    }

    static String variablesFunction(List<JsonExpression.Variable> passing) {
        return passing.isEmpty() ? "jsonb_build_object" : "sql_json_variables";
    }

    private Expr path(Expression written) {
        Expr path = scope.analyze(written);
        if (!path.type().base().equals(Types.JSONPATH) && !isText(path.type())) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "JSON path expression must be of type jsonpath, not of type %s",
                    describe(path.type()));
        }
        return cast(path, Types.JSONPATH);
    }

    private Expr variables(List<JsonExpression.Variable> passing) {
        return call(
                variablesFunction(passing),
                passing.stream()
                        .flatMap(variable -> Stream.of(text(variable.name()), input(variable.value())))
                        .toList());
    }

    private static Expr fails(@Nullable Behavior behavior) {
        return Expr.Constant.of(behavior != null && behavior.kind() == BehaviorKind.ERROR);
    }

    private Expr fallback(QueryKind function, @Nullable Behavior behavior, ModifiedType type) {
        BehaviorKind kind = behavior == null ? BehaviorKind.ERROR : behavior.kind();
        boolean isTruth = kind == BehaviorKind.TRUE || kind == BehaviorKind.FALSE || kind == BehaviorKind.UNKNOWN;
        boolean isEmpty = kind == BehaviorKind.EMPTY_ARRAY || kind == BehaviorKind.EMPTY_OBJECT;
        if (kind != BehaviorKind.ERROR
                && (isTruth != (function == QueryKind.JSON_EXISTS) || (isEmpty && function != QueryKind.JSON_QUERY))) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "invalid ON EMPTY or ON ERROR behavior for %s()", function);
        }
        Expr value = switch (kind) {
            case ERROR, NULL, UNKNOWN -> new Expr.Constant(type.type(), type.modifier(), null);
            case TRUE, FALSE -> Expr.Constant.of(kind == BehaviorKind.TRUE);
            case EMPTY_ARRAY, EMPTY_OBJECT ->
                Expr.Constant.of(
                        Types.UNKNOWN,
                        kind == BehaviorKind.EMPTY_OBJECT || type.type() instanceof ArrayType ? "{}" : "[]");
            case DEFAULT ->
                scope.analyze(requireNonNull(requireNonNull(behavior).value()));
        };
        if (!Trees.freeVariables(value).isEmpty()
                || Trees.returnsSet(value)
                || Trees.contains(value, Expr.Subquery.class::isInstance)) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "can only specify a constant, non-aggregate function, or operator expression for DEFAULT");
        }
        return scope.analysis.coercions.explicit(
                isTruth && isJson(type.type()) ? cast(value, Types.TEXT) : value, type, Expr.CastForm.IMPLICIT);
    }

    private Expr construct(String kind, List<Expr> options, List<Expr> values, JsonExpression.@Nullable Output output) {
        ModifiedType type = outputType(output, natural(values));
        String json = workingType(type, values).name();
        return output(
                values.isEmpty()
                        ? call(json + "_build_" + kind, values)
                        : call(
                                "sql_" + json + "_" + kind,
                                Stream.concat(options.stream(), values.stream()).toList()),
                type);
    }

    private Expr aggregate(
            String suffix,
            List<Expr> arguments,
            Aggregation aggregation,
            @Nullable Window over,
            JsonExpression.@Nullable Output output) {
        ModifiedType type = outputType(output, natural(arguments));
        FunctionResolver.Request request =
                FunctionResolver.Request.builtin(workingType(type, arguments).name() + suffix, arguments);
        Expression.FunctionCall written = new Expression.FunctionCall(
                request.name(), List.of(), List.of(), false, false, aggregation, over, SqlException.NO_POSITION);
        return output(
                new AggregateAnalyzer(scope)
                        .analyze(written, requireNonNull(scope.analysis.functions.find(request, false))),
                type);
    }

    private static SqlType natural(List<Expr> values) {
        return values.stream().anyMatch(value -> value.type().equals(Types.JSONB)) ? Types.JSONB : Types.JSON;
    }

    private static SqlType workingType(ModifiedType result, List<Expr> values) {
        if (isJson(result.type())) {
            return result.type().base();
        }
        return result.type().category() == TypeCategory.STRING ? Types.JSON : natural(values);
    }

    private ModifiedType outputType(JsonExpression.@Nullable Output output, SqlType otherwise) {
        ModifiedType type = output == null ? ModifiedType.of(otherwise) : scope.analysis.types.resolve(output.type());
        if (type.type().category() == TypeCategory.PSEUDO
                || (output != null && output.type().setOf())) {
            throw SqlException.unsupported("returning pseudo-types or sets in SQL/JSON functions");
        }
        JsonExpression.Format format = output == null ? null : output.format();
        if (format != null && format.encoding() != JsonExpression.Encoding.DEFAULT) {
            if (!type.type().equals(Types.BYTEA)) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED, "cannot set JSON encoding for non-bytea output types");
            } else if (format.encoding() != JsonExpression.Encoding.UTF8) {
                throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "unsupported JSON encoding");
            }
        }
        return type;
    }

    private Expr output(Expr json, ModifiedType type) {
        if (type.type().equals(Types.BYTEA)) {
            return call("convert_to", List.of(cast(json, Types.TEXT), Expr.Constant.of(Types.NAME, "UTF8")));
        }
        Expr assigned = scope.analysis.coercions.assignable(json, type);
        return assigned != null ? assigned : scope.analysis.coercions.explicit(json, type, Expr.CastForm.EXPLICIT);
    }

    /** With FORMAT JSON, a string is JSON text and not a JSON string. */
    private Expr input(JsonExpression.Input input) {
        Expr value = typed(input.expression());
        return input.format() == null || isJson(value.type()) ? value : document(value, input.format(), Types.JSON);
    }

    private Expr document(Expr value, JsonExpression.@Nullable Format format, SqlType json) {
        if (format != null && format.encoding() != JsonExpression.Encoding.DEFAULT) {
            if (!value.type().equals(Types.BYTEA)) {
                throw new SqlException(
                        SqlState.DATATYPE_MISMATCH, "JSON ENCODING clause is only allowed for bytea input type");
            } else if (format.encoding() != JsonExpression.Encoding.UTF8) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE, "invalid source encoding name \"%s\"", format.encoding());
            }
        }
        if (format != null) {
            requireJsonText(value.type(), format);
        }
        return cast(decoded(value), json);
    }

    private static void requireJsonText(SqlType type, JsonExpression.@Nullable Format format) {
        if (!isText(type) && !isJson(type) && !type.equals(Types.BYTEA)) {
            throw new SqlException(
                    SqlState.DATATYPE_MISMATCH,
                    "cannot use non-string types with %s FORMAT JSON clause",
                    format == null ? "implicit" : "explicit");
        }
    }

    private static boolean isText(SqlType type) {
        return type.category() == TypeCategory.STRING || type.equals(Types.UNKNOWN);
    }

    private Expr decoded(Expr value) {
        return value.type().equals(Types.BYTEA)
                ? call("convert_from", List.of(value, Expr.Constant.of(Types.NAME, "UTF8")))
                : value;
    }

    private static boolean isJson(SqlType type) {
        return type.base().equals(Types.JSON) || type.base().equals(Types.JSONB);
    }

    private Expr typed(Expression expression) {
        return scope.analysis.coercions.typed(scope.analyze(expression));
    }

    private Expr cast(Expr value, SqlType type) {
        return scope.analysis.coercions.explicit(value, ModifiedType.of(type), Expr.CastForm.EXPLICIT);
    }

    private Expr call(String function, List<Expr> arguments) {
        return requireNonNull(
                        scope.analysis.functions.find(FunctionResolver.Request.builtin(function, arguments), false))
                .toCall(false);
    }

    private static Expr text(String value) {
        return Expr.Constant.of(Types.TEXT, value);
    }

    private String describe(SqlType type) {
        return scope.analysis.types.describe(type);
    }
}
