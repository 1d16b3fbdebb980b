package io.ingotdb.catalog.tree;

import io.ingotdb.types.Field;
import io.ingotdb.types.collection.Lists;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An item of a FROM list. */
public sealed interface Source {
    Source map(Rewriter rewriter);

    /** The items that it is made of, from left to right. */
    default List<Leaf> leaves() {
        return this instanceof Join join
                ? Stream.concat(join.left.leaves().stream(), join.right.leaves().stream())
                        .toList()
                : List.of((Leaf) this);
    }

    /**
     * What the rest of the query sees of an item: its names as written, its columns and its whole row.
     *
     * @param listsColumns whether the statement gives column aliases, for an item whose own names fill the list otherwise
     */
    record Binding(
            @Nullable String alias, List<String> columnAliases, List<Var> columns, Var row, boolean listsColumns) {
        public Binding(@Nullable String alias, List<String> columnAliases, List<Var> columns, Var row) {
            this(alias, columnAliases, columns, row, false);
        }

        public Binding map(Rewriter rewriter) {
            return new Binding(alias, columnAliases, rewriter.defineAll(columns), rewriter.define(row), listsColumns);
        }
    }

    /** An item that has columns of its own. */
    sealed interface Leaf extends Source {
        Binding binding();
    }

    /** A table or view. It has a variable for each column position, dropped columns included.
     *
     * @param sample for TABLESAMPLE, a call of the method with the row's id, the percentage and any seed
     * @param versions one for each of {@link #VERSION_COLUMNS}; or none, where those cannot be named */
    record Table(
            int relation,
            boolean only,
            Binding binding,
            Var rowId,
            Var tableOid,
            @Nullable Expr sample,
            List<Var> versions)
            implements Leaf {
        /** The system columns that tell which transactions wrote and locked a row. */
        public static final List<String> VERSION_COLUMNS = List.of("xmin", "xmax", "cmin", "cmax");

        public static final List<String> SYSTEM_COLUMNS = Lists.concat(List.of("ctid", "tableoid"), VERSION_COLUMNS);

        public Table(int relation, boolean only, Binding binding, Var rowId, Var tableOid) {
            this(relation, only, binding, rowId, tableOid, null, List.of());
        }

        public @Nullable Var systemColumn(String name) {
            int version = VERSION_COLUMNS.indexOf(name);
            if (version >= 0) {
                return versions.isEmpty() ? null : versions.get(version);
            }
            return switch (name) {
                case "ctid" -> rowId;
                case "tableoid" -> tableOid;
                default -> null;
            };
        }

        /** Whether any of its variables has one of these ids. */
        public boolean isUsedAmong(BitSet ids) {
            boolean[] found = {false};
            map(Trees.renumbering(id -> {
                found[0] |= ids.get(id);
                return id;
            }));
            return found[0];
        }

        public Table withSample(@Nullable Expr newSample) {
            return new Table(relation, only, binding, rowId, tableOid, newSample, versions);
        }

        @Override
        public Table map(Rewriter rewriter) {
            rewriter.refer(relation, binding.columns());
            Binding mapped = binding.map(rewriter);
            return new Table(
                    relation,
                    only,
                    new Binding(
                            mapped.alias,
                            mapped.columnAliases,
                            rewriter.columnsOf(relation, mapped.columns),
                            mapped.row),
                    rewriter.define(rowId),
                    rewriter.define(tableOid),
                    rewriter.applyOptional(sample),
                    rewriter.defineAll(versions));
        }
    }

    /** A subquery. Its columns are the variables of its select list. */
    record Derived(Select query, boolean lateral, Binding binding) implements Leaf {
        @Override
        public Derived map(Rewriter rewriter) {
            return new Derived(query.map(rewriter), lateral, binding.map(rewriter));
        }
    }

    /** A reference to an entry of WITH. */
    record CommonTableScan(Var handle, String name, Binding binding) implements Leaf {
        @Override
        public CommonTableScan map(Rewriter rewriter) {
            return new CommonTableScan((Var) rewriter.apply(handle), name, binding.map(rewriter));
        }
    }

    /** Rows that the caller supplies under a name: a trigger's transition table. */
    record Transition(String name, int relation, Binding binding) implements Leaf {
        @Override
        public Transition map(Rewriter rewriter) {
            return new Transition(name, relation, binding.map(rewriter));
        }
    }

    /** Functions that are called side by side. The last column counts the rows if there is ordinality. */
    record Functions(List<Item> items, boolean ordinality, Binding binding) implements Leaf {
        /**
         * One call.
         *
         * @param fields the fields of its result, each a column unless dropped; null if the result is one column
         * @param declared whether the statement gives the fields in a column definition list
         */
        public record Item(Expr call, @Nullable List<Field> fields, boolean declared) {}

        @Override
        public Functions map(Rewriter rewriter) {
            int first = 0;
            for (Item item : items) {
                if (item.fields != null) {
                    rewriter.referToFields(
                            item.call.type(), item.fields, binding.columns().listIterator(first));
                }
                first += item.fields == null
                        ? 1
                        : (int) item.fields.stream()
                                .filter(field -> !field.dropped())
                                .count();
            }
            return new Functions(
                    Lists.map(items, item -> new Item(rewriter.apply(item.call), item.fields, item.declared)),
                    ordinality,
                    binding.map(rewriter));
        }
    }

    /** The rows of VALUES. */
    record Values(List<List<Expr>> rows, Binding binding) implements Leaf {
        @Override
        public Values map(Rewriter rewriter) {
            return new Values(Lists.map(rows, rewriter::applyAll), binding.map(rewriter));
        }
    }

    /** UNION, INTERSECT or EXCEPT. */
    record SetOperation(SetOperation.Kind kind, boolean all, Branch left, Branch right, Binding binding)
            implements Leaf {
        /** The operation. */
        public enum Kind {
            UNION,
            INTERSECT,
            EXCEPT
        }

        /** One side, with its columns converted to the common types. */
        public record Branch(Select query, List<Expr> columns) {
            Branch map(Rewriter rewriter) {
                return new Branch(query.map(rewriter), rewriter.applyAll(columns));
            }
        }

        @Override
        public SetOperation map(Rewriter rewriter) {
            return new SetOperation(kind, all, left.map(rewriter), right.map(rewriter), binding.map(rewriter));
        }
    }

    /**
     * A join. USING and NATURAL are already spelled out in the condition.
     *
     * @param merged the columns that USING makes of each pair, named by {@code using}
     * @param aliased the join's own columns, if it has an alias: they are variables defined elsewhere
     */
    record Join(
            Join.Kind kind,
            Source left,
            Source right,
            @Nullable Expr condition,
            List<String> using,
            List<Computed> merged,
            @Nullable Binding aliased)
            implements Source {
        /** The kind of join. */
        public enum Kind {
            INNER,
            LEFT,
            RIGHT,
            FULL
        }

        @Override
        public Join map(Rewriter rewriter) {
            return new Join(
                    kind,
                    left.map(rewriter),
                    right.map(rewriter),
                    rewriter.applyOptional(condition),
                    using,
                    Computed.mapAll(merged, rewriter),
                    aliased == null ? null : aliased.map(rewriter));
        }
    }
}
