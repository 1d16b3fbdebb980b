package io.ingotdb.system.snapshot;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.DatabaseEntry;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The functions with which a database's owner saves its state, and goes back to it. */
final class SnapshotFunctions {
    private static final long BYTES_PER_SNAPSHOT = 4_096;

    private SnapshotFunctions() {}

    /** Replaces any snapshot of that name. */
    @Builtin(value = "ingot_snapshot(name text) -> void", isVolatile = true)
    static void save(SystemContext session, String name) {
        requireOwner(session);
        session.server()
                .requireRoomToKeep(
                        "snapshots", BYTES_PER_SNAPSHOT * session.savedStates().size());
        session.savedStates().put(name, session.transaction().committedImage());
    }

    @Builtin(value = "ingot_drop_snapshot(name text) -> void", isVolatile = true)
    static void drop(SystemContext session, String name) {
        find(session, name);
        session.savedStates().remove(name);
    }

    @Builtin(value = "ingot_restore(name text) -> void", isVolatile = true)
    static void restore(SystemContext session, String name) {
        DatabaseImage<Catalog> saved = find(session, name);
        session.requireWritable("ingot_restore()");
        new Restorer(session, saved).run();
    }

    @Builtin(
            value =
                    "ingot_changes(name text, OUT relation text, OUT change text, OUT old jsonb, OUT new jsonb) -> SETOF record",
            stable = true)
    static Iterator<@Nullable Object[]> changes(SystemContext session, String name) {
        return new ChangedRows(session, find(session, name)).all().iterator();
    }

    private static DatabaseImage<Catalog> find(SystemContext session, String name) {
        requireOwner(session);
        DatabaseImage<Catalog> saved = session.savedStates().get(name);
        if (saved == null) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "snapshot \"%s\" does not exist", name);
        }
        return saved;
    }

    private static void requireOwner(SystemContext session) {
        session.authority().requireOwner(session.sharedCatalog().get(session.databaseOid(), DatabaseEntry.class));
    }
}
