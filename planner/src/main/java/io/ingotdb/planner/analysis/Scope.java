package io.ingotdb.planner.analysis;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.AggregateCall;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One level of a statement: the FROM items that its expressions can see, and what those expressions add to it. */
final class Scope {
    final Analysis analysis;
    final @Nullable Scope parent;
    final int depth;

    /** Every FROM item so far, visible or not, for the sake of error messages. */
    final List<RangeEntry> entries = new ArrayList<>();

    final List<AggregateCall> aggregates = new ArrayList<>();
    final Map<Var, List<Expr>> groupingCalls = new LinkedHashMap<>();
    final WindowAnalyzer windows = new WindowAnalyzer(this);
    final CommonTables commonTables = new CommonTables(this);

    List<RangeEntry> visible = List.of();
    Clause clause = Clause.SELECT_LIST;

    /** What is being analysed, if a recursive reference must not appear in it: "a subquery", "an outer join". */
    @Nullable
    String barsRecursion;

    /** Whether it is the level of a whole statement. That of a rule's action is, though OLD and NEW are around it. */
    boolean topmost;

    /** The value of {@code merge_action()}. */
    @Nullable
    Var mergeAction;

    private final ExpressionAnalyzer expressions = new ExpressionAnalyzer(this);

    Scope(Analysis analysis, @Nullable Scope parent) {
        this.analysis = analysis;
        this.parent = parent;
        topmost = parent == null;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    Scope child() {
        return new Scope(analysis, this);
    }

    /** Analyses an expression. An error that has no better position gets the expression's. */
    Expr analyze(Expression expression) {
        try {
            return expression.accept(expressions);
        } catch (SqlException e) {
            throw e.at(expression.position());
        }
    }

    Expr analyze(Expression expression, Clause where) {
        return in(where, () -> analyze(expression));
    }

    List<Expr> analyzeAll(List<Expression> list) {
        return Lists.map(list, this::analyze);
    }

    /** Analyses an operand of a construct that needs a boolean. */
    Expr condition(Expression expression, String construct) {
        return at(expression.position(), () -> analysis.coercions.required(analyze(expression), Types.BOOL, construct));
    }

    @Nullable
    Expr optionalCondition(@Nullable Expression expression, Clause where, String construct) {
        return expression == null ? null : in(where, () -> condition(expression, construct));
    }

    <T> T in(Clause where, Supplier<T> work) {
        Clause outer = clause;
        clause = where;
        T result = work.get();
        clause = outer;
        return result;
    }

    <T> T seeing(List<RangeEntry> namespace, Supplier<T> work) {
        List<RangeEntry> outer = visible;
        visible = namespace;
        T result = work.get();
        visible = outer;
        return result;
    }

    <T> T barringRecursion(@Nullable String construct, Supplier<T> work) {
        String outer = barsRecursion;
        barsRecursion = construct == null ? outer : construct;
        T result = work.get();
        barsRecursion = outer;
        return result;
    }

    static <T> T at(int position, Supplier<T> work) {
        try {
            return work.get();
        } catch (SqlException e) {
            throw e.at(position);
        }
    }

    Var newVariable(SqlType type, int modifier, Collation collation) {
        return new Var(analysis.newId(this), type, modifier, collation);
    }

    Var newVariable(SqlType type) {
        return newVariable(type, SqlType.NO_MODIFIER, Collation.DEFAULT);
    }

    /** A variable to hold an expression's value. */
    Var variableFor(Expr value) {
        Var variable = newVariable(value.type(), value.modifier(), Collations.of(value));
        analysis.coercions.shapes().define(variable, value);
        return variable;
    }

    Target target(String name, Expr value, boolean hidden) {
        return new Target(name, variableFor(value), value, hidden);
    }

    /** A variable for the whole row of a FROM item that is not a table. */
    Var rowVariable(List<String> names, List<Var> columns) {
        return variableFor(Constructors.record(names, List.copyOf(columns)));
    }

    /** Fresh variables for a scan of a relation. */
    Source.Table scan(Relation relation, boolean only, @Nullable String alias, List<String> columnAliases) {
        List<Var> columns = Lists.map(relation.columns(), column -> column.variable(analysis.newId(this)));
        Source.Binding binding = new Source.Binding(alias, columnAliases, columns, newVariable(relation.rowType()));
        Var rowId = newVariable(Types.TID);
        Var tableOid = newVariable(Types.OID);
        List<Var> versions =
                List.of(newVariable(Types.XID), newVariable(Types.XID), newVariable(Types.CID), newVariable(Types.CID));
        return new Source.Table(relation.oid(), only, binding, rowId, tableOid, null, versions);
    }

    /** Makes the entry for a scan. A view has no system columns. */
    RangeEntry enter(String name, Relation relation, Source.Table table) {
        return enter(
                RangeEntry.of(name, relation, table.binding(), relation.kind() == Relation.Kind.VIEW ? null : table));
    }

    RangeEntry enter(RangeEntry entry) {
        entries.add(entry);
        return entry;
    }

    boolean isAggregate(Expr expression) {
        return expression instanceof Var variable
                && (groupingCalls.containsKey(variable)
                        || aggregates.stream().anyMatch(call -> call.result().id() == variable.id()));
    }
}
