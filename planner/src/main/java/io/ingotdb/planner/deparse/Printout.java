package io.ingotdb.planner.deparse;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Grouping;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.tree.Windowing;
import io.ingotdb.planner.resolve.AnalysisContext;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.name.Identifiers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text so far, its indentation, and how each variable is to be printed. */
public final class Printout {
    /** How far each query level is indented. */
    static final int STEP = 8;

    final AnalysisContext context;
    final boolean pretty;
    final List<String> parameters;
    final ExpressionPrinter expressions = new ExpressionPrinter(this);

    int indent;
    int depth;
    boolean qualifies;

    /** False for EXPLAIN, which keeps each expression on one line and has plans for subqueries. */
    boolean breaksLines = true;

    Function<Expr.Subquery, String> subplans = subquery -> "subplan";

    private final StringBuilder text = new StringBuilder();
    private final Map<Integer, Expr> definitions = new HashMap<>();
    private final Map<Integer, Runnable> spellings = new HashMap<>();
    private final Map<Integer, String> columnNames = new HashMap<>();
    final Set<String> aliases = new HashSet<>();

    /** The names of the columns of each entry of WITH, by its handle. */
    final Map<Integer, List<String>> commonColumns = new HashMap<>();

    /** The routine whose body is being printed. Its name tells its parameters from columns. */
    @Nullable
    String routine;

    Printout(AnalysisContext context, boolean pretty, List<String> parameters) {
        this.context = context;
        this.pretty = pretty;
        this.parameters = parameters;
    }

    /** A printout for the expressions of a plan. */
    public static Printout forPlan(
            AnalysisContext context, boolean qualifies, Function<Expr.Subquery, String> subplans) {
        Printout out = new Printout(context, false, List.of());
        out.qualifies = qualifies;
        out.breaksLines = false;
        out.subplans = subplans;
        return out;
    }

    /** The text of one expression, which is not kept. */
    public String textOf(Expr expression) {
        return capture(() -> expressions.top(expression));
    }

    public String textOf(Ordering key) {
        return textOf(key.value()) + ExpressionPrinter.direction(key);
    }

    /** Prints a variable as the expression that it stands for. */
    public void define(Var variable, Expr value) {
        if (!variable.equals(value)) {
            definitions.put(variable.id(), value);
        }
    }

    public void define(Grouping grouping) {
        Stream.concat(grouping.keys().stream(), grouping.dependents().stream())
                .forEach(key -> define(key.variable(), key.value()));
        grouping.aggregates()
                .forEach(call -> spellings.put(call.result().id(), () -> new CallPrinter(this).aggregate(call, null)));
        grouping.masks()
                .forEach(mask -> spellings.put(
                        mask.result().id(),
                        () -> add("GROUPING(")
                                .list(
                                        mask.keys(),
                                        key -> expressions.operand(
                                                grouping.keys().get(key).value()))
                                .add(")")));
    }

    public void define(Windowing window) {
        window.calls()
                .forEach(
                        call -> spellings.put(call.result().id(), () -> new CallPrinter(this).aggregate(call, window)));
    }

    /** A name for a FROM item that no other has, at its own level of the query or around it. */
    public String uniqueAlias(String wanted) {
        return unique(wanted, aliases);
    }

    /** Takes a name, with a number after it if it is not free. */
    static String unique(String wanted, Set<String> taken) {
        String name = wanted;
        for (int suffix = 1; !taken.add(name); suffix++) {
            name = wanted + "_" + suffix;
        }
        return name;
    }

    public void nameColumns(Source.Table table, String alias) {
        nameColumns(table, alias, table.binding().columnAliases());
    }

    void nameColumns(Source.Table table, String alias, List<String> columnAliases) {
        Relation relation = context.catalog().relation(table.relation());
        Iterator<String> given = columnAliases.iterator();
        for (int i = 0; i < table.binding().columns().size(); i++) {
            Column column = relation.column(i);
            name(
                    table.binding().columns().get(i),
                    alias,
                    Identifiers.quote(given.hasNext() && !column.dropped() ? given.next() : column.name()));
        }
        for (String system : Source.Table.SYSTEM_COLUMNS) {
            Var variable = table.systemColumn(system);
            if (variable != null) {
                name(variable, alias, system);
            }
        }
        spell(table.binding().row(), Identifiers.quote(alias) + ".*");
    }

    public void nameColumns(Source.Binding binding, String alias) {
        spell(binding.row(), Identifiers.quote(alias) + ".*");
        for (int i = 0; i < binding.columns().size(); i++) {
            name(
                    binding.columns().get(i),
                    alias,
                    i < binding.columnAliases().size()
                            ? Identifiers.quote(binding.columnAliases().get(i))
                            : "column" + (i + 1));
        }
    }

    /** The column's name is already quoted. */
    void name(Var variable, @Nullable String table, String column) {
        definitions.remove(variable.id());
        columnNames.put(variable.id(), column);
        spellings.put(
                variable.id(),
                () -> add(qualifies && table != null ? Identifiers.quote(table) + "." : "")
                        .add(column));
    }

    void spell(Var variable, String spelling) {
        spellings.put(variable.id(), () -> add(spelling));
    }

    /** The quoted name of the column that an expression is, if it is one. */
    @Nullable
    String columnName(Expr expression) {
        return expanded(expression) instanceof Var variable ? columnNames.get(variable.id()) : null;
    }

    /** What is really printed for an expression. */
    Expr expanded(Expr expression) {
        Expr definition = expression instanceof Var variable ? definitions.get(variable.id()) : null;
        if (expression instanceof Expr.Cast cast
                && cast.form() == Expr.CastForm.HIDDEN
                && cast.modifier() == SqlType.NO_MODIFIER) {
            definition = cast.operand();
        }
        return definition == null ? expression : expanded(definition);
    }

    void variable(Var variable) {
        spellings.getOrDefault(variable.id(), () -> add("?column?")).run();
    }

    Printout add(Object part) {
        text.append(part);
        return this;
    }

    Printout identifier(String name) {
        return add(Identifiers.quote(name));
    }

    /** A parenthesis that pretty output does without. */
    Printout plain(String parenthesis) {
        return add(pretty ? "" : parenthesis);
    }

    <T> Printout list(List<T> items, Consumer<T> printer) {
        return joined(items, ", ", printer);
    }

    <T> Printout joined(List<T> items, String separator, Consumer<T> printer) {
        for (int i = 0; i < items.size(); i++) {
            add(i == 0 ? "" : separator);
            printer.accept(items.get(i));
        }
        return this;
    }

    /** Starts a line, some way from the present indentation. */
    Printout line(int offset) {
        while (!text.isEmpty() && text.charAt(text.length() - 1) == ' ') {
            text.setLength(text.length() - 1);
        }
        if (breaksLines) {
            return add("\n" + " ".repeat(Math.max(0, indent + offset)));
        }
        return add(text.isEmpty() || text.charAt(text.length() - 1) == '(' ? "" : " ");
    }

    /** Starts the line of a clause, so that the first words of the clauses end in one column. */
    Printout clause(int margin, String keyword) {
        return line(Math.max(-indent, -STEP) + margin).add(keyword);
    }

    boolean endsWith(String suffix) {
        return text.indexOf(suffix, text.length() - suffix.length()) >= 0;
    }

    String capture(Runnable printer) {
        String before = text.toString();
        text.setLength(0);
        printer.run();
        String captured = text.toString();
        text.replace(0, text.length(), before);
        return captured;
    }

    String typeName(SqlType type, int modifier) {
        return Deparser.typeName(context, type, modifier);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
