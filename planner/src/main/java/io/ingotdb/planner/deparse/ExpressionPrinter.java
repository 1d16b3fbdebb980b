package io.ingotdb.planner.deparse;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ExprVisitor;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.MapType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.datetime.NanoTimestampType;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints each kind of expression. */
final class ExpressionPrinter implements ExprVisitor<Printout> {
    private static final int CASE_INDENT = 4;

    private final Printout out;

    ExpressionPrinter(Printout out) {
        this.out = out;
    }

    static String direction(Ordering key) {
        String direction = key.descending() ? " DESC" : "";
        if (key.nullsFirst() == key.descending()) {
            return direction;
        }
        return direction + (key.nullsFirst() ? " NULLS FIRST" : " NULLS LAST");
    }

    /** Prints an expression whose type its place implies. */
    Printout top(Expr expression) {
        return asWritten(expression).accept(this);
    }

    /** An expression without the implicit casts at its top. */
    Expr asWritten(Expr expression) {
        Expr shown = out.expanded(expression);
        return shown instanceof Expr.Cast cast && cast.form() == Expr.CastForm.IMPLICIT && !namesProfile(cast)
                ? asWritten(cast.operand())
                : shown;
    }

    Printout operand(Expr expression) {
        return out.expanded(expression).accept(this);
    }

    /** An element of a list in which a star would be expanded. A whole row is kept together by a cast. */
    void element(Expr expression, Consumer<Expr> printer) {
        printer.accept(expression);
        if (out.endsWith(".*")) {
            out.add("::" + out.typeName(expression.type(), SqlType.NO_MODIFIER));
        }
    }

    Printout operands(List<Expr> expressions) {
        return out.list(expressions, this::operand);
    }

    Printout within(Expr parent, Expr child) {
        boolean enclosed = out.pretty && Precedence.needsParentheses(out.expanded(child), parent);
        out.add(enclosed ? "(" : "");
        return operand(child).add(enclosed ? ")" : "");
    }

    Printout infix(Expr node, Expr left, String operator, Expr right) {
        out.plain("(");
        within(node, left).add(" " + operator + " ");
        return within(node, right).plain(")");
    }

    @Override
    public Printout variable(Var node) {
        out.variable(node);
        return out;
    }

    @Override
    public Printout constant(Expr.Constant node) {
        return literal(node) || node.type().equals(Types.UNKNOWN)
                ? out
                : out.add("::" + out.typeName(node.type(), node.modifier()));
    }

    /** Prints a value, and returns whether its spelling gives its type. */
    private boolean literal(Expr.Constant node) {
        Object value = node.value();
        String text = value == null ? "NULL" : text(value, node.type());
        boolean bare = value instanceof Boolean
                || (value != null
                        && ((node.type().equals(Types.INT4) && !text.startsWith("-"))
                                || (node.type().equals(Types.NUMERIC)
                                        && Character.isDigit(text.charAt(0))
                                        && text.contains("."))));
        out.add(bare || value == null ? text : "'" + text.replace("'", "''") + "'");
        return bare;
    }

    private String text(Object value, SqlType type) {
        if (type instanceof NanoTimestampType) {
            return NanoTimestampType.formatExactly((Long) value);
        }
        return value instanceof Boolean ? value.toString() : type.format(value, out.context.environment());
    }

    @Override
    public Printout parameter(Expr.Parameter node) {
        if (isTriggerRow(node)) {
            return out.add(out.parameters.get(node.index()) + ".*");
        }
        if (node.index() < out.parameters.size()
                && !out.parameters.get(node.index()).isEmpty()) {
            return out.add(out.routine == null || out.aliases.isEmpty() ? "" : Identifiers.quote(out.routine) + ".")
                    .identifier(out.parameters.get(node.index()));
        }
        return out.add("$" + (node.index() + 1));
    }

    @Override
    public Printout placeholder(Expr.Placeholder node) {
        return out.add("?");
    }

    @Override
    public Printout call(Expr.Call node) {
        return new CallPrinter(out).call(node);
    }

    @Override
    public Printout cast(Expr.Cast node) {
        String type = out.typeName(node.type(), node.modifier());
        Expr operand = out.expanded(node.operand());
        if (node.form() == Expr.CastForm.HIDDEN) {
            return operand(operand).add("(" + node.modifier() + ")");
        } else if (node.isTolerant() || !node.formats().isEmpty() || namesProfile(node)) {
            out.add(node.form() == Expr.CastForm.TRY ? "TRY_CAST(" : "CAST(");
            operand(operand).add(" AS " + type);
            return castClauses(node).add(")");
        } else if (operand instanceof Expr.Constant constant
                && constant.type().equals(node.type())
                && constant.modifier() == SqlType.NO_MODIFIER) {
            literal(constant);
            return out.add("::" + type);
        }
        out.plain("(");
        return within(node, operand).plain(")").add("::" + type);
    }

