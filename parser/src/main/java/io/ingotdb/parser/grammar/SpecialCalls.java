package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Token;
import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Aggregation;
import io.ingotdb.parser.tree.CastClauses;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Expression.ConditionalKind;
import io.ingotdb.parser.tree.Expression.ValueFunctionKind;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The functions whose names are keywords and whose arguments have a syntax of their own. */
final class SpecialCalls {
    private SpecialCalls() {}

    static boolean at(Tokens in) {
        return switch (in.symbol()) {
            case "cast",
                    "current_date",
                    "current_time",
                    "current_timestamp",
                    "localtime",
                    "localtimestamp",
                    "current_role",
                    "current_user",
                    "user",
                    "session_user",
                    "system_user",
                    "current_catalog" -> true;
            case "current_schema" -> !in.peek(1).is("(");
            case "collation" -> in.peek(1).is("for");
            case "coalesce",
                    "nullif",
                    "greatest",
                    "least",
                    "extract",
                    "normalize",
                    "overlay",
                    "position",
                    "substring",
                    "treat",
                    "trim",
                    "merge_action",
                    "json",
                    "json_array",
                    "json_arrayagg",
                    "json_exists",
                    "json_object",
                    "json_objectagg",
                    "json_query",
                    "json_scalar",
                    "json_serialize",
                    "json_value",
                    "xmlconcat",
                    "xmlelement",
                    "xmlexists",
                    "xmlforest",
                    "xmlparse",
                    "xmlpi",
                    "xmlroot",
                    "xmlserialize",
                    "xmltable" -> in.peek(1).is("(");
            default -> false;
        };
    }

    /** The special call that starts here, if one does. */
    static @Nullable Expression optional(Tokens in) {
        if (!at(in)) {
            return null;
        }
        int position = in.position();
        String word = in.next().symbol();
        if (word.startsWith("json")) {
            return JsonSyntax.call(in, word, position);
        }
        if (word.startsWith("xml")) {
            return XmlSyntax.call(in, word, position);
        }
        return switch (word) {
            case "cast" -> cast(in, false, position);
            case "system_user" -> Nodes.syntaxCall(word, List.of(), position);
            case "collation" -> {
                in.expect("for");
                yield Nodes.syntaxCall("pg_collation_for", List.of(Expressions.parenthesized(in)), position);
            }
            case "coalesce", "greatest", "least" ->
                new Expression.Conditional(
                        ConditionalKind.valueOf(word.toUpperCase(Locale.ROOT)),
                        Expressions.parenthesizedList(in),
                        position);
            case "nullif",
                    "extract",
                    "normalize",
                    "overlay",
                    "position",
                    "substring",
                    "treat",
                    "trim",
                    "merge_action" -> {
                in.expect("(");
                Expression call = inParentheses(in, word, position);
                in.expect(")");
                yield call;
            }
            default -> valueFunction(in, word, position);
        };
    }

    static Expression cast(Tokens in, boolean nullOnFailure, int position) {
        in.expect("(");
        Expression operand = Expressions.expression(in);
        in.expect("as");
        TypeName type = TypeNames.type(in);
        CastClauses clauses = in.extendedSyntax() && !in.at(")") ? castClauses(in, nullOnFailure) : null;
        in.expect(")");
        return new Expression.Cast(operand, type, nullOnFailure, clauses, position);
    }

    /** {@code [PROFILE name [context]]}, and then FORMAT and DEFAULT in either order. */
    private static CastClauses castClauses(Tokens in, boolean nullOnFailure) {
        String profile = in.accept("profile") ? in.wordOrString() : null;
        boolean hasContext = profile != null
                && (in.at("implicit") || in.at("comparison") || in.at("combination") || in.at("assignment"));
        String context = hasContext ? in.next().value() : null;
        List<String> formats = formats(in);
        Expression fallback = null;
        if (!nullOnFailure && in.accept("default")) {
            fallback = Expressions.expression(in);
            in.expect("on", "conversion");
            in.expect("error");
        }
        return new CastClauses(formats.isEmpty() ? formats(in) : formats, fallback, profile, context);
    }

    private static List<String> formats(Tokens in) {
        return in.accept("format") ? in.list(Tokens::string) : List.of();
    }

    private static Expression valueFunction(Tokens in, String word, int position) {
        int precision = -1;
        if (word.contains("time") && in.accept("(")) {
            precision = in.integer();
            in.expect(")");
        }
        return new Expression.ValueFunction(
                ValueFunctionKind.valueOf(word.toUpperCase(Locale.ROOT)), precision, position);
    }

