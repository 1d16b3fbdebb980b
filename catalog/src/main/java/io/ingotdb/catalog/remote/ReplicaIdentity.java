package io.ingotdb.catalog.remote;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Remark;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The columns by which a subscriber finds the row that an UPDATE or DELETE has changed. */
public final class ReplicaIdentity {
    private ReplicaIdentity() {}

    /** The index whose key is the table's identity: its primary key's, or the one that it has named. */
    public static @Nullable Index indexOf(Catalog catalog, Relation table) {
        if (letterOf(catalog, table) == 'd') {
            Constraint key = catalog.primaryKeyConstraint(table.oid());
            return key == null || key.timing() != Constraint.Timing.NOT_DEFERRABLE
                    ? null
                    : catalog.get(key.ownIndex(), Index.class);
        }
        return catalog.members(table.oid(), Index.class).stream()
                .filter(index -> catalog.remark(index.oid(), Address.WHOLE, Remark.Topic.REPLICA_IDENTITY) != null)
                .findAny()
                .orElse(null);
    }

    public static boolean isFull(Catalog catalog, Relation table) {
        return letterOf(catalog, table) == 'f';
    }

    /** As {@code pg_class.relreplident}: default, nothing, full or index. */
    public static char letterOf(Catalog catalog, Relation table) {
        String choice = catalog.remarkText(table.oid(), Address.WHOLE, Remark.Topic.REPLICA_IDENTITY);
        return choice == null ? 'd' : choice.charAt(0);
    }

    /** The positions of its columns; none if the table has no identity. */
    public static List<Integer> columnsOf(Catalog catalog, Relation table) {
        if (isFull(catalog, table)) {
            return table.livePositions();
        }
        Index index = indexOf(catalog, table);
        return index == null ? List.of() : index.keyColumns();
    }

    /** Fails if a publication would send a change of the table that no subscriber could apply. */
    public static void require(Catalog catalog, Relation table, Trigger.Event event) {
        boolean published = false;
        for (Publication publication : Publication.in(catalog)) {
            Relation root = publication.events().contains(event) ? publication.publishedAs(catalog, table) : null;
            String fault = root == null ? null : fault(catalog, table, publication, root);
            if (fault != null) {
                throw new SqlException(
                                SqlState.INVALID_COLUMN_REFERENCE, "cannot %s table \"%s\"", verb(event), table.name())
                        .detail(fault);
            }
            published |= root != null;
        }
        if (published && !isFull(catalog, table) && indexOf(catalog, table) == null) {
            throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "cannot %s table \"%s\" because it does not have a replica identity and publishes %ss",
                            verb(event),
                            table.name(),
                            event.name().toLowerCase(Locale.ROOT))
                    .hint(
                            "To enable %s the table, set REPLICA IDENTITY using ALTER TABLE.",
                            event == Trigger.Event.UPDATE ? "updating" : "deleting from");
        }
    }

    /** A partition and the table that it is published as match their columns by name. */
    private static @Nullable String fault(Catalog catalog, Relation table, Publication publication, Relation root) {
        List<Integer> identity = Lists.map(
                columnsOf(catalog, table),
                position -> root.position(table.column(position).name()));
        PublishedTable entry = publication.allTables() ? null : publication.entryOf(catalog, root);
        if (entry != null
                && entry.filter() != null
                && Trees.freeVariables(entry.filter()).stream().anyMatch(position -> !identity.contains(position))) {
            return "Column used in the publication WHERE expression is not part of the replica identity.";
        } else if (entry != null && !entry.columns().isEmpty()) {
            return !isFull(catalog, table) && entry.columns().containsAll(identity)
                    ? null
                    : "Column list used by the publication does not cover the replica identity.";
        }
        for (int position : identity) {
            Column.Generation generation = root.column(position).generation();
            if (generation == Column.Generation.VIRTUAL
                    || (generation == Column.Generation.STORED && !publication.generatedColumns())) {
                return "Replica identity must not contain unpublished generated columns.";
            }
        }
        return null;
    }

    private static String verb(Trigger.Event event) {
        return event == Trigger.Event.UPDATE ? "update" : "delete from";
    }
}