    /**
     * Printed text is read again as {@code ingot} reads it, so a cast by another engine's rules says whose. A written one does so
     * even where that engine agrees with PostgreSQL, as it may not once the operand's column has another type.
     */
    private static boolean namesProfile(Expr.Cast node) {
        boolean written = node.form() == Expr.CastForm.EXPLICIT || node.form() == Expr.CastForm.TRY;
        return node.conversion().has(CastRule.Trait.FOREIGN)
                || (written && node.conversion().profile().dialect().isForeign());
    }

    private Printout castClauses(Expr.Cast node) {
        if (namesProfile(node)) {
            CastContext context = node.conversion().context();
            out.add(" PROFILE " + node.conversion().profile().name())
                    .add(context == CastContext.EXPLICIT ? "" : " " + context);
        }
        out.add(Deparser.formatClause(node.formats()));
        if (node.fallback() != null) {
            out.add(" DEFAULT ");
            operand(node.fallback()).add(" ON CONVERSION ERROR");
        }
        return out;
    }

    @Override
    public Printout comparison(Expr.Comparison node) {
        return infix(node, node.left(), symbol(node), node.right());
    }

    @Override
    public Printout logical(Expr.Logical node) {
        if (node.operands().size() < 2) {
            return operand(
                    node.operands().isEmpty()
                            ? Expr.Constant.of(node.isAnd())
                            : node.operands().get(0));
        }
        return out.plain("(")
                .joined(node.operands(), node.isAnd() ? " AND " : " OR ", operand -> within(node, operand))
                .plain(")");
    }

    @Override
    public Printout not(Expr.Not node) {
        out.plain("(").add("NOT ");
        return within(node, node.operand()).plain(")");
    }

    @Override
    public Printout is(Expr.Is node) {
        boolean wholeRow =
                node.truth() == Expr.Truth.NULL && node.operand().type().category() == TypeCategory.COMPOSITE;
        String test;
        if (wholeRow) {
            test = (node.negated() ? " IS" : " IS NOT") + " DISTINCT FROM NULL";
        } else {
            test = (node.negated() ? " IS NOT " : " IS ")
                    + (node.truth() == Expr.Truth.NULL_ROW ? Expr.Truth.NULL : node.truth());
        }
        out.plain("(");
        return within(node, node.operand()).add(test).plain(")");
    }

    @Override
    public Printout pairwise(Expr.Pairwise node) {
        if (node.kind() == Expr.PairwiseKind.DISTINCT) {
            return infix(node, node.left(), "IS DISTINCT FROM", node.right());
        } else if (node.kind() == Expr.PairwiseKind.NULL_IF) {
            out.add("NULLIF(");
            return operands(List.of(node.left(), node.right())).add(")");
        }
        out.plain("(");
        within(node, node.left()).add(" " + symbol(node.test()) + " " + node.kind() + " (");
        // A bare subquery here would be read as the rows to compare with.
        return within(node, node.right())
                .add(
                        node.right() instanceof Expr.Subquery
                                ? "::" + out.typeName(node.right().type(), SqlType.NO_MODIFIER)
                                : "")
                .add(")")
                .plain(")");
    }

    private String symbol(Expr test) {
        return test instanceof Expr.Comparison comparison
                ? new CallPrinter(out).operator(comparison)
                : new CallPrinter(out).operator((Expr.Call) test);
    }

    @Override
    public Printout conditional(Expr.Case node) {
        out.line(0).add("CASE").indent += CASE_INDENT;
        if (node.subject() != null) {
            out.add(" ");
            operand(node.subject());
        }
        for (int i = 0; i < node.conditions().size(); i++) {
            Expr condition = node.conditions().get(i);
            List<Expr> compared = Trees.children(condition);
            out.line(0).add("WHEN ");
            top(node.subject() == null || compared.size() != 2 ? condition : compared.get(1))
                    .add(" THEN ");
            operand(node.results().get(i));
        }
        out.line(0).add("ELSE ");
        operand(node.otherwise()).indent -= CASE_INDENT;
        return out.line(0).add("END");
    }

    @Override
    public Printout choice(Expr.Choice node) {
        out.add(node.kind() + "(");
        return operands(node.operands()).add(")");
    }

    @Override
    public Printout array(Expr.ArrayOf node) {
        if (node.type() instanceof MapType) {
            return out.add("MAP {")
                    .list(node.elements(), entry -> out.joined(Trees.children(entry), ": ", this::operand))
                    .add("}");
        }
        out.add("ARRAY[");
        return operands(node.elements())
                .add("]")
                .add(node.elements().isEmpty() ? "::" + out.typeName(node.type(), SqlType.NO_MODIFIER) : "");
    }

