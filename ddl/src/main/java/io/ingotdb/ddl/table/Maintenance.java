package io.ingotdb.ddl.table;

import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.remote.Publication;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.table.Statistics;
import io.ingotdb.ddl.edit.Concurrently;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.ddl.edit.Lookup;
import io.ingotdb.ddl.edit.Naming;
import io.ingotdb.ddl.edit.OptionList;
import io.ingotdb.ddl.index.Indexes;
import io.ingotdb.ddl.sequence.Sequences;
import io.ingotdb.executor.write.IndexKeys;
import io.ingotdb.executor.write.TableRewrite;
import io.ingotdb.executor.write.Truncation;
import io.ingotdb.parser.tree.FromItem;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.parser.tree.TableReference;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.analysis.Clause;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.storage.stream.Event;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** TRUNCATE, and the commands that tune a table without changing any result: REINDEX, CLUSTER and CREATE STATISTICS. */
public record Maintenance(Editor editor) {
    public void truncate(RelationDefinition.Truncate truncate) {
        Lookup lookup = new Lookup(editor);
        Map<Integer, Relation> tables = new LinkedHashMap<>();
        for (TableReference reference : truncate.tables()) {
            Relation table =
                    lookup.locked(LockMode.ACCESS_EXCLUSIVE, () -> truncatable(lookup.table(reference.name())));
            if (reference.only() && table.isPartitioned()) {
                throw new SqlException(SqlState.WRONG_OBJECT_TYPE, "cannot truncate only a partitioned table")
                        .hint("Do not specify the ONLY keyword, or use TRUNCATE ONLY on the partitions directly.");
            }
            (reference.only() ? List.of(table) : editor.catalog().descendants(table, this::isTruncatedWithParent))
                    .forEach(each -> tables.put(each.oid(), each));
        }
        for (Deque<Relation> waiting = new ArrayDeque<>(tables.values()); !waiting.isEmpty(); ) {
            Relation table = waiting.remove();
            editor.lock(table, LockMode.ACCESS_EXCLUSIVE);
            editor.requireUnused(table, "TRUNCATE");
            for (Constraint key : editor.catalog().foreignKeysTo(table)) {
                Relation referrer = editor.relation(key.header().parent());
                if (tables.putIfAbsent(referrer.oid(), referrer) != null) {
                    continue;
                } else if (!truncate.cascade()) {
                    throw new SqlException(
                                    SqlState.FEATURE_NOT_SUPPORTED,
                                    "cannot truncate a table referenced in a foreign key constraint")
                            .detail("Table \"%s\" references \"%s\".", referrer.name(), table.name())
                            .hint(
                                    "Truncate table \"%s\" at the same time, or use TRUNCATE ... CASCADE.",
                                    referrer.name());
                }
                editor.notice("truncate cascades to table \"%s\"", referrer.name());
                waiting.add(truncatable(referrer));
            }
        }
        Truncation.fire(
                List.copyOf(tables.values()), editor.session, () -> empty(List.copyOf(tables.values()), truncate));
    }

    private void empty(List<Relation> tables, RelationDefinition.Truncate truncate) {
        for (Relation table : tables) {
            editor.session.transaction().truncateTable(table.oid());
            if (truncate.restartIdentity()) {
                editor.members(table, Sequence.class).forEach(new Sequences(editor)::restart);
            }
        }
        List<Integer> publishable = Lists.map(Lists.filter(tables, Publication::canHave), Relation::oid);
        if (!publishable.isEmpty()) {
            editor.session.transaction().stream(
                    new Event.Truncation(publishable, truncate.cascade(), truncate.restartIdentity()));
        }
    }

