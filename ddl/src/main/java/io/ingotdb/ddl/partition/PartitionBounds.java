package io.ingotdb.ddl.partition;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Hierarchy.RangeValue;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.PartitionBound;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.planner.deparse.Deparser;
import io.ingotdb.planner.resolve.ModifiedType;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Evaluates the bound of a new partition, and checks that it takes no row that another does. */
public record PartitionBounds(Editor editor) {
    public Hierarchy.PartitionBound define(Relation parent, PartitionBound written, String name) {
        Hierarchy.PartitionKey key = parent.hierarchy().key();
        if (key == null) {
            throw new SqlException(SqlState.INVALID_OBJECT_DEFINITION, "\"%s\" is not partitioned", parent.name());
        }
        Hierarchy.PartitionBound bound = evaluate(parent, key, written);
        if (bound instanceof Hierarchy.RangeBound range && compare(key, range.lower(), range.upper()) >= 0) {
            throw new SqlException(
                            SqlState.INVALID_OBJECT_DEFINITION,
                            "empty range bound specified for partition \"%s\"",
                            name)
                    .at(written.position());
        }
        for (Relation sibling : editor.children(parent)) {
            Hierarchy.PartitionBound other = requireNonNull(sibling.hierarchy().bound());
            if (other.getClass() == bound.getClass() && overlap(key, bound, other)) {
                throw new SqlException(
                                SqlState.INVALID_OBJECT_DEFINITION,
                                bound instanceof Hierarchy.DefaultBound
                                        ? "partition \"%s\" conflicts with existing default partition \"%s\""
                                        : "partition \"%s\" would overlap partition \"%s\"",
                                name,
                                sibling.name())
                        .at(written.position());
            }
        }
        return bound;
    }

    private Hierarchy.PartitionBound evaluate(Relation parent, Hierarchy.PartitionKey key, PartitionBound written) {
        Hierarchy.Strategy strategy = key.strategy();
        if (written instanceof PartitionBound.Default) {
            if (strategy == Hierarchy.Strategy.HASH) {
                throw new SqlException(
                        SqlState.INVALID_TABLE_DEFINITION, "a hash-partitioned table may not have a default partition");
            }
            return new Hierarchy.DefaultBound();
        } else if (written instanceof PartitionBound.In list && strategy == Hierarchy.Strategy.LIST) {
            return new Hierarchy.ListBound(list.values().stream()
                    .map(value -> constant(parent, key.expressions().get(0), value))
                    .distinct()
                    .toList());
        } else if (written instanceof PartitionBound.Range range && strategy == Hierarchy.Strategy.RANGE) {
            requireWholeKey(key, range.from(), "FROM");
            requireWholeKey(key, range.to(), "TO");
            return new Hierarchy.RangeBound(end(parent, key, range.from()), end(parent, key, range.to()));
        } else if (written instanceof PartitionBound.Hash hash && strategy == Hierarchy.Strategy.HASH) {
            if (hash.modulus() <= 0 || hash.remainder() >= hash.modulus()) {
                throw new SqlException(
                        SqlState.INVALID_TABLE_DEFINITION,
                        hash.modulus() <= 0
                                ? "modulus for hash partition must be an integer value greater than zero"
                                : "remainder for hash partition must be less than modulus");
            }
            return new Hierarchy.HashBound(hash.modulus(), hash.remainder());
        }
        throw new SqlException(
                        SqlState.INVALID_TABLE_DEFINITION,
                        "invalid bound specification for a %s partition",
                        strategy.name().toLowerCase(Locale.ROOT))
                .at(written.position());
    }

    private static void requireWholeKey(Hierarchy.PartitionKey key, List<Expression> written, String keyword) {
        if (written.size() != key.expressions().size()) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "%s must specify exactly one value per partitioning column",
                    keyword);
        }
    }

    private List<RangeValue> end(Relation parent, Hierarchy.PartitionKey key, List<Expression> written) {
        List<RangeValue> values = new ArrayList<>();
        int earlier = 0;
        for (Expression each : written) {
            Expr part = key.expressions().get(values.size());
            String word =
                    each instanceof Expression.ColumnReference reference ? String.join(".", reference.parts()) : "";
            int infinity;
            if (word.equals("minvalue")) {
                infinity = -1;
            } else if (word.equals("maxvalue")) {
                infinity = 1;
            } else {
                infinity = 0;
            }
            Object value = infinity != 0 ? null : constant(parent, part, each).value();
            if (infinity == 0 && value == null) {
                throw new SqlException(SqlState.INVALID_OBJECT_DEFINITION, "cannot specify NULL in range bound");
            } else if (earlier != 0 && infinity != earlier) {
                throw new SqlException(
                                SqlState.DATATYPE_MISMATCH,
                                "every bound following %1$s must also be %1$s",
                                earlier < 0 ? "MINVALUE" : "MAXVALUE")
                        .at(each.position());
            }
            earlier = infinity;
            values.add(new RangeValue(infinity, value, part.type()));
        }
        return List.copyOf(values);
    }

    private Expr.Constant constant(Relation parent, Expr part, Expression written) {
        Expr value = editor.coercions.assignable(
                editor.analyzer.expression(written, Clause.PARTITION_BOUND), ModifiedType.of(part));
        if (value == null) {
            throw new SqlException(
                            SqlState.DATATYPE_MISMATCH,
                            "specified value cannot be cast to type %s for column \"%s\"",
                            editor.types.describe(part.type()),
                            Deparser.expression(editor.session, part, parent, true))
                    .at(written.position());
        }
        return new Expr.Constant(part.type(), part.modifier(), RowExpression.valueOf(value, editor.session));
    }

    private boolean overlap(
            Hierarchy.PartitionKey key, Hierarchy.PartitionBound first, Hierarchy.PartitionBound second) {
        if (first instanceof Hierarchy.ListBound one && second instanceof Hierarchy.ListBound other) {
            Comparator<@Nullable Object> order = Comparator.nullsLast(order(key, 0));
            return one.values().stream()
                    .anyMatch(value -> other.values().stream()
                            .anyMatch(taken -> order.compare(value.value(), taken.value()) == 0));
        } else if (first instanceof Hierarchy.RangeBound one && second instanceof Hierarchy.RangeBound other) {
            return compare(key, one.lower(), other.upper()) < 0 && compare(key, other.lower(), one.upper()) < 0;
        } else if (first instanceof Hierarchy.HashBound one && second instanceof Hierarchy.HashBound other) {
            int smaller = Math.min(one.modulus(), other.modulus());
            if (Math.max(one.modulus(), other.modulus()) % smaller != 0) {
                throw new SqlException(
                        SqlState.INVALID_OBJECT_DEFINITION,
                        "every hash partition modulus must be a factor of the next larger modulus");
            }
            return one.remainder() % smaller == other.remainder() % smaller;
        }
        return true;
    }

    private int compare(Hierarchy.PartitionKey key, List<RangeValue> first, List<RangeValue> second) {
        int order = 0;
        for (int i = 0; i < first.size() && order == 0; i++) {
            Object one = first.get(i).value();
            Object other = second.get(i).value();
            order = one == null || other == null
                    ? first.get(i).infinity() - second.get(i).infinity()
                    : order(key, i).compare(one, other);
        }
        return order;
    }

    private Comparator<Object> order(Hierarchy.PartitionKey key, int place) {
        Expr part = key.expressions().get(place);
        return editor.catalog().order(part.type(), Collations.of(part));
    }
}