    @Override
    public Printout row(Expr.RowOf node) {
        List<Integer> live = IntStream.range(0, node.values().size())
                .filter(i -> !node.fields().get(i).dropped())
                .boxed()
                .toList();
        if (node.type() instanceof StructType) {
            return out.add("{")
                    .list(
                            live,
                            i -> operand(Expr.Constant.of(
                                            Types.UNKNOWN, node.fields().get(i).name()))
                                    .add(": ")
                                    .expressions
                                    .operand(node.values().get(i)))
                    .add("}");
        }
        out.add("ROW(")
                .list(live, i -> element(node.values().get(i), this::operand))
                .add(")");
        return node.type().equals(Types.RECORD) ? out : out.add("::" + out.typeName(node.type(), SqlType.NO_MODIFIER));
    }

    @Override
    public Printout field(Expr.FieldOf node) {
        Expr row = out.expanded(node.row());
        boolean bare = row instanceof Expr.FieldOf || row instanceof Expr.Subscript;
        String name = row.type().base() instanceof CompositeType named
                ? out.context
                        .catalog()
                        .relationOf(named)
                        .column(node.position())
                        .name()
                : node.name();
        if (row instanceof Expr.Parameter whole && isTriggerRow(whole)) {
            return out.add(out.parameters.get(whole.index()) + ".").identifier(name);
        }
        out.add(bare ? "" : "(");
        return operand(row).add(bare ? "." : ").").identifier(name);
    }

    private boolean isTriggerRow(Expr.Parameter node) {
        return out.routine == null
                && node.type() instanceof CompositeType
                && out.parameters.equals(List.of("old", "new"));
    }

    @Override
    public Printout subscript(Expr.Subscript node) {
        Expr container = out.expanded(node.container());
        boolean bare = container instanceof Var || container instanceof Expr.FieldOf;
        out.add(bare ? "" : "(");
        operand(container).add(bare ? "" : ")");
        bounds(node);
        if (node.replacement() != null) {
            out.add(" := ");
            operand(node.replacement());
        }
        return out;
    }

    Printout bounds(Expr.Subscript node) {
        for (Expr.Bounds bounds : node.subscripts()) {
            out.add("[")
                    .list(Stream.ofNullable(bounds.lower()).toList(), this::top)
                    .add(node.slice() ? ":" : "")
                    .list(Stream.ofNullable(bounds.upper()).toList(), this::top)
                    .add("]");
        }
        return out;
    }

    @Override
    public Printout collate(Expr.Collate node) {
        out.plain("(");
        return within(node, node.operand())
                .add(" COLLATE " + Deparser.collationName(out.context, node.collation()))
                .plain(")");
    }

    @Override
    public Printout subquery(Expr.Subquery node) {
        if (!(node.body() instanceof Select query)) {
            return out.add("(" + out.subplans.apply(node) + ")");
        }
        Expr result = node.result();
        boolean compares = result != null && !(result instanceof Var || result instanceof Expr.RowOf);
        out.add(
                switch (node.kind()) {
                    case ARRAY -> "ARRAY(";
                    case EXISTS -> "(EXISTS (";
                    case SCALAR, ANY, ALL -> "(";
                });
        if (result != null && compares) {
            comparedWithRows(node.kind(), result);
        }
        new QueryPrinter(out).print(query, null);
        return out.add(compares || node.kind() == Expr.SubqueryKind.EXISTS ? "))" : ")");
    }

    private void comparedWithRows(Expr.SubqueryKind kind, Expr test) {
        List<Expr> tests = new ArrayList<>(test instanceof Expr.Logical logical ? logical.operands() : List.of(test));
        if (tests.size() == 2 && tests.get(1) instanceof Expr.Case) {
            // An ordering of rows: a test of the first field, and then a chain of ties that ends in the last field's
            // test.
            Expr rest = tests.get(1);
            tests.clear();
            for (; rest instanceof Expr.Case tie; rest = tie.results().get(0)) {
                tests.add(tie.otherwise());
            }
            tests.add(rest);
        }
        String symbol = symbol(tests.get(tests.size() - 1));
        out.add(tests.size() > 1 ? "(" : "")
                .list(tests, each -> operand(Trees.children(each).get(0)))
                .add(tests.size() > 1 ? ")" : "");
        String quantifier = kind == Expr.SubqueryKind.SCALAR ? "" : " " + kind;
        out.add(kind == Expr.SubqueryKind.ANY && symbol.equals("=") ? " IN (" : " " + symbol + quantifier + " (");
    }
}