    private static Expression inParentheses(Tokens in, String word, int position) {
        return switch (word) {
            case "merge_action" -> new Expression.MergeAction(position);
            case "nullif" ->
                new Expression.Conditional(
                        ConditionalKind.NULLIF, List.of(Expressions.expression(in), following(in, ",")), position);
            case "extract" -> Nodes.syntaxCall(word, List.of(extractField(in), following(in, "from")), position);
            case "normalize" -> {
                Expression text = Expressions.expression(in);
                yield Nodes.syntaxCall(word, in.accept(",") ? List.of(text, normalForm(in)) : List.of(text), position);
            }
            case "position" -> {
                Expression sought = Expressions.restricted(in);
                in.expect("in");
                yield Nodes.syntaxCall(word, List.of(Expressions.restricted(in), sought), position);
            }
            case "treat" -> {
                Expression operand = Expressions.expression(in);
                in.expect("as");
                yield Nodes.call(
                        QualifiedName.system(TypeNames.type(in).name().name(), position), List.of(operand), false);
            }
            case "trim" -> trim(in, position);
            default -> substringOrOverlay(in, word, position);
        };
    }

    private static Expression following(Tokens in, String symbol) {
        in.expect(symbol);
        return Expressions.expression(in);
    }

    private static Expression extractField(Tokens in) {
        boolean keyword = switch (in.symbol()) {
            case "year", "month", "day", "hour", "minute", "second" -> true;
            default -> false;
        };
        Token field = in.nextIf(keyword || in.peek().isIdentifier() || in.at(Token.Kind.STRING));
        return Nodes.string(field.value(), field.start());
    }

    static Expression normalForm(Tokens in) {
        Token form = in.nextIf(in.at("nfc") || in.at("nfd") || in.at("nfkc") || in.at("nfkd"));
        return Nodes.string(form.value().toUpperCase(Locale.ROOT), form.start());
    }

    private static Expression trim(Tokens in, int position) {
        String function;
        if (in.at("leading")) {
            function = "ltrim";
        } else if (in.at("trailing")) {
            function = "rtrim";
        } else {
            function = "btrim";
        }
        if (in.at("leading") || in.at("trailing") || in.at("both")) {
            in.next();
        }
        boolean fromFirst = in.accept("from");
        List<Expression> arguments = new ArrayList<>(Expressions.list(in));
        if (!fromFirst && arguments.size() == 1 && in.accept("from")) {
            arguments.addAll(0, Expressions.list(in));
        }
        return Nodes.syntaxCall(function, List.copyOf(arguments), position);
    }

    private static Expression substringOrOverlay(Tokens in, String word, int position) {
        QualifiedName name = QualifiedName.of(word, position);
        if (in.at(")") || Calls.atNamedArgument(in)) {
            return plainCall(in, name, null);
        }
        Expression text = Expressions.expression(in);
        if (in.at(",") || in.at(")")) {
            return plainCall(in, name, text);
        }
        return Nodes.syntaxCall(
                word, word.equals("overlay") ? overlayArguments(in, text) : substringArguments(in, text), position);
    }

    /** The rest of the arguments of a special function that was called like any other. */
    static Expression plainCall(Tokens in, QualifiedName name, @Nullable Expression first) {
        List<Expression> arguments = new ArrayList<>();
        List<String> names = new ArrayList<>();
        if (first != null) {
            arguments.add(first);
        } else if (!in.at(")")) {
            arguments.add(Calls.argument(in, names));
        }
        while (in.accept(",")) {
            arguments.add(Calls.argument(in, names));
        }
        return new Expression.FunctionCall(
                name,
                List.copyOf(arguments),
                List.copyOf(names),
                false,
                false,
                Aggregation.NONE,
                null,
                name.position());
    }

    private static List<Expression> overlayArguments(Tokens in, Expression text) {
        Expression replacement = following(in, "placing");
        Expression start = following(in, "from");
        return in.at("for")
                ? List.of(text, replacement, start, following(in, "for"))
                : List.of(text, replacement, start);
    }

    private static List<Expression> substringArguments(Tokens in, Expression text) {
        if (in.at("similar")) {
            return List.of(text, following(in, "similar"), following(in, "escape"));
        }
        if (in.at("from")) {
            Expression start = following(in, "from");
            return in.at("for") ? List.of(text, start, following(in, "for")) : List.of(text, start);
        }
        Expression count = following(in, "for");
        if (in.at("from")) {
            return List.of(text, following(in, "from"), count);
        }
        // The cast keeps a length given as text from being taken for an escape character.
        int position = count.position();
        TypeName integer = TypeName.of(QualifiedName.system("int4", position), null, List.of());
        return List.of(text, Nodes.integer(1, position), new Expression.Cast(count, integer, false, position));
    }
}
