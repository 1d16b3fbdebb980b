package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.parser.tree.JsonExpression;
import io.ingotdb.types.SqlException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Analyses the SQL/JSON expressions. */
abstract class JsonAnalyzer implements JsonExpression.JsonVisitor<Expr> {
    final Scope scope;

    JsonAnalyzer(Scope scope) {
        this.scope = scope;
    }

    static @Nullable String columnName(JsonExpression expression) {
        return expression instanceof JsonExpression.JsonQuery query
                ? query.kind().name().toLowerCase(Locale.ROOT)
                : null;
    }

    @Override
    public Expr visitJsonObject(JsonExpression.JsonObject node) {
        throw SqlException.unsupported("SQL/JSON");
    }

    @Override
    public Expr visitJsonArray(JsonExpression.JsonArray node) {
        throw SqlException.unsupported("SQL/JSON");
    }

    @Override
    public Expr visitJsonArrayQuery(JsonExpression.JsonArrayQuery node) {
        throw SqlException.unsupported("SQL/JSON");
    }

    @Override
    public Expr visitJsonObjectAggregate(JsonExpression.JsonObjectAggregate node) {
        throw SqlException.unsupported("SQL/JSON");
    }

    @Override
    public Expr visitJsonArrayAggregate(JsonExpression.JsonArrayAggregate node) {
        throw SqlException.unsupported("SQL/JSON");
    }

    @Override
    public Expr visitJsonParse(JsonExpression.JsonParse node) {
        throw SqlException.unsupported("SQL/JSON");
    }

    @Override
    public Expr visitJsonScalar(JsonExpression.JsonScalar node) {
        throw SqlException.unsupported("SQL/JSON");
    }

    @Override
    public Expr visitJsonSerialize(JsonExpression.JsonSerialize node) {
        throw SqlException.unsupported("SQL/JSON");
    }

    @Override
    public Expr visitJsonTest(JsonExpression.JsonTest node) {
        throw SqlException.unsupported("SQL/JSON");
    }

    @Override
    public Expr visitJsonQuery(JsonExpression.JsonQuery node) {
        throw SqlException.unsupported("SQL/JSON");
    }
}
