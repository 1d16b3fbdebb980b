package io.ingotdb.catalog.table;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Dependency.Kind;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.catalog.tree.Expr;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A trigger.
 *
 * @param condition WHEN, in which the OLD row is parameter 0 and the NEW row parameter 1
 * @param deferral null unless it is a constraint trigger
 * @param parent the trigger of a partitioned table that this one is a copy of, or 0
 */
public record Trigger(
        Header header,
        int function,
        List<String> arguments,
        Timing timing,
        Set<Event> events,
        List<Integer> updatedColumns,
        boolean forEachRow,
        @Nullable Expr condition,
        @Nullable String oldTable,
        @Nullable String newTable,
        Constraint.@Nullable Timing deferral,
        Firing firing,
        int parent)
        implements CatalogObject {
    /** When it fires. */
    public enum Timing {
        BEFORE,
        AFTER,
        INSTEAD_OF
    }

    /** What it fires for. */
    public enum Event {
        INSERT,
        DELETE,
        UPDATE,
        TRUNCATE
    }

    /** Under which {@code session_replication_role} it fires. */
    public enum Firing {
        ORIGIN,
        REPLICA,
        ALWAYS,
        DISABLED;

        public boolean appliesUnder(String replicationRole) {
            return this == ALWAYS || this == (replicationRole.equals("replica") ? REPLICA : ORIGIN);
        }
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.TRIGGER;
    }

    @Override
    public void declare(Dependencies needs) {
        int table = header.parent();
        needs.memberOf(table, parent);
        needs.on(function);
        needs.onColumns(table, updatedColumns, Kind.NORMAL);
        needs.onExpression(condition, table, Kind.NORMAL);
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.of(Key.Space.MEMBER, header.parent()));
    }

    @Override
    public Trigger withHeader(Header newHeader) {
        return new Trigger(
                newHeader,
                function,
                arguments,
                timing,
                events,
                updatedColumns,
                forEachRow,
                condition,
                oldTable,
                newTable,
                deferral,
                firing,
                parent);
    }

    public Trigger withFiring(Firing newFiring) {
        return new Trigger(
                header,
                function,
                arguments,
                timing,
                events,
                updatedColumns,
                forEachRow,
                condition,
                oldTable,
                newTable,
                deferral,
                newFiring,
                parent);
    }

    public Trigger withParent(int newParent) {
        return new Trigger(
                header,
                function,
                arguments,
                timing,
                events,
                updatedColumns,
                forEachRow,
                condition,
                oldTable,
                newTable,
                deferral,
                firing,
                newParent);
    }
}
