package io.ingotdb.system.snapshot;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.functions.json.JsonEncoder;
import io.ingotdb.storage.DatabaseImage;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.name.Identifiers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The rows in which a statement's view of the database differs from a saved state. An old and a new version are the same row if they have
 * the same primary key, or in a table without one the same place. Rows that have been written and are as they were do not count.
 */
final class ChangedRows {
    /** One side of a difference. */
    private record Version(Object identity, Jsonb values) {}

    private final SystemContext session;
    private final DatabaseImage<Catalog> saved;
    private final List<@Nullable Object[]> rows = new ArrayList<>();

    ChangedRows(SystemContext session, DatabaseImage<Catalog> saved) {
        this.session = session;
        this.saved = saved;
    }

    /** Each has the relation's name, the kind of change, and the old and new values. */
    List<@Nullable Object[]> all() {
        Map<Integer, Relation> tables = new TreeMap<>();
        for (Catalog catalog : List.of(saved.catalog(), session.catalog())) {
            catalog.all(Relation.class, each -> each.isStored() && !each.isTemporary())
                    .forEach(table -> tables.put(table.oid(), table));
        }
        for (Relation table : tables.values()) {
            List<Snapshot.Difference> differences = session.activeSnapshot().differencesFrom(saved, table.oid());
            if (!differences.isEmpty()) {
                add(table, differences);
            }
        }
        return rows;
    }

    private void add(Relation table, List<Snapshot.Difference> differences) {
        Catalog catalog = session.catalog().has(table.oid()) ? session.catalog() : saved.catalog();
        session.authority().require(catalog, table, Privilege.SELECT);
        if (session.authority().isSubjectToPolicies(table)) {
            throw Authority.denied(table);
        }
        List<Integer> key = catalog.primaryKey(table.oid());
        List<Version> before = new ArrayList<>();
        List<Version> after = new ArrayList<>();
        for (Snapshot.Difference difference : differences) {
            session.checkInterrupt();
            if (difference.before() != null) {
                before.add(
                        version(saved.catalog().relation(table.oid()), key, difference.rowId(), difference.before()));
            }
            if (difference.after() != null) {
                after.add(version(table, key, difference.rowId(), difference.after()));
            }
        }
        String name =
                session.catalog().has(table.oid()) ? Types.REGCLASS.format(table.oid(), session) : qualified(table);
        Map<Object, Deque<Version>> unmatched = new LinkedHashMap<>();
        for (Version version : without(before, after)) {
            unmatched
                    .computeIfAbsent(version.identity, identity -> new ArrayDeque<>())
                    .add(version);
        }
        for (Version version : without(after, before)) {
            Version old =
                    unmatched.getOrDefault(version.identity, new ArrayDeque<>()).poll();
            rows.add(new @Nullable Object[] {
                name, old == null ? "insert" : "update", old == null ? null : old.values, version.values
            });
        }
        unmatched
                .values()
                .forEach(versions ->
                        versions.forEach(old -> rows.add(new @Nullable Object[] {name, "delete", old.values, null})));
    }

    private String qualified(Relation dropped) {
        return Identifiers.quote(saved.catalog()
                        .get(dropped.header().parent(), Schema.class)
                        .name()) + "." + Identifiers.quote(dropped.name());
    }

    /** Takes away one version for each of the others that has the same values. */
    private static List<Version> without(List<Version> versions, List<Version> others) {
        Map<String, Integer> counts = new HashMap<>();
        others.forEach(other -> counts.merge(other.values.toString(), 1, Integer::sum));
        return Lists.filter(versions, version -> counts.merge(version.values.toString(), -1, Integer::sum) < 0);
    }

    private Version version(Relation table, List<Integer> key, long rowId, @Nullable Object[] row) {
        StringJoiner text = new StringJoiner(",", "{", "}");
        List<String> identity = new ArrayList<>();
        JsonEncoder encoder = new JsonEncoder(session);
        for (int position : table.livePositions()) {
            Column column = table.column(position);
            String value = encoder.encode(column.type(), position < row.length ? row[position] : null, ",");
            text.add(new Jsonb.JsonString(column.name()) + ":" + value);
            if (key.contains(position)) {
                identity.add(value);
            }
        }
        return new Version(key.isEmpty() ? rowId : identity, (Jsonb) Types.JSONB.parse(text.toString(), session));
    }
}
