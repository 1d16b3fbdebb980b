package io.ingotdb.planner.plan;

import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Grouping;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.Ordering;
import io.ingotdb.catalog.tree.Relational;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.RowLock;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.catalog.tree.Windowing;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A tree of operators. A row is the present values of the variables, so an operator names only what it uses and what it
 * adds: whatever its input defines stays visible above it, except above {@link Aggregate}.
 *
 * <p>A plan can be run as soon as it is built. Optimising gives another plan of the same kinds of node.
 */
public sealed interface Plan extends Relational {
    /** This node with its own expressions rewritten and its inputs replaced. */
    Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs);

    <R> R accept(PlanVisitor<R> visitor);

    @Override
    default Plan map(Rewriter rewriter) {
        return map(rewriter, input -> input.map(rewriter));
    }

    default Plan mapInputs(UnaryOperator<Plan> inputs) {
        return map(expression -> expression, inputs);
    }

    default List<Plan> inputs() {
        List<Plan> inputs = new ArrayList<>(2);
        mapInputs(input -> {
            inputs.add(input);
            return input;
        });
        return inputs;
    }

    /** The ids of the variables that it and the nodes under it define. */
    default BitSet defined() {
        BitSet ids = new BitSet();
        map(new Rewriter() {
            @Override
            public Expr apply(Expr expression) {
                return expression;
            }

            @Override
            public Var define(Var variable) {
                ids.set(variable.id());
                return variable;
            }
        });
        return ids;
    }

    default Plan filter(List<Expr> conditions) {
        return conditions.isEmpty() ? this : new Filter(this, conditions, false);
    }

    default Plan barrier(List<Expr> conditions) {
        return conditions.isEmpty() ? this : new Filter(this, conditions, true);
    }

    default Plan compute(List<Computed> values) {
        return values.isEmpty() ? this : new Compute(this, values);
    }

    /** What a join gives. Of SEMI and ANTI, only the left side's variables are visible. */
    enum JoinKind {
        INNER,
        LEFT,
        FULL,
        SEMI,
        ANTI
    }

    /** Keys that must be equal for rows to join, and which side is put in the hash table. There may be no keys. */
    record Hashing(List<Expr> leftKeys, List<Expr> rightKeys, boolean buildsLeft) {
        Hashing map(Rewriter rewriter) {
            return new Hashing(rewriter.applyAll(leftKeys), rewriter.applyAll(rightKeys), buildsLeft);
        }
    }

    /** A table whose rows a statement locks or changes, with the variable that its scan puts the stored row in. */
    record StoredRows(Source.Table table, Var version) {
        StoredRows map(Rewriter rewriter) {
            rewriter.applyAll(List.of(version, table.rowId(), table.tableOid()));
            return this;
        }
    }

    /** A table of FOR UPDATE. */
    record LockedTable(StoredRows rows, RowLock.Strength strength, RowLock.Waiting waiting) {
        LockedTable map(Rewriter rewriter) {
            return new LockedTable(rows.map(rewriter), strength, waiting);
        }
    }

    /** Reads one stored table, into the variables of that table or of an ancestor. The version, if wanted, gets the stored row itself. */
    record Scan(
            int relation,
            Source.Table table,
            @Nullable Var version,
            @Nullable Access access) implements Plan {
        /** Its access, if that is a stretch of one B-tree. */
        public Access.@Nullable Range index() {
            return access instanceof Access.Range range ? range : null;
        }

        public Scan through(Access newAccess) {
            return new Scan(relation, table, version, newAccess);
        }

        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Scan(
                    relation,
                    table.map(rewriter),
                    version == null ? null : rewriter.define(version),
                    access == null ? null : access.map(rewriter));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.scan(this);
        }
    }

    /** Rows that come from no table: VALUES, functions, a WITH query or a transition table. */
    record Generate(Source.Leaf source) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Generate((Source.Leaf) source.map(rewriter));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.generate(this);
        }
    }

    /** Keeps the rows for which every condition is true, testing them in order. The rows that a barrier drops are secret: no condition from above that could reveal one is tested before it. */
    record Filter(Plan input, List<Expr> conditions, boolean isBarrier) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Filter(inputs.apply(input), rewriter.applyAll(conditions), isBarrier);
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.filter(this);
        }
    }

    /** Adds variables to each row. */
    record Compute(Plan input, List<Computed> values) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Compute(inputs.apply(input), Computed.mapAll(values, rewriter));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.compute(this);
        }
    }

    /** Calls set-returning functions side by side, for a row each time that any of them gives a value. */
    record ExpandSets(Plan input, List<Computed> calls) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new ExpandSets(inputs.apply(input), Computed.mapAll(calls, rewriter));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.expandSets(this);
        }
    }

    /** Joins two inputs. Without hashing it runs the right one for each row of the left, whose variables it may use. */
    record Join(
            JoinKind kind,
            Plan left,
            Plan right,
            List<Expr> conditions,
            @Nullable Hashing hashing) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Join(
                    kind,
                    inputs.apply(left),
                    inputs.apply(right),
                    rewriter.applyAll(conditions),
                    hashing == null ? null : hashing.map(rewriter));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.join(this);
        }
    }

    /** The rows whose keys equal the probes. In a subquery that runs many times, its input is hashed once. */
    record Lookup(Plan input, List<Expr> keys, List<Expr> probes) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Lookup(inputs.apply(input), rewriter.applyAll(keys), rewriter.applyAll(probes));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.lookup(this);
        }
    }

    /**
     * Groups rows.
     *
     * @param presorted an order of the input by some of the keys, which the groups keep
     */
    record Aggregate(Plan input, Grouping grouping, List<Ordering> presorted) implements Plan {
        public Aggregate(Plan input, Grouping grouping) {
            this(input, grouping, List.of());
        }

        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Aggregate(inputs.apply(input), grouping.map(rewriter), Ordering.mapAll(presorted, rewriter));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.aggregate(this);
        }
    }

    /** Computes the calls over one window, and leaves the rows in its order. */
    record Window(Plan input, Windowing window) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Window(inputs.apply(input), window.map(rewriter));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.window(this);
        }
    }

    /**
     * Sorts rows.
     *
     * @param bound a count and perhaps an offset, if only so many rows are wanted
     * @param presorted by how many of the keys the input is in order already
     */
    record Sort(Plan input, List<Ordering> keys, List<Expr> bound, int presorted) implements Plan {
        public Sort(Plan input, List<Ordering> keys) {
            this(input, keys, List.of(), 0);
        }

        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Sort(inputs.apply(input), Ordering.mapAll(keys, rewriter), rewriter.applyAll(bound), presorted);
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.sort(this);
        }
    }

    /** Keeps the first row with each key, in their order. */
    record Distinct(Plan input, List<Expr> keys) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Distinct(inputs.apply(input), rewriter.applyAll(keys));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.distinct(this);
        }
    }

    /** Skips rows and then passes a number of them, and any that tie with the last on the given keys. */
    record Limit(
            Plan input, @Nullable Expr offset, @Nullable Expr count, List<Expr> ties) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Limit(
                    inputs.apply(input),
                    rewriter.applyOptional(offset),
                    rewriter.applyOptional(count),
                    rewriter.applyAll(ties));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.limit(this);
        }
    }

    /** The rows of each input in turn. All of them define the same variables. Partitions that the tests rule out are skipped. */
    record Append(List<Plan> parts, List<PartitionTest> tests) implements Plan {
        public Append(List<Plan> parts) {
            this(parts, List.of());
        }

        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Append(Lists.map(parts, inputs), Lists.map(tests, test -> test.map(rewriter)));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.append(this);
        }
    }

    /** INTERSECT or EXCEPT of two inputs that both define the columns. */
    record Compare(boolean intersect, boolean all, Plan left, Plan right, List<Expr> columns) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Compare(intersect, all, inputs.apply(left), inputs.apply(right), rewriter.applyAll(columns));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.compare(this);
        }
    }

    /** Makes the rows of a WITH query available to the body, under the handle. They are computed once, as they are needed. */
    record With(Var handle, String name, Plan query, List<Expr> columns, boolean writes, Plan body) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new With(
                    rewriter.define(handle),
                    name,
                    inputs.apply(query),
                    rewriter.applyAll(columns),
                    writes,
                    inputs.apply(body));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.with(this);
        }
    }

    /** Runs the step until it gives no rows. Each time, the handle holds the rows of the time before. */
    record Recursion(Var handle, Plan start, Plan step, List<Expr> columns, boolean distinct) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Recursion(
                    rewriter.define(handle),
                    inputs.apply(start),
                    inputs.apply(step),
                    rewriter.applyAll(columns),
                    distinct);
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.recursion(this);
        }
    }

    /** Locks stored rows. If one has changed meanwhile, the conditions are tested and the values computed again. */
    record Lock(Plan input, List<LockedTable> tables, List<Expr> conditions, List<Computed> values) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Lock(
                    inputs.apply(input),
                    Lists.map(tables, table -> table.map(rewriter)),
                    rewriter.applyAll(conditions),
                    Computed.mapAll(values, rewriter));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.lock(this);
        }
    }

    /** Changes a table for each row. The statement's FROM list and RETURNING list are planned below and above it.
     *
     * @param statement its actions give every column that they write a value, and its condition is tested again if a row has changed
     * @param source for MERGE, a variable that is NULL where the source has no row
     */
    record Modify(
            Plan input,
            Modification statement,
            StoredRows rows,
            @Nullable Expr source) implements Plan {
        @Override
        public Plan map(Rewriter rewriter, UnaryOperator<Plan> inputs) {
            return new Modify(
                    inputs.apply(input), statement.map(rewriter), rows.map(rewriter), rewriter.applyOptional(source));
        }

        @Override
        public <R> R accept(PlanVisitor<R> visitor) {
            return visitor.modify(this);
        }
    }
}