    /** A valid B-tree is never out of step with its table, so it is left alone. A derived index loses its stale entries. The locks are PostgreSQL's. */
    public void reindex(RelationDefinition.Reindex reindex) {
        Lookup lookup = new Lookup(editor);
        QualifiedName name = reindex.name();
        boolean concurrently = new OptionList(reindex.options()).isOn("concurrently", false);
        LockMode mode = concurrently ? Concurrently.MODE : LockMode.SHARE;
        boolean ofDatabase = reindex.target() == RelationDefinition.ReindexTarget.DATABASE
                || reindex.target() == RelationDefinition.ReindexTarget.SYSTEM;
        if (concurrently && reindex.target() == RelationDefinition.ReindexTarget.SYSTEM) {
            throw concurrentCatalogs();
        } else if (ofDatabase && name != null && !name.name().equals(editor.session.databaseName())) {
            throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "can only reindex the currently open database");
        } else if (name != null && reindex.target() == RelationDefinition.ReindexTarget.SCHEMA) {
            Schema schema = editor.catalog().schema(name.name());
            if (schema == null || !editor.session.authority().actsAs(Role.MAINTAIN)) {
                editor.requireOwner(lookup.schema(name.name()));
            }
        } else if (name != null && reindex.target() == RelationDefinition.ReindexTarget.INDEX) {
            Index index = (Index)
                    lookup.locked(mode, () -> maintainable(Lookup.ofKind(lookup.anyRelation(name), ObjectKind.INDEX)));
            Constraint constraint = editor.catalog().constraintOf(index);
            if (concurrently && constraint != null && constraint.rule() instanceof Constraint.Exclusion) {
                throw new SqlException(
                        SqlState.FEATURE_NOT_SUPPORTED,
                        "concurrent index creation for exclusion constraints is not supported");
            }
            checkReindexable(editor.relation(index.table()), "REINDEX INDEX", concurrently);
            rebuild(index.table(), List.of(index), concurrently);
        } else if (name != null && reindex.target() == RelationDefinition.ReindexTarget.TABLE) {
            Relation table = lookup.locked(mode, () -> maintainable(lookup.relation(name)));
            checkReindexable(table, "REINDEX TABLE", concurrently);
            rebuild(table.oid(), concurrently ? List.of() : editor.members(table, Index.class), concurrently);
        }
    }

    private void checkReindexable(Relation table, String command, boolean concurrently) {
        if (concurrently && table.kind() == Relation.Kind.SYSTEM) {
            throw concurrentCatalogs();
        } else if (table.isPartitioned()) {
            editor.session.refuseInTransactionBlock(command);
        }
    }

    private static SqlException concurrentCatalogs() {
        return new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "cannot reindex system catalogs concurrently");
    }

    private <T extends CatalogObject> T maintainable(T object) {
        editor.require(editor.holderOf(object), Privilege.MAINTAIN);
        return object;
    }

    private void rebuild(int table, List<Index> indexes, boolean concurrently) {
        Concurrently steps = new Concurrently(editor);
        if (concurrently) {
            // PostgreSQL waits for writers to build and to validate, and for readers to retire and to drop the old
            // index.
            List.of(LockMode.SHARE, LockMode.SHARE, LockMode.ACCESS_EXCLUSIVE, LockMode.ACCESS_EXCLUSIVE)
                    .forEach(mode -> steps.awaitUsers(table, mode));
        }
        for (Index index : indexes) {
            editor.remark(index.oid(), Address.WHOLE, Remark.Topic.NOT_VALID, null);
            editor.remark(index.oid(), Address.WHOLE, Remark.Topic.NOT_READY, null);
            if (index.invalid()) {
                steps.lock(table, LockMode.SHARE);
                new Indexes(editor).validate(index);
            } else if (index.isDerived()) {
                new IndexKeys(index, editor.session).build();
            }
        }
    }

    /** Rewrites a table in the order of an index. */
    public void cluster(RelationDefinition.Cluster cluster) {
        QualifiedName name = cluster.table();
        if (name == null) {

            return;
        }
        Lookup lookup = new Lookup(editor);
        Relation table = lookup.locked(LockMode.ACCESS_EXCLUSIVE, () -> lookup.relation(name));
        editor.require(table, Privilege.MAINTAIN);
        editor.requireUnused(table, "CLUSTER");
        if (cluster.index() != null) {
            markIndex(table, cluster.index(), Remark.Topic.CLUSTERED);
        }
        Index index = editor.members(table, Index.class).stream()
                .filter(each -> editor.catalog().remark(each.oid(), Address.WHOLE, Remark.Topic.CLUSTERED) != null)
                .findAny()
                .orElseThrow(() -> new SqlException(
                        SqlState.UNDEFINED_OBJECT,
                        "there is no previously clustered index for table \"%s\"",
                        table.name()));
        if (index.predicate() != null) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "cannot cluster on partial index \"%s\"", index.name());
        } else if (index.method().equals("btree")) {
            TableRewrite.inOrderOf(index, editor.session);
        } else if (!index.method().equals("gist")) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "cannot cluster on index \"%s\" because access method does not support clustering",
                    index.name());
        }
    }

    public void createStatistics(RelationDefinition.CreateStatistics create) {
        if (create.from().size() != 1 || !(create.from().get(0) instanceof FromItem.Table source)) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "only a single relation is allowed in CREATE STATISTICS");
        }
        Lookup lookup = new Lookup(editor);
        Relation table = lookup.owned(LockMode.SHARE_UPDATE_EXCLUSIVE, () -> lookup.relation(source.name()));
        int schema = create.name() == null ? table.header().parent() : new Naming(editor).schemaFor(create.name());
        Predicate<String> isTaken = name -> !editor.catalog()
                .find(new Key(Key.Space.STATISTICS, schema, name))
                .isEmpty();
        String name = create.name() != null
                ? create.name().name()
                : Naming.choose(table.name(), Lists.map(create.expressions(), Analyzer::columnName), "stat", isTaken);
        if (isTaken.test(name)) {
            editor.skipDuplicate(
                    create.ifNotExists(),
                    new SqlException(SqlState.DUPLICATE_OBJECT, "statistics object \"%s\" already exists", name));
        } else {
            editor.put(new Statistics(
                    editor.header(schema, name),
                    table.oid(),
                    create.kinds(),
                    Lists.map(
                            create.expressions(),
                            each -> editor.analyzer.tableExpression(each, Clause.INDEX_EXPRESSION, table))));
        }
    }

    /** The index must tell any two rows apart, at all times. */
    void markReplicaIdentity(Relation table, @Nullable String name) {
        if (name != null) {
            Index index = new Lookup(editor).member(table, ObjectKind.INDEX, Index.class, name);
            Constraint constraint = editor.catalog().constraintOf(index);
            if (!editor.catalog().isKey(index)) {
                throw unfitIdentity(SqlState.WRONG_OBJECT_TYPE, "non-unique", index);
            } else if (constraint != null && constraint.timing() != Constraint.Timing.NOT_DEFERRABLE) {
                throw unfitIdentity(SqlState.FEATURE_NOT_SUPPORTED, "non-immediate", index);
            } else if (index.keyColumns().contains(-1)) {
                throw unfitIdentity(SqlState.FEATURE_NOT_SUPPORTED, "expression", index);
            } else if (index.predicate() != null) {
                throw unfitIdentity(SqlState.FEATURE_NOT_SUPPORTED, "partial", index);
            }
            for (int position : index.keyColumns()) {
                if (!table.column(position).notNull()) {
                    throw new SqlException(
                            SqlState.WRONG_OBJECT_TYPE,
                            "index \"%s\" cannot be used as replica identity because column \"%s\" is nullable",
                            name,
                            table.column(position).name());
                }
            }
        }
        markIndex(table, name, Remark.Topic.REPLICA_IDENTITY);
    }

    private static SqlException unfitIdentity(SqlState state, String kind, Index index) {
        return new SqlException(state, "cannot use %s index \"%s\" as replica identity", kind, index.name());
    }

    /** Puts a remark on one index of a table, or with no name on none. */
    void markIndex(Relation table, @Nullable String name, Remark.Topic topic) {
        if (name != null) {
            new Lookup(editor).member(table, ObjectKind.INDEX, Index.class, name);
        }
        editor.members(table, Index.class)
                .forEach(index -> editor.remark(
                        index.oid(), Address.WHOLE, topic, index.name().equals(name) ? "t" : null));
    }

    private Relation truncatable(Relation table) {
        if (table.oid() < CatalogObject.FIRST_USER_OID) {
            editor.requireOwner(table);
        }
        editor.require(table, Privilege.TRUNCATE);
        return table;
    }

    /** The planner samples rows, so the target changes nothing. */
    public void alterStatistics(RelationDefinition.AlterStatistics alter) {
        Lookup lookup = new Lookup(editor);
        lookup.ifExists(
                alter.ifExists(),
                () -> lookup.owned(
                        LockMode.EXCLUSIVE,
                        () -> lookup.find(ObjectKind.STATISTICS, new ObjectName.Named(alter.name()))));
    }

    private boolean isTruncatedWithParent(Relation child) {
        return !child.isBeingDetached()
                && (!child.isTemporary() || child.header().parent() == editor.session.temporarySchema());
    }
}
