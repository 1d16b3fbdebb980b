package io.ingotdb.ddl.index;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Tablespace;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.index.IndexMethod;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.catalog.tree.ComparisonOperator;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Rewriter;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.ddl.column.Columns;
import io.ingotdb.ddl.column.StorageOptions;
import io.ingotdb.ddl.column.StoredExpressions;
import io.ingotdb.ddl.column.Tablespaces;
import io.ingotdb.ddl.edit.Concurrently;
import io.ingotdb.ddl.edit.ConstraintNames;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.executor.write.IndexKeys;
import io.ingotdb.executor.write.Validation;
import io.ingotdb.parser.tree.ConstraintClause;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.IndexElement;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.SortKey;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** CREATE INDEX, and the indexes that partitions have for those of their parents. */
public record Indexes(Editor editor) {
    private static final int MOST_COLUMNS = 32;

    public void create(RelationDefinition.CreateIndex create) {
        Lookup lookup = new Lookup(editor);
        Relation table = lookup.owned(
                create.concurrently() ? Concurrently.MODE : LockMode.SHARE,
                () -> lookup.relation(create.table().name()));
        if (!table.isStored() || table.kind() == Relation.Kind.FOREIGN_TABLE) {
            throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "cannot create index on relation \"%s\"", table.name());
        } else if (create.concurrently() && table.isPartitioned()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "cannot create index on partitioned table \"%s\" concurrently",
                    table.name());
        }
        editor.requireUnused(table, "CREATE INDEX");
        editor.require(editor.catalog().get(table.header().parent(), Schema.class), Privilege.CREATE);

        List<String> included = new ArrayList<>();
        for (IndexElement element : create.include()) {
            if (element.column() == null) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED, "expressions are not supported in included columns");
            }
            included.add(element.column());
        }
        Index index = define(
                table,
                create.method(),
                create.keys(),
                new ConstraintClause.IndexParameters(included, create.options(), create.tablespace()),
                create.where(),
                uniqueness(create.unique(), create.nullsNotDistinct()));
        if (create.name() == null
                || new Naming(editor).claimRelation(table.header().parent(), create.name(), create.ifNotExists())) {
            boolean inSteps = create.concurrently() && !table.isTemporary();
            Index added = add(
                    table,
                    index.withInvalid(inSteps),
                    create.name(),
                    null,
                    create.table().only());
            new Tablespaces(editor).placeNew(added, create.tablespace(), null);
            if (inSteps) {
                Concurrently steps = new Concurrently(editor);
                steps.afterCommit(table.oid(), () -> {
                    steps.lock(table.oid(), LockMode.SHARE);
                    validate(added);
                });
            }
        }
    }

    /** Builds an invalid index. The caller has a lock that keeps writers out. */
    public void validate(Index index) {
        new IndexKeys(editor.put(index.withInvalid(false)), editor.session).build();
    }

    public static Index.Uniqueness uniqueness(boolean unique, boolean nullsNotDistinct) {
        if (nullsNotDistinct) {
            return unique ? Index.Uniqueness.NULLS_NOT_DISTINCT : Index.Uniqueness.NONE_WITH_NULLS_NOT_DISTINCT;
        }
        return unique ? Index.Uniqueness.UNIQUE : Index.Uniqueness.NONE;
    }

    /** An index that has no name yet, and is not in the catalog. */
    public Index define(
            Relation table,
            String method,
            List<IndexElement> keys,
            ConstraintClause.IndexParameters parameters,
            @Nullable Expression where,
            Index.Uniqueness uniqueness) {
        OperatorClasses.checkMethod(
                IndexMethod.named(editor.catalog(), method),
                uniqueness.isUnique(),
                keys.size(),
                !parameters.include().isEmpty());
        if (parameters.tablespace() != null) {
            Tablespace.named(editor.session.sharedCatalog(), parameters.tablespace());
        }
        if (keys.size() + parameters.include().size() > MOST_COLUMNS) {
            throw new SqlException(
                    SqlState.TOO_MANY_COLUMNS, "cannot use more than %s columns in an index", MOST_COLUMNS);
        }
        Expr predicate =
                where == null ? null : editor.analyzer.tableCondition(where, Clause.INDEX_PREDICATE, table, "WHERE");
        if (predicate != null) {
            requireIndexable(predicate, table, "predicate");
        }
        List<Index.Part> parts = new ArrayList<>();
        keys.forEach(key -> parts.add(part(table, method, key, Lists.map(parts, Index.Part::name))));
        return new Index(
                table.header().withName(""),
                table.oid(),
                method,
                List.copyOf(parts),
                Lists.map(parameters.include(), name -> column(table, name)),
                predicate,
                uniqueness,
                OperatorClasses.options(
                        editor.catalog(), method, parts.get(0).expression(), Map.of(), parameters.options(), false),
                0);
    }

    /** Names and builds an index, with the constraint that it carries out if there is one, and does the same in the partitions. */
    public Index add(
            Relation table, Index defined, @Nullable String name, @Nullable Constraint constraint, boolean only) {
        boolean primary = constraint != null && constraint.isPrimaryKey();
        if (primary && !editor.catalog().primaryKey(table.oid()).isEmpty()) {
            throw new SqlException(
                    SqlState.INVALID_TABLE_DEFINITION,
                    "multiple primary keys for table \"%s\" are not allowed",
                    table.name());
        }
        requirePartitionKey(table, defined, constraint);
        List<String> columns = new ArrayList<>(Lists.map(defined.parts(), Index.Part::name));
        defined.included()
                .forEach(position ->
                        columns.add(distinctName(table.column(position).name(), columns)));
        String label = label(constraint);
        Naming naming = new Naming(editor);
        String chosen;
        if (name != null) {
            chosen = name;
        } else {
            chosen = naming.forRelation(table, primary ? List.of() : columns, label, constraint != null);
        }
        naming.claimRelation(table.header().parent(), chosen, false);
        Index index = editor.put(defined.withHeader(editor.header(table.header().parent(), chosen)
                .withOwner(table.header().owner())));
        new IndexKeys(index, editor.session).build();
        if (constraint != null) {
            Constraint.Rule rule = constraint.rule() instanceof Constraint.Exclusion exclusion
                    ? exclusion.on(index.oid(), exclusion.tests())
                    : new Constraint.Unique(primary, index.keyColumns(), index.oid());
            Validation.check(
                    editor.put(constraint
                            .withHeader(editor.header(table.oid(), ConstraintNames.claim(editor, table, chosen)))
                            .withRule(rule)),
                    editor.session);
        }
        if (table.isPartitioned() && !only) {
            editor.children(table).forEach(partition -> propagate(index, partition));
        }
        return index;
    }

    /** Makes a partition's matching index part of its parent's, or else creates one. */
    public void propagate(Index original, Relation partition) {
        editor.lock(partition, LockMode.SHARE);
        for (Index existing : editor.members(partition, Index.class)) {
            if (existing.parent() == 0 && matches(original, existing)) {
                link(existing, original);
                return;
            }
        }
        link(copy(original, partition), original);
    }

    public Index copy(Index original, Relation table) {
        Constraint constraint = constraintOf(original);
        return add(
                table,
                moved(original, table),
                null,
                constraint == null
                        ? null
                        : constraint.withParent(0).withInherited(0).withLocal(true),
                false);
    }

    /** ALTER INDEX ... ATTACH PARTITION. */
    public void attach(Index original, Index index) {
        if (index.parent() == original.oid()) {
            return;
        }
        boolean isFree = index.parent() == 0
                && editor.relation(index.table()).hierarchy().parents().contains(original.table())
                && editor.catalog().members(index.table(), Index.class).stream()
                        .noneMatch(other -> other.parent() == original.oid());
        if (!isFree || !matches(original, index)) {
            throw new SqlException(
                    isFree ? SqlState.INVALID_OBJECT_DEFINITION : SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "cannot attach index \"%s\" as a partition of index \"%s\"",
                    index.name(),
                    original.name());
        }
        link(index, original);
    }

    private @Nullable Constraint constraintOf(Index index) {
        return editor.catalog().constraintOf(index);
    }

    private void link(Index index, Index original) {
        editor.put(index.withParent(original.oid()));
        Constraint own = constraintOf(index);
        Constraint above = constraintOf(original);
        if (own != null && above != null) {
            editor.put(own.withParent(above.oid()).withInherited(1).withLocal(false));
        }
    }

    private boolean matches(Index original, Index index) {
        Index wanted = moved(original, editor.relation(index.table()));
        Function<Index.Part, Object> meaning =
                part -> Arrays.asList(part.expression(), part.collation(), part.operatorClass());
        return wanted.method().equals(index.method())
                && wanted.uniqueness() == index.uniqueness()
                && Lists.map(wanted.parts(), meaning).equals(Lists.map(index.parts(), meaning))
                && wanted.included().equals(index.included())
                && Objects.equals(wanted.predicate(), index.predicate())
                && (constraintOf(original) == null || constraintOf(index) != null);
    }

    private Index moved(Index index, Relation table) {
        Relation from = editor.relation(index.table());
        Rewriter moving = StoredExpressions.moving(from, table);
        return new Index(
                index.header(),
                table.oid(),
                index.method(),
                Lists.map(
                        index.parts(), part -> part.withExpression(moving.apply(part.expression()), part.collation())),
                StoredExpressions.moved(index.included(), from, table),
                moving.applyOptional(index.predicate()),
                index.uniqueness(),
                index.options(),
                0);
    }

    private Index.Part part(Relation table, String method, IndexElement key, List<String> earlierNames) {
        Expr value;
        String name = key.column();
        if (name != null) {
            int position = column(table, name);
            value = table.column(position).variable(position);
        } else {
            value = editor.coercions.typed(
                    editor.analyzer.tableExpression(requireNonNull(key.expression()), Clause.INDEX_EXPRESSION, table));
            name = Analyzer.columnName(key.expression()).replace("?column?", "expr");
        }
        requireIndexable(value, table, "expression");
        Columns.requireStorable(editor, name, value.type());
        Collation collation = key.collation() != null
                ? Columns.collation(editor, value.type(), key.collation())
                : Collations.of(value);
        boolean descending = key.direction() == SortKey.Direction.DESCENDING;
        if (key.direction() != SortKey.Direction.DEFAULT || key.nulls() != SortKey.Nulls.DEFAULT) {
            String options =
                    key.direction() != SortKey.Direction.DEFAULT ? "ASC/DESC options" : "NULLS FIRST/LAST options";
            IndexMethod.named(editor.catalog(), method).require(IndexMethod.Ability.CAN_ORDER, options);
        }
        return new Index.Part(
                distinctName(name, earlierNames),
                value instanceof Expr.Collate collated ? collated.operand() : value,
                collation,
                descending,
                key.nulls() == SortKey.Nulls.DEFAULT ? descending : key.nulls() == SortKey.Nulls.FIRST,
                OperatorClasses.resolve(editor, method, value.type(), key.operatorClass()),
                StorageOptions.ofOperatorClass(key.operatorClassOptions()));
    }

    private static String distinctName(String name, List<String> earlierNames) {
        String unique = name;
        for (int attempt = 1; earlierNames.contains(unique); attempt++) {
            unique = name + attempt;
        }
        return unique;
    }

    private void requireIndexable(Expr value, Relation table, String role) {
        StoredExpressions.requireImmutable(editor, value, "functions in index " + role + " must be marked IMMUTABLE");
        for (int id : Trees.freeVariables(value).stream().toArray()) {
            if (id == Var.STORED_ROW_ID || id == Var.STORED_TABLE_OID) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED, "index creation on system columns is not supported");
            } else if (id < Var.STORED_TABLE_OID && table.column(id).generation() == Column.Generation.VIRTUAL) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED, "indexes on virtual generated columns are not supported");
            }
        }
    }

    private static int column(Relation table, String name) {
        if (table.position(name) < 0) {
            throw Columns.isSystem(name)
                    ? new SqlException(
                            SqlState.FEATURE_NOT_SUPPORTED, "index creation on system columns is not supported")
                    : new SqlException(SqlState.UNDEFINED_COLUMN, "column \"%s\" does not exist", name);
        }
        return table.position(name);
    }

    /** Each partition checks only its own rows, so rows that could conflict must be in the same one. */
    private static void requirePartitionKey(Relation table, Index index, @Nullable Constraint constraint) {
        Hierarchy.PartitionKey key = table.hierarchy().key();
        if (key == null || (!index.isUnique() && constraint == null)) {
            return;
        }
        String kind = keyword(constraint);
        for (Expr part : key.expressions()) {
            if (!(part instanceof Var column)) {
                throw new SqlException(
                                SqlState.FEATURE_NOT_SUPPORTED,
                                "unsupported %s constraint with partition key definition",
                                kind)
                        .detail("%s constraints cannot be used when partition keys include expressions.", kind);
            }
            int place = index.keyColumns().indexOf(column.id());
            if (place < 0
                    || (constraint != null
                            && constraint.rule() instanceof Constraint.Exclusion exclusion
                            && !(exclusion.tests().get(place) instanceof Expr.Comparison test
                                    && test.operator() == ComparisonOperator.EQUAL))) {
                throw new SqlException(
                                SqlState.FEATURE_NOT_SUPPORTED,
                                "%s constraint on partitioned table must include all partitioning columns",
                                kind)
                        .detail(
                                "%s constraint on table \"%s\" lacks column \"%s\" which is part of the partition key.",
                                kind, table.name(), table.column(column.id()).name());
            }
        }
    }

    /** How a generated name ends. */
    private static String label(@Nullable Constraint constraint) {
        if (constraint == null) {
            return "idx";
        } else if (constraint.isPrimaryKey()) {
            return "pkey";
        }
        return constraint.isKey() ? "key" : "excl";
    }

    private static String keyword(@Nullable Constraint constraint) {
        if (constraint != null && constraint.isPrimaryKey()) {
            return "PRIMARY KEY";
        }
        return constraint == null || constraint.isKey() ? "UNIQUE" : "EXCLUDE";
    }
}
