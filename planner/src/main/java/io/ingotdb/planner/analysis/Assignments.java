package io.ingotdb.planner.analysis;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification.ColumnValue;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.parser.tree.Assignment;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Selector;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.ColumnDefaults;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the values that an INSERT or UPDATE gives to the columns of a relation, or to parts of them. */
final class Assignments {
    private final Scope scope;
    private final Relation relation;
    private final Map<Integer, ColumnValue> values = new LinkedHashMap<>();
    private final Set<Integer> assignedWhole = new HashSet<>();

    /** The columns' present values; null for an INSERT, which starts from NULL. */
    private final @Nullable List<Var> current;

    Assignments(Scope scope, Relation relation, @Nullable List<Var> current) {
        this.scope = scope;
        this.relation = relation;
        this.current = current;
    }

    /** The SET list of an UPDATE. */
    List<ColumnValue> set(List<Assignment> assignments) {
        for (Assignment assignment : assignments) {
            List<Assignment.Target> targets = assignment.targets();
            List<Optional<Expr>> row = scope.in(
                    Clause.UPDATE,
                    () -> assignment.multiple()
                            ? rowFor(targets.size(), assignment.value())
                            : List.of(valueOrDefault(assignment.value())));
            for (int i = 0; i < targets.size(); i++) {
                assign(targets.get(i), row.get(i).orElse(null));
            }
        }
        return values(Statement.Overriding.NONE);
    }

    /** The values of a row, with its stars expanded; empty where it says DEFAULT. */
    List<Optional<Expr>> row(List<Expression> expressions) {
        List<Optional<Expr>> row = new ArrayList<>(expressions.size());
        for (Expression expression : expressions) {
            if (expression instanceof Expression.Default) {
                row.add(Optional.empty());
            } else {
                new SelectList(scope).expand(List.of(expression)).forEach(value -> row.add(Optional.of(value)));
            }
        }
        return row;
    }

