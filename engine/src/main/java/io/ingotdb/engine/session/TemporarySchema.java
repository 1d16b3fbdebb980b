package io.ingotdb.engine.session;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Privileges;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.access.Grant;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.ddl.ObjectCommands;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.storage.lock.LockTag;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A session's schema for temporary objects. It is made on first use, and is in the catalog like any other. */
final class TemporarySchema implements TransactionalPart {
    private static final int BYTES_PER_OBJECT = 4_096;

    private final Session session;
    private final String name;

    /** Chosen once, and kept if the transaction that made the schema rolls back. */
    private int oid;

    private boolean quiet;

    // The tables that have a commit action, and the catalog in which they were last looked for.
    private List<Relation> found = List.of();
    private @Nullable Catalog searched;

    TemporarySchema(Session session, int pid) {
        this.session = session;
        name = "pg_temp_" + pid;
    }

    String name() {
        return name;
    }

    /** Whether notices should be held back, because the session is dropping objects that nobody asked it to. */
    boolean isQuiet() {
        return quiet;
    }

    boolean wasEverCreated() {
        return oid != 0;
    }

    /** 0 if there is none. */
    int oid() {
        return oid != 0 && session.unwatchedCatalog().find(oid) != null ? oid : 0;
    }

    int require() {
        if (oid() == 0) {
            session.requireWritable("CREATE TABLE");
            oid = oid == 0 ? session.newOid() : oid;
            Schema schema = new Schema(new Header(oid, 0, name, CatalogObject.BOOTSTRAP_ROLE));
            session.transaction().editCatalog(CatalogChange.put(schema));
            // Only this session can name the schema, and any role that it becomes may use it.
            List<Grant> open = Lists.map(
                    Securable.SCHEMA.privileges(),
                    each -> new Grant(Role.PUBLIC, CatalogObject.BOOTSTRAP_ROLE, each, false));
            session.transaction()
                    .editCatalog(CatalogChange.put(
                            new Privileges(new Header(session.newOid(), oid, "", 0), Address.WHOLE, open)));
        }
        int objects = session.catalog().find(Key.of(Key.Space.DEPENDENCY, oid)).size();
        session.engine.requireRoomToKeep("temporary objects", (long) BYTES_PER_OBJECT * objects);
        return oid;
    }

    /** All that it has to undo is in the catalog. */
    @Override
    public Runnable mark() {
        return () -> {};
    }

    @Override
    public void commit(Runnable rest) {
        runCommitActions();
        rest.run();
    }

    @Override
    public void checkPreparable() {
        Catalog own = session.catalog();
        Catalog committed = session.database.store.catalog();
        Predicate<@Nullable CatalogObject> isTemporary =
                object -> object != null && object.header().parent() == oid;
        IntPredicate concerns =
                object -> isTemporary.test(own.find(object)) || isTemporary.test(committed.find(object));
        if (oid != 0
                && (session.transaction().editsAny(concerns)
                        || session.locks.heldByTransaction().objects().stream()
                                .anyMatch(lock -> lock.tag() instanceof LockTag.Relation relation
                                        && concerns.test(relation.id())))) {
            throw TransactionalPart.notPreparable("operated on temporary objects");
        }
    }

    /** Carries out ON COMMIT DROP and ON COMMIT DELETE ROWS. */
    private void runCommitActions() {
        if (oid() == 0) {
            return;
        }
        for (Relation table : tablesWithCommitAction()) {
            if (session.catalog().find(table.oid()) == null) {
                continue;
            }
            if (table.flags().contains(Relation.Flag.DROP_ON_COMMIT)) {
                drop(ObjectKind.TABLE, List.of(name, table.name()));
            } else {
                empty(table);
            }
        }
    }

    private void empty(Relation table) {
        for (Constraint key : session.catalog().foreignKeysTo(table)) {
            Relation referrer = session.catalog().relation(key.header().parent());
            if (!hasCommitAction(referrer)) {
                throw new SqlException(
                                SqlState.FEATURE_NOT_SUPPORTED, "unsupported ON COMMIT and foreign key combination")
                        .detail(
                                "Table \"%s\" references \"%s\", but they do not have the same ON COMMIT setting.",
                                referrer.name(), table.name());
            }
        }
        if (session.transaction().latest().rowCount(table.oid()) > 0) {
            session.transaction().truncateTable(table.oid());
        }
    }

    private static boolean hasCommitAction(Relation table) {
        return table.flags().contains(Relation.Flag.DROP_ON_COMMIT)
                || table.flags().contains(Relation.Flag.DELETE_ROWS_ON_COMMIT);
    }

    /** Drops the temporary schema of this or another session, with all that is in it. */
    void dropSchema(String schemaName) {
        if (session.catalog().schema(schemaName) != null) {
            drop(ObjectKind.SCHEMA, List.of(schemaName));
        }
    }

    private List<Relation> tablesWithCommitAction() {
        Catalog catalog = session.catalog();
        if (catalog != searched) {
            searched = catalog;
            found = catalog.all(Relation.class, table -> table.header().parent() == oid && hasCommitAction(table));
        }
        return found;
    }

    private void drop(ObjectKind kind, List<String> parts) {
        ObjectName object = new ObjectName.Named(new QualifiedName(parts, SqlException.NO_POSITION));
        quiet = true;
        try {
            Definition.Drop drop = new Definition.Drop(kind, List.of(object), true, true, false, false);
            session.runAs(CatalogObject.BOOTSTRAP_ROLE, () -> {
                new ObjectCommands(new Editor(session)).drop(drop);
                return null;
            });
        } finally {
            quiet = false;
        }
    }
}
