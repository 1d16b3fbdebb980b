package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.Aggregation;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Expression.FunctionCall;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.SortKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls of functions and aggregates in the ordinary syntax. */
final class Calls {
    private Calls() {}

    /** A call where nothing else can stand, as in FROM or an index: it has neither FILTER nor OVER. */
    static Expression windowless(Tokens in) {
        Expression special = SpecialCalls.optional(in);
        if (special != null) {
            return special;
        }
        return arguments(in, Names.function(in));
    }

    /** Whether a call starts here, where a name could as well. */
    static boolean atCall(Tokens in) {
        if (SpecialCalls.at(in)) {
            return true;
        }
        int last = 0;
        while (in.peek(last + 1).is(".")) {
            last += 2;
        }
        return (last > 0 || in.peek().isTypeOrFunctionName())
                && in.peek(last + 1).is("(");
    }

    static FunctionCall arguments(Tokens in, QualifiedName name) {
        in.expect("(");
        if (in.at(")") || in.at("*")) {
            Aggregation aggregation =
                    in.accept("*") ? new Aggregation(true, false, List.of(), false, null) : Aggregation.NONE;
            in.expect(")");
            return new FunctionCall(name, List.of(), List.of(), false, false, aggregation, null, name.position());
        }
        boolean distinct = in.accept("distinct");
        boolean quantified = distinct || in.accept("all");
        List<Expression> arguments = new ArrayList<>(4);
        List<String> names = new ArrayList<>(0);
        boolean variadic;
        do {
            variadic = !quantified && in.accept("variadic");
            arguments.add(argument(in, names));
        } while (!variadic && in.accept(","));
        List<SortKey> orderBy = Ordering.orderBy(in);
        in.expect(")");
        Aggregation aggregation = distinct || !orderBy.isEmpty()
                ? new Aggregation(false, distinct, orderBy, false, null)
                : Aggregation.NONE;
        return new FunctionCall(
                name,
                Collections.unmodifiableList(arguments),
                List.copyOf(names),
                variadic,
                false,
                aggregation,
                null,
                name.position());
    }

    static boolean atNamedArgument(Tokens in) {
        return in.peek().isTypeOrFunctionName()
                && (in.peek(1).is("=>") || in.peek(1).is(":="));
    }

    /** Reads one argument, and adds its name to those so far if it has one. */
    static Expression argument(Tokens in, List<String> names) {
        int position = in.position();
        if (atNamedArgument(in)) {
            String name = in.next().value();
            if (names.contains(name)) {
                throw Refusals.invalid("argument name \"" + name + "\" used more than once", position);
            }
            names.add(name);
            in.next();
            return Expressions.expression(in);
        }
        Expression argument = Expressions.expression(in);
        if (!names.isEmpty()) {
            throw Refusals.invalid("positional argument cannot follow named argument", position);
        }
        return argument;
    }

    /** Adds WITHIN GROUP, FILTER and OVER to a call. */
    static FunctionCall withClauses(Tokens in, FunctionCall call) {
        if (!in.at("within") && !in.at("filter") && !in.at("over")) {
            return call;
        }
        Aggregation written = call.aggregation();
        List<SortKey> orderBy = written.orderBy();
        int position = in.position();
        boolean withinGroup = in.acceptPhrase("within", "group", "(", "order", "by");
        if (withinGroup) {
            orderBy = Ordering.sortKeys(in);
            in.expect(")");
            String conflict;
            if (!written.orderBy().isEmpty()) {
                conflict = "multiple ORDER BY clauses";
            } else if (written.distinct()) {
                conflict = "DISTINCT";
            } else if (call.variadic()) {
                conflict = "VARIADIC";
            } else {
                conflict = null;
            }
            if (conflict != null) {
                throw Refusals.invalid("cannot use " + conflict + " with WITHIN GROUP", position);
            }
        }
        Aggregation aggregation = new Aggregation(written.star(), written.distinct(), orderBy, withinGroup, filter(in));
        return new FunctionCall(
                call.name(),
                call.arguments(),
                call.argumentNames(),
                call.variadic(),
                false,
                aggregation,
                Ordering.over(in),
                call.position());
    }

    static @Nullable Expression filter(Tokens in) {
        if (!in.acceptPhrase("filter", "(", "where")) {
            return null;
        }
        Expression condition = Expressions.expression(in);
        in.expect(")");
        return condition;
    }
}