    /** The columns that an INSERT of this many values fills. */
    List<Assignment.Target> insertTargets(List<Assignment.Target> listed, int count) {
        listed.forEach(this::position);
        List<Assignment.Target> targets = !listed.isEmpty()
                ? listed
                : relation.columns().stream()
                        .filter(column -> !column.dropped())
                        .map(column -> new Assignment.Target(column.name(), List.of(), SqlException.NO_POSITION))
                        .toList();
        if (count > targets.size()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "INSERT has more expressions than target columns");
        } else if (count < listed.size()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "INSERT has more target columns than expressions")
                    .at(listed.get(count).position());
        }
        return targets.subList(0, count);
    }

    /** Assigns a value, or DEFAULT if it is null. */
    void assign(Assignment.Target target, @Nullable Expr value) {
        if (value != null) {
            assignTyped(target, (type, mismatch) -> convert(value, type, mismatch));
        } else if (target.selectors().isEmpty()) {
            int position = claim(target);
            values.put(position, new ColumnValue(position, null));
        } else {
            throw defaultForPart(target);
        }
    }

    static SqlException defaultForPart(Assignment.Target target) {
        return new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        target.selectors().get(0) instanceof Selector.Field
                                ? "cannot set a subfield to DEFAULT"
                                : "cannot set an array element to DEFAULT")
                .at(target.position());
    }

    void assignTyped(Assignment.Target target, Selections.Replacement value) {
        int position = claim(target);
        Column column = relation.column(position);
        ColumnValue earlier = values.get(position);
        Expr base;
        if (earlier != null) {
            base = requireNonNull(earlier.value());
        } else if (current != null) {
            base = current.get(position);
        } else {
            base = new Expr.Constant(column.type(), column.modifier(), null);
        }
        values.put(
                position,
                new ColumnValue(
                        position,
                        Scope.at(
                                target.position(),
                                () -> scope.in(
                                        Clause.UPDATE,
                                        () -> new Selections(scope)
                                                .replace(column.name(), base, target.selectors(), value)))));
    }

    Expr convert(Expr value, ModifiedType type, Function<SqlType, SqlException> mismatch) {
        Expr converted = scope.analysis.coercions.assignable(value, type);
        if (converted == null) {
            throw mismatch.apply(value.type());
        }
        return converted;
    }

    /** The values, in column order. Those that the user may not give are refused, or with OVERRIDING dropped. */
    List<ColumnValue> values(Statement.Overriding overriding) {
        List<ColumnValue> allowed = new ArrayList<>();
        for (ColumnValue value : new TreeMap<>(values).values()) {
            Column column = ColumnDefaults.stored(scope.analysis.catalog, relation, value.position());
            if (column.isIdentity() && overriding == Statement.Overriding.USER_VALUE) {
                continue;
            }
            boolean always =
                    column.generation() == Column.Generation.IDENTITY_ALWAYS && overriding == Statement.Overriding.NONE;
            if (value.value() != null && (always || column.isGenerated())) {
                SqlException error = new SqlException(
                                SqlState.GENERATED_ALWAYS,
                                current == null
                                        ? "cannot insert a non-DEFAULT value into column \"%s\""
                                        : "column \"%s\" can only be updated to DEFAULT",
                                column.name())
                        .detail(
                                always
                                        ? "Column \"%s\" is an identity column defined as GENERATED ALWAYS."
                                        : "Column \"%s\" is a generated column.",
                                column.name());
                throw always && current == null ? error.hint("Use OVERRIDING SYSTEM VALUE to override.") : error;
            }
            allowed.add(value);
        }
        return allowed;
    }

    int position(Assignment.Target target) {
        int position = relation.position(target.column());
        if (position >= 0) {
            return position;
        }
        if (current != null && Source.Table.SYSTEM_COLUMNS.contains(target.column())) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED, "cannot assign to system column \"%s\"", target.column())
                    .at(target.position());
        }
        throw new SqlException(
                        SqlState.UNDEFINED_COLUMN,
                        "column \"%s\" of relation \"%s\" does not exist",
                        target.column(),
                        relation.name())
                .at(target.position());
    }

    /** A column may be named twice only to assign to parts of it. */
    private int claim(Assignment.Target target) {
        int position = position(target);
        if (assignedWhole.contains(position) || (target.selectors().isEmpty() && values.containsKey(position))) {
            throw current == null
                    ? new SqlException(
                                    SqlState.DUPLICATE_COLUMN,
                                    "column \"%s\" specified more than once",
                                    target.column())
                            .at(target.position())
                    : new SqlException(
                            SqlState.SYNTAX_ERROR, "multiple assignments to same column \"%s\"", target.column());
        }
        if (target.selectors().isEmpty()) {
            assignedWhole.add(position);
        }
        return position;
    }

    private Optional<Expr> valueOrDefault(Expression expression) {
        return expression instanceof Expression.Default ? Optional.empty() : Optional.of(scope.analyze(expression));
    }

    private List<Optional<Expr>> rowFor(int count, Expression source) {
        if (source instanceof Expression.Subquery subquery && subquery.kind() == Expression.SubqueryKind.SCALAR) {
            Expr row = new Subqueries(scope).row(subquery.query(), count);
            List<Field> fields =
                    requireNonNull(scope.analysis.coercions.shapes().fields(row));
            return IntStream.range(0, count)
                    .mapToObj(i -> Optional.of(Coercions.field(row, fields, i)))
                    .toList();
        }
        if (!(source instanceof Expression.Row constructor)) {
            throw new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED,
                            "source for a multiple-column UPDATE item must be a sub-SELECT or ROW() expression")
                    .at(source.position());
        }
        List<Optional<Expr>> row = row(constructor.fields());
        if (row.size() != count) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "number of columns does not match number of values")
                    .at(source.position());
        }
        return row;
    }
}
