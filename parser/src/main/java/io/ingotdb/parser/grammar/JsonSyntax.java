package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.Identifier;
import io.ingotdb.parser.tree.JsonExpression;
import io.ingotdb.parser.tree.JsonExpression.Behavior;
import io.ingotdb.parser.tree.JsonExpression.BehaviorKind;
import io.ingotdb.parser.tree.JsonExpression.Format;
import io.ingotdb.parser.tree.JsonExpression.Handling;
import io.ingotdb.parser.tree.JsonExpression.Input;
import io.ingotdb.parser.tree.JsonExpression.Member;
import io.ingotdb.parser.tree.JsonExpression.Output;
import io.ingotdb.parser.tree.JsonExpression.QueryKind;
import io.ingotdb.parser.tree.JsonExpression.Quotes;
import io.ingotdb.parser.tree.JsonExpression.Wrapper;
import io.ingotdb.parser.tree.JsonTableColumn;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The SQL/JSON constructors, predicate, query functions and JSON_TABLE. */
final class JsonSyntax {
    private JsonSyntax() {}

    /** A function from its opening parenthesis on. */
    static Expression call(Tokens in, String function, int position) {
        in.expect("(");
        if (function.equals("json_objectagg")) {
            return new JsonExpression.JsonObjectAggregate(
                    member(in),
                    absentOnNull(in, false),
                    uniqueKeys(in),
                    closingOutput(in),
                    Calls.filter(in),
                    Ordering.over(in),
                    position);
        }
        if (function.equals("json_arrayagg")) {
            return new JsonExpression.JsonArrayAggregate(
                    input(in),
                    Ordering.orderBy(in),
                    absentOnNull(in, true),
                    closingOutput(in),
                    Calls.filter(in),
                    Ordering.over(in),
                    position);
        }
        Expression call = switch (function) {
            case "json" -> new JsonExpression.JsonParse(input(in), uniqueKeys(in), position);
            case "json_scalar" -> new JsonExpression.JsonScalar(Expressions.expression(in), position);
            case "json_serialize" -> new JsonExpression.JsonSerialize(input(in), output(in), position);
            case "json_object" -> object(in, position);
            case "json_array" -> array(in, position);
            default -> query(in, QueryKind.valueOf(function.toUpperCase(Locale.ROOT)), position);
        };
        in.expect(")");
        return call;
    }

    /** IS JSON, from the word JSON on. */
    static Expression test(Tokens in, Expression operand) {
        in.expect("json");
        boolean typed = in.at("value") || in.at("object") || in.at("array") || in.at("scalar");
        JsonExpression.ItemType type =
                typed ? in.oneOf(JsonExpression.ItemType.values()) : JsonExpression.ItemType.VALUE;
        return new JsonExpression.JsonTest(operand, type, uniqueKeys(in), operand.position());
    }

    private static Expression object(Tokens in, int position) {
        if (in.at(")") || in.at("returning")) {
            return new JsonExpression.JsonObject(List.of(), false, false, output(in), position);
        }
        Expression first = Calls.atNamedArgument(in) ? null : Expressions.expression(in);
        if (first == null || in.at(",") || in.at(")")) {
            return SpecialCalls.plainCall(in, QualifiedName.system("json_object", position), first);
        }
        List<Member> members = new ArrayList<>(List.of(memberWithKey(in, first)));
        while (in.accept(",")) {
            members.add(member(in));
        }
        return new JsonExpression.JsonObject(
                List.copyOf(members), absentOnNull(in, false), uniqueKeys(in), output(in), position);
    }

    private static Expression array(Tokens in, int position) {
        if (in.at(")") || in.at("returning")) {
            return new JsonExpression.JsonArray(List.of(), true, output(in), position);
        }
        if (Queries.atUnparenthesized(in)) {
            return new JsonExpression.JsonArrayQuery(Queries.query(in), format(in), output(in), position);
        }
        return new JsonExpression.JsonArray(in.list(JsonSyntax::input), absentOnNull(in, true), output(in), position);
    }

    private static Expression query(Tokens in, QueryKind kind, int position) {
        Input document = input(in);
        in.expect(",");
        boolean exists = kind == QueryKind.JSON_EXISTS;
        return new JsonExpression.JsonQuery(
                kind,
                document,
                Expressions.expression(in),
                passing(in),
                exists ? null : output(in),
                handling(in, kind),
                position);
    }

    private static Member member(Tokens in) {
        return memberWithKey(in, Expressions.expression(in));
    }

    private static Member memberWithKey(Tokens in, Expression key) {
        in.either(":", "value");
        return new Member(key, input(in));
    }

    private static Input input(Tokens in) {
        return new Input(Expressions.expression(in), format(in));
    }

