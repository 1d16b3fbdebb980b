package io.ingotdb.ddl.edit;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.LargeObject;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependency;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.executor.largeobject.PageWriter;
import io.ingotdb.executor.runtime.DefinitionLog;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.storage.Transaction;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.Notice;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Drops objects together with what depends on them. */
public final class Dropping {
    private static final int MOST_REPORTED = 100;

    private final Editor editor;
    private final Descriptions descriptions;

    /** All that is to go, with the dependency through which it was first reached; none for what the statement names. */
    private final Map<Address, @Nullable Dependency> doomed = new LinkedHashMap<>();

    /** Those of them that go without CASCADE. */
    private final Set<Address> implied = new HashSet<>();

    private Dropping(Editor editor) {
        this.editor = editor;
        descriptions = new Descriptions(editor.session);
    }

    public static void drop(Editor editor, List<Address> targets, boolean cascade) {
        Dropping dropping = new Dropping(editor);
        targets.forEach(target -> dropping.doom(target, null));
        targets.forEach(target -> dropping.requireDroppable(target, targets));
        dropping.report(targets, cascade);
        dropping.log(targets);
        dropping.doomed.keySet().forEach(dropping::remove);
    }

    public static void drop(Editor editor, CatalogObject object, boolean cascade) {
        drop(editor, List.of(Address.of(object.oid())), cascade);
    }

    private void doom(Address address, @Nullable Dependency cause) {
        editor.session.checkInterrupt();
        if (cause == null || cause.kind() != Dependency.Kind.NORMAL) {
            implied.add(address);
        }
        CatalogObject found = editor.catalog().find(address.oid());
        if (found == null
                || doomed.containsKey(address)
                || doomed.containsKey(Address.of(address.oid()))
                || !editor.tryLock(found, LockMode.ACCESS_EXCLUSIVE)) {
            return;
        }
        doomed.put(address, cause);
        CatalogObject object = editor.catalog().get(address.oid(), CatalogObject.class);
        for (Dependency dependency : editor.catalog().dependenciesAround(object)) {
            if (address.contains(dependency.referenced())) {
                doom(dependency.dependent(), dependency);
            } else if (cause != null
                    && address.equals(dependency.dependent())
                    && isPart(dependency)
                    && !isDoomed(dependency.referenced())) {
                implied.add(address);
                doom(dependency.referenced(), cause);
            }
        }
        if (address.isWhole() && object instanceof Relation table && table.isPartition()) {
            editor.catalog().foreignKeysTo(table).stream()
                    .filter(key -> key.parent() == 0)
                    .map(key -> Address.of(key.oid()))
                    .forEach(key -> doom(key, new Dependency(key, address, Dependency.Kind.NORMAL)));
        }
    }

    private static boolean isPart(Dependency dependency) {
        return dependency.kind() == Dependency.Kind.INTERNAL || dependency.kind() == Dependency.Kind.EXTENSION;
    }

    private boolean isDoomed(Address address) {
        return doomed.containsKey(address) || doomed.containsKey(Address.of(address.oid()));
    }

    /** Whether it is a column of a table that is dropped, or the default of a column that is. */
    private boolean goesWithItsHolder(Address address) {
        if (address.isDefault()) {
            return isDoomed(Address.of(address.oid(), address.column()));
        }
        return !address.isWhole() && doomed.containsKey(Address.of(address.oid()));
    }

    private void requireDroppable(Address target, List<Address> targets) {
        if (target.oid() < CatalogObject.FIRST_USER_OID && target.oid() != Schema.PUBLIC) {
            throw new SqlException(
                    SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                    "cannot drop %s because it is required by the database system",
                    descriptions.of(target));
        }
        for (Dependency dependency :
                editor.catalog().dependenciesAround(editor.catalog().get(target.oid(), CatalogObject.class))) {
            boolean staysBehind = isPart(dependency)
                    ? !Lists.any(targets, named -> named.contains(dependency.referenced()))
                    : dependency.kind() == Dependency.Kind.PARTITION && !isDoomed(dependency.referenced());
            if (dependency.dependent().equals(target) && staysBehind) {
                String owner = descriptions.of(dependency.referenced());
                throw new SqlException(
                                SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                                "cannot drop %s because %s requires it",
                                descriptions.ofDropped(target),
                                owner)
                        .hint("You can drop %s instead.", owner);
            }
        }
    }

