package io.ingotdb.planner.deparse;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.tree.AggregateCall;
import io.ingotdb.catalog.tree.Callee;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.tree.Windowing;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.extension.ExtensionType;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Prints calls of functions, operators, aggregates and window functions. */
final class CallPrinter {
    private final Printout out;
    private final ExpressionPrinter expressions;

    CallPrinter(Printout out) {
        this.out = out;
        this.expressions = out.expressions;
    }

    Printout call(Expr.Call node) {
        List<Expr> arguments = node.arguments()
                .subList(0, Math.min(node.notation().written(), node.arguments().size()));
        if (node.notation().operator() != null && arguments.size() == 2) {
            return expressions.infix(node, arguments.get(0), operator(node), arguments.get(1));
        } else if (node.notation().operator() != null) {
            out.plain("(").add(operator(node) + " ");
            return expressions.within(node, arguments.get(0)).plain(")");
        }
        if (new JsonPrinter(out).print(node) || new XmlPrinter(out).print(node)) {
            return out;
        }
        String template = node.notation().sqlSyntax() ? template(node.callee().name(), arguments.size()) : null;
        if (template != null) {
            return fill(template, node, arguments);
        }
        out.add(name(node.callee()) + "(");
        return arguments(arguments, node.notation().variadic()).add(")");
    }

    String operator(Expr.Call node) {
        return qualified(
                requireNonNull(node.notation().operator()),
                operator -> operator.function() == node.callee().oid());
    }

    /** The comparisons of an extension's type lie in the extension's schema. */
    String operator(Expr.Comparison node) {
        SqlType type = node.left().type().base();
        String symbol = node.operator().symbol();
        return type instanceof ExtensionType
                ? qualified(symbol, operator -> type.equals(operator.left()) && type.equals(operator.right()))
                : symbol;
    }

    private String qualified(String symbol, Predicate<Operator> isMeant) {
        for (Operator operator : out.context.catalog().find(new Key(Key.Space.OPERATOR, 0, symbol), Operator.class)) {
            if (isMeant.test(operator)
                    && !out.context.searchPath().contains(operator.header().parent())) {
                return "OPERATOR("
                        + Identifiers.quote(out.context
                                .catalog()
                                .get(operator.header().parent(), Schema.class)
                                .name()) + "." + symbol + ")";
            }
        }
        return symbol;
    }

    void aggregate(AggregateCall call, @Nullable Windowing window) {
        boolean orderedSet =
                out.context.catalog().routine(call.callee().oid()).kind() == Routine.Kind.ORDERED_SET_AGGREGATE;
        out.add(name(call.callee()) + "(").add(call.distinct() ? "DISTINCT " : "");
        if (call.arguments().isEmpty()
                && out.context.catalog().routine(call.callee().oid()).kind() == Routine.Kind.AGGREGATE) {
            out.add("*");
        }
        arguments(orderedSet ? call.directArguments() : call.arguments(), call.variadic());
        if (!call.order().isEmpty()) {
            out.add(orderedSet ? ") WITHIN GROUP (ORDER BY " : " ORDER BY ");
            order(call.distinct() ? Ordering.mapAll(call.order(), key -> asArgument(key, call)) : call.order());
        }
        if (call.filter() != null) {
            out.add(") FILTER (WHERE ");
            expressions.top(call.filter());
        }
        out.add(")");
        if (window != null && window.name() != null) {
            out.add(" OVER ").identifier(window.name());
        } else if (window != null) {
            out.add(" OVER ");
            window(window);
        }
    }

    void window(Windowing window) {
        List<Runnable> parts = new ArrayList<>();
        if (!window.partition().isEmpty()) {
            parts.add(() -> out.add("PARTITION BY ").list(window.partition(), this::key));
        }
        if (!window.order().isEmpty()) {
            parts.add(() -> {
                out.add("ORDER BY ");
                order(window.order());
            });
        }
        Windowing.Frame frame = window.frame();
        if (!frame.equals(Windowing.Frame.DEFAULT)) {
            parts.add(() -> out.add(frame.unit() + " BETWEEN ")
                    .joined(List.of(frame.start(), frame.end()), " AND ", this::bound)
                    .add(
                            frame.exclusion() == Windowing.Exclusion.NO_OTHERS
                                    ? ""
                                    : " EXCLUDE " + words(frame.exclusion())));
        }
        out.add("(").joined(parts, " ", Runnable::run).add(")");
    }

