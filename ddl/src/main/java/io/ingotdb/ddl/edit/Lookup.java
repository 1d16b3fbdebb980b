package io.ingotdb.ddl.edit;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.planner.resolve.ObjectFinder;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the objects that a definition names, and locks them. */
public final class Lookup extends ObjectFinder {
    private static final Set<SqlState> MISSING = Set.of(
            SqlState.UNDEFINED_TABLE,
            SqlState.UNDEFINED_OBJECT,
            SqlState.UNDEFINED_FUNCTION,
            SqlState.INVALID_SCHEMA_NAME);

    private final Editor editor;

    public Lookup(Editor editor) {
        super(editor.session);
        this.editor = editor;
    }

    /** The result of a search; or null, with a notice, if it finds nothing and IF EXISTS allows that. */
    public <T extends CatalogObject> @Nullable T ifExists(boolean allowed, Supplier<T> search) {
        try {
            return search.get();
        } catch (SqlException e) {
            editor.skipMissing(allowed && MISSING.stream().anyMatch(e::is), e);
            return null;
        }
    }

    /** Finds an object that the session owns, and locks it. While it waits, the name may come to mean another. */
    public <T extends CatalogObject> T owned(LockMode mode, Supplier<T> search) {
        return locked(mode, () -> {
            T found = search.get();
            editor.requireOwner(found);
            return found;
        });
    }

    public <T extends CatalogObject> T locked(LockMode mode, Supplier<T> search) {
        for (T found = search.get(); ; ) {
            editor.tryLock(found, mode);
            T again = search.get();
            if (again.oid() == found.oid()) {
                return again;
            }
            found = again;
        }
    }

    @Override
    public int mappedRole(ObjectName.Member mapping) {
        return switch (mapping.name()) {
            case "current_user", "current_role" -> editor.session.currentRole();
            case "session_user" -> editor.session.sessionRole();
            default -> super.mappedRole(mapping);
        };
    }
}