    private static @Nullable Format format(Tokens in) {
        int position = in.position();
        if (!in.accept("format", "json")) {
            return null;
        }
        if (!in.accept("encoding")) {
            return new Format(JsonExpression.Encoding.DEFAULT, position);
        }
        int namePosition = in.position();
        String name = in.name();
        JsonExpression.Encoding encoding = switch (name.toLowerCase(Locale.ROOT)) {
            case "utf8" -> JsonExpression.Encoding.UTF8;
            case "utf16" -> JsonExpression.Encoding.UTF16;
            case "utf32" -> JsonExpression.Encoding.UTF32;
            default ->
                throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "unrecognized JSON encoding: %s", name)
                        .at(namePosition);
        };
        return new Format(encoding, position);
    }

    private static @Nullable Output output(Tokens in) {
        return in.accept("returning") ? new Output(TypeNames.type(in), format(in)) : null;
    }

    private static @Nullable Output closingOutput(Tokens in) {
        Output output = output(in);
        in.expect(")");
        return output;
    }

    private static boolean absentOnNull(Tokens in, boolean byDefault) {
        return in.acceptPhrase("absent", "on", "null") || (!in.acceptPhrase("null", "on", "null") && byDefault);
    }

    private static boolean uniqueKeys(Tokens in) {
        boolean unique = in.accept("with", "unique");
        if (unique || in.accept("without", "unique")) {
            in.accept("keys");
        }
        return unique;
    }

    private static List<JsonExpression.Variable> passing(Tokens in) {
        return in.accept("passing") ? in.list(JsonSyntax::variable) : List.of();
    }

    private static JsonExpression.Variable variable(Tokens in) {
        Input value = input(in);
        in.expect("as");
        return new JsonExpression.Variable(in.label(), value);
    }

    /** The clauses that the given function accepts after its path. */
    private static Handling handling(Tokens in, QueryKind kind) {
        Wrapper wrapper = kind == QueryKind.JSON_QUERY ? wrapper(in) : Wrapper.UNSPECIFIED;
        Quotes quotes = Quotes.UNSPECIFIED;
        if (kind == QueryKind.JSON_QUERY && (in.at("keep") || in.at("omit"))) {
            quotes = in.oneOf(Quotes.values());
            in.expect("quotes");
            in.acceptPhrase("on", "scalar", "string");
        }
        Behavior first = behavior(in);
        if (first == null || kind == QueryKind.JSON_EXISTS || !in.accept("on", "empty")) {
            return new Handling(wrapper, quotes, null, onError(in, first));
        }
        return new Handling(wrapper, quotes, first, onError(in, behavior(in)));
    }

    private static @Nullable Behavior onError(Tokens in, @Nullable Behavior behavior) {
        if (behavior != null) {
            in.expect("on", "error");
        }
        return behavior;
    }

    private static Wrapper wrapper(Tokens in) {
        Wrapper wrapper;
        if (in.accept("without")) {
            wrapper = Wrapper.NONE;
        } else if (in.accept("with")) {
            wrapper = !in.accept("unconditional") && in.accept("conditional")
                    ? Wrapper.CONDITIONAL
                    : Wrapper.UNCONDITIONAL;
        } else {
            return Wrapper.UNSPECIFIED;
        }
        in.accept("array");
        in.expect("wrapper");
        return wrapper;
    }

    private static @Nullable Behavior behavior(Tokens in) {
        int position = in.position();
        if (in.accept("empty")) {
            boolean object = !in.accept("array") && in.accept("object");
            return new Behavior(object ? BehaviorKind.EMPTY_OBJECT : BehaviorKind.EMPTY_ARRAY, null, position);
        }
        return switch (in.symbol()) {
            case "error", "null", "true", "false", "unknown" ->
                new Behavior(in.oneOf(BehaviorKind.values()), null, position);
            case "default" -> new Behavior(BehaviorKind.DEFAULT, Expressions.after(in, "default"), position);
            default -> null;
        };
    }

    static FromItem table(Tokens in, boolean lateral) {
        int position = in.position();
        in.expect("json_table", "(");
        Input document = input(in);
        in.expect(",");
        Expression path = Expressions.expression(in);
        if (!(path instanceof Expression.Literal literal) || literal.kind() != Expression.LiteralKind.STRING) {
            throw Refusals.unsupported(
                    "only string constants are supported in JSON_TABLE path specification", path.position());
        }
        JsonTableColumn.RowPath rowPath = new JsonTableColumn.RowPath(literal.text(), pathName(in), path.position());
        List<JsonExpression.Variable> passing = passing(in);
        List<JsonTableColumn> columns = columns(in);
        Behavior onError = onError(in, behavior(in));
        in.expect(")");
        return new FromItem.JsonTable(
                document, rowPath, passing, columns, onError, lateral, FromItems.alias(in), position);
    }

    private static @Nullable Identifier pathName(Tokens in) {
        if (!in.accept("as")) {
            return null;
        }
        int position = in.position();
        return new Identifier(in.name(), position);
    }

    private static List<JsonTableColumn> columns(Tokens in) {
        in.expect("columns");
        in.descend();
        List<JsonTableColumn> columns = in.parenthesized(JsonSyntax::column);
        in.ascend();
        return columns;
    }

    private static JsonTableColumn column(Tokens in) {
        int position = in.position();
        boolean nested = in.at("nested");
        String name = in.name();
        if (nested && (in.accept("path") || in.at(Token.Kind.STRING))) {
            int pathPosition = in.position();
            return new JsonTableColumn.Nested(
                    new JsonTableColumn.RowPath(in.string(), pathName(in), pathPosition), columns(in), position);
        }
        if (in.acceptPhrase("for", "ordinality")) {
            return new JsonTableColumn.Ordinality(name, position);
        }
        TypeName type = TypeNames.type(in);
        boolean exists = in.accept("exists");
        Format format = exists ? null : format(in);
        JsonTableColumn.RowPath path = null;
        if (in.accept("path")) {
            int pathPosition = in.position();
            path = new JsonTableColumn.RowPath(in.string(), null, pathPosition);
        }
        Handling handling = handling(in, exists ? QueryKind.JSON_EXISTS : QueryKind.JSON_QUERY);
        return new JsonTableColumn.Value(name, type, exists, format, path, handling, position);
    }
}