    private void report(List<Address> targets, boolean cascade) {
        List<String> lines = new ArrayList<>();
        doomed.forEach((address, cause) -> {
            if (cause != null && !implied.contains(address) && !goesWithItsHolder(address)) {
                Address referenced = doomed.containsKey(cause.referenced())
                        ? cause.referenced()
                        : Address.of(cause.referenced().oid());
                String dependent = descriptions.ofDropped(address);
                lines.add(
                        cascade
                                ? "drop cascades to " + dependent
                                : dependent + " depends on " + descriptions.ofDropped(referenced));
            }
        });
        String detail = lines.stream().limit(MOST_REPORTED).collect(Collectors.joining("\n"))
                + (lines.size() > MOST_REPORTED ? "\nand " + (lines.size() - MOST_REPORTED) + " other objects" : "");
        if (lines.isEmpty()) {
            return;
        } else if (!cascade) {
            throw (targets.size() == 1
                            ? new SqlException(
                                    SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                                    "cannot drop %s because other objects depend on it",
                                    descriptions.ofDropped(targets.get(0)))
                            : new SqlException(
                                    SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                                    "cannot drop desired object(s) because other objects depend on them"))
                    .detail("%s", detail)
                    .hint("Use DROP ... CASCADE to drop the dependent objects too.");
        }
        editor.session.notice(
                lines.size() == 1
                        ? Notice.of("%s", detail)
                        : Notice.of("drop cascades to %s other objects", lines.size())
                                .with(ErrorField.DETAIL, detail));
    }

    private void remove(Address address) {
        CatalogObject object = editor.catalog().find(address.oid());
        if (object == null) {
            return;
        } else if (!address.isWhole()) {
            editor.changeColumn(
                    (Relation) object,
                    address.column(),
                    column -> address.isDefault()
                            ? column.withExpression(null)
                            : column.withExpression(null)
                                    .withGeneration(Column.Generation.NONE)
                                    .withNotNull(false)
                                    .withDropped(true));
            return;
        }
        Transaction<Catalog> transaction = editor.session.transaction();
        if (object instanceof Relation table && table.isStored()) {
            editor.requireUnused(table, "DROP TABLE");
            if (table.isPartition()) {
                transaction.lockRelation(table.hierarchy().parents().get(0), LockMode.ACCESS_EXCLUSIVE, true);
            }
            transaction.dropTable(table.oid());
        } else if (object instanceof Index index && index.hasEntries()) {
            transaction.dropIndex(index.oid());
        } else if (object instanceof LargeObject large) {
            new PageWriter(transaction, large.number()).delete();
        } else if (object instanceof Index) {
            transaction.derivedIndexes().drop(object.oid());
        } else if (object instanceof Sequence) {
            transaction.dropSequence(object.oid());
        } else if (object instanceof Constraint constraint
                && constraint.rule() instanceof Constraint.NotNull rule
                && editor.holderOf(constraint) instanceof Relation table) {
            editor.changeColumn(table, rule.column(), column -> column.withNotNull(false));
        }
        editor.remove(object);
    }

    private void log(List<Address> targets) {
        DefinitionLog log = editor.session.definitionLog();
        if (log != null) {
            doomed.forEach((address, cause) -> {
                if (address.isWhole() || !doomed.containsKey(Address.of(address.oid()))) {
                    log.dropped.add(new DefinitionLog.Dropped(
                            editor.catalog(),
                            address,
                            targets.contains(address),
                            cause != null && cause.kind() == Dependency.Kind.NORMAL));
                }
            });
        }
    }
}
