package io.ingotdb.system.snapshot;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Privileges;
import io.ingotdb.catalog.Role;
import io.ingotdb.catalog.access.Grant;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependency;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.executor.runtime.CatalogChange;
import io.ingotdb.planner.resolve.Descriptions;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.Transaction;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Puts a saved state back, as a part of the session's transaction. Temporary objects belong to their sessions, and stay as they are. */
final class Restorer {
    private final SystemContext session;
    private final DatabaseImage<Catalog> saved;

    Restorer(SystemContext session, DatabaseImage<Catalog> saved) {
        this.session = session;
        this.saved = saved;
    }

    void run() {
        Transaction<Catalog> transaction = session.transaction();
        transaction.lockDatabase();
        Catalog present = session.catalog();
        IntPredicate isTemporary = oid -> isTemporary(present, oid) || isTemporary(saved.catalog(), oid);
        List<CatalogChange> changes = Lists.filter(
                CatalogChange.between(present, saved.catalog()), change -> !isTemporary.test(change.oid()));
        for (CatalogChange change : changes) {
            requireNoTemporaryUser(present, change.oid());
            if (change.object() != null) {
                requireRoles(change.object());
            }
        }
        if (transaction.isStreamed()) {
            new StreamedRestore(session).around(saved, () -> replace(present, isTemporary, changes));
        } else {
            replace(present, isTemporary, changes);
        }
    }

    private void replace(Catalog present, IntPredicate isTemporary, List<CatalogChange> changes) {
        Transaction<Catalog> transaction = session.transaction();
        Editor editor = new Editor(session);
        transaction.restore(saved, isTemporary, oid -> {
            if (present.find(oid) instanceof Relation table) {
                editor.requireUnused(table, "restore");
            }
        });
        changes.forEach(transaction::editCatalog);
    }

    private static boolean isTemporary(Catalog catalog, int oid) {
        CatalogObject object = catalog.find(oid);
        while (object != null && !(object instanceof Schema)) {
            object = catalog.find(object.header().parent());
        }
        return object instanceof Schema schema && schema.isTemporary();
    }

    private void requireNoTemporaryUser(Catalog present, int oid) {
        CatalogObject changed = present.find(oid);
        for (Dependency dependency : changed == null ? List.<Dependency>of() : present.dependenciesAround(changed)) {
            int user = dependency.dependent().oid();
            if (isTemporary(present, user)) {
                Descriptions descriptions = new Descriptions(session);
                throw new SqlException(
                                SqlState.DEPENDENT_OBJECTS_STILL_EXIST,
                                "cannot restore %s because a temporary object depends on it",
                                descriptions.of(requireNonNull(changed)))
                        .detail("That is %s.", descriptions.of(present.get(user, CatalogObject.class)));
            }
        }
    }

    /** Roles belong to the server, and so are not restored. */
    private void requireRoles(CatalogObject object) {
        List<Integer> roles = new ArrayList<>();
        if (object.objectClass().owner() == ObjectClass.Owner.OWN) {
            roles.add(object.header().owner());
        }
        if (object instanceof Privileges privileges) {
            roles.addAll(Lists.map(privileges.grants(), Grant::grantee));
        } else if (object instanceof Policy policy) {
            roles.addAll(policy.roles());
        }
        for (int role : roles) {
            if (role != Role.PUBLIC && !session.sharedCatalog().has(role)) {
                throw new SqlException(
                        SqlState.UNDEFINED_OBJECT,
                        "the snapshot refers to the role with OID %s, which has been dropped",
                        role);
            }
        }
    }
}