    /** With DISTINCT a key must read as its argument does, and that is printed with the cast that the aggregate gave it. */
    private static Expr asArgument(Expr key, AggregateCall call) {
        return call.arguments().stream()
                .filter(argument ->
                        argument instanceof Expr.Cast cast && cast.operand().equals(key))
                .findAny()
                .orElse(key);
    }

    void order(List<Ordering> keys) {
        out.list(keys, each -> key(each.value()).add(ExpressionPrinter.direction(each)));
    }

    /** A key of ORDER BY or GROUP BY, where a bare number would be a position and a bare call could be ROLLUP. */
    Printout key(Expr value) {
        Expr shown = out.expanded(value);
        if (shown instanceof Expr.Constant constant && !out.textOf(constant).contains("::")) {
            return expressions.operand(constant).add("::" + out.typeName(constant.type(), constant.modifier()));
        }
        boolean isCall = shown instanceof Var
                ? out.columnName(shown) == null
                : shown instanceof Expr.Call call && call.notation().operator() == null;
        boolean enclosed = isCall || (out.pretty && !(shown instanceof Var || shown instanceof Expr.Constant));
        out.add(enclosed ? "(" : "");
        return expressions.operand(shown).add(enclosed ? ")" : "");
    }

    private void bound(Windowing.Bound bound) {
        if (bound.offset() != null) {
            expressions.top(bound.offset()).add(" ");
        }
        out.add(words(bound.edge()));
    }

    private static String words(Enum<?> constant) {
        return constant.name().replace('_', ' ');
    }

    private Printout arguments(List<Expr> arguments, boolean variadic) {
        for (int i = 0; i < arguments.size(); i++) {
            out.add(i == 0 ? "" : ", ").add(variadic && i == arguments.size() - 1 ? "VARIADIC " : "");
            expressions.operand(arguments.get(i));
        }
        return out;
    }

    private String name(Callee callee) {
        return Descriptions.routineName(out.context, out.context.catalog().routine(callee.oid()));
    }

    /** The standard's syntax for a function. A digit is an argument; after # it is a bare word, and after ~ an operand. */
    private static @Nullable String template(String function, int arity) {
        return switch (function + "/" + arity) {
            case "extract/2" -> "EXTRACT(#0 FROM 1)";
            case "timezone/1" -> "(~0 AT LOCAL)";
            case "timezone/2" -> "(~1 AT TIME ZONE ~0)";
            case "overlaps/4" -> "((0, 1) OVERLAPS (2, 3))";
            case "position/2" -> "POSITION((1) IN (0))";
            case "substring/2" -> "SUBSTRING(0 FROM 1)";
            case "substring/3" -> "SUBSTRING(0 FROM 1 FOR 2)";
            case "overlay/3" -> "OVERLAY(0 PLACING 1 FROM 2)";
            case "overlay/4" -> "OVERLAY(0 PLACING 1 FROM 2 FOR 3)";
            case "btrim/1" -> "TRIM(BOTH FROM 0)";
            case "btrim/2" -> "TRIM(BOTH 1 FROM 0)";
            case "ltrim/1" -> "TRIM(LEADING FROM 0)";
            case "ltrim/2" -> "TRIM(LEADING 1 FROM 0)";
            case "rtrim/1" -> "TRIM(TRAILING FROM 0)";
            case "rtrim/2" -> "TRIM(TRAILING 1 FROM 0)";
            case "normalize/1" -> "NORMALIZE(0)";
            case "normalize/2" -> "NORMALIZE(0, #1)";
            case "is_normalized/1" -> "(~0 IS NORMALIZED)";
            case "is_normalized/2" -> "(~0 IS #1 NORMALIZED)";
            case "pg_collation_for/1" -> "COLLATION FOR (0)";
            default -> arity == 0 ? function.toUpperCase(Locale.ROOT) : null;
        };
    }

    private Printout fill(String template, Expr.Call node, List<Expr> arguments) {
        char mark = ' ';
        for (int i = 0; i < template.length(); i++) {
            char part = template.charAt(i);
            Expr argument = Character.isDigit(part) ? arguments.get(part - '0') : null;
            if (argument == null) {
                out.add(part == '#' || part == '~' ? "" : part);
            } else if (mark == '#' && argument instanceof Expr.Constant word) {
                out.add(String.valueOf(word.value()));
            } else if (mark == '~') {
                expressions.within(new Expr.Collate(node, Collation.DEFAULT), expressions.asWritten(argument));
            } else {
                expressions.top(argument);
            }
            mark = part;
        }
        return out;
    }
}
