package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.engine.client.ResultColumn;
import io.ingotdb.engine.plan.Plan;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.SessionCommand.DeclareCursor;
import io.ingotdb.parser.tree.SessionCommand.Fetch;
import io.ingotdb.parser.tree.SessionCommand.Scroll;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A session's portals and cursors, which share one set of names. They end with their transaction unless they are held. */
final class Portals implements TransactionalPart {
    private static final int BYTES_PER_PORTAL = 2_048;
    private static final int BYTES_PER_HELD_ROW = 64;

    private final Session session;
    private final Map<String, Portal> byName = new HashMap<>();
    private long created;

    Portals(Session session) {
        this.session = session;
    }

    void add(Portal portal) {
        if (!portal.name.isEmpty() && byName.containsKey(portal.name)) {
            throw new SqlException(SqlState.DUPLICATE_CURSOR, "cursor \"%s\" already exists", portal.name);
        }
        if (!portal.name.isEmpty()) {
            session.engine.requireRoomToKeep("open portals and cursors", (long) BYTES_PER_PORTAL * byName.size());
        }
        portal.ordinal = ++created;
        portal.created = session.activity.statementStart();
        byName.put(portal.name, portal);
    }

    List<SystemContext.CursorStatus> status() {
        return byName.values().stream()
                .filter(each -> !each.name.isEmpty())
                .map(each -> new SystemContext.CursorStatus(
                        each.name,
                        each.prepared.source,
                        each.created,
                        each.holdable,
                        each.binary,
                        each.cursor != null && each.cursor.scrolls))
                .toList();
    }

    @Nullable
    Portal find(String name) {
        return byName.get(name);
    }

    /** The noun is "portal" or "cursor". */
    Portal get(String noun, String name) {
        Portal portal = byName.get(name);
        if (portal == null) {
            throw new SqlException(SqlState.INVALID_CURSOR_NAME, "%s \"%s\" does not exist", noun, name);
        }
        return portal;
    }

    void remove(String name) {
        byName.remove(name);
    }

    void clear() {
        byName.clear();
    }

    Result declare(DeclareCursor declaration, Prepared prepared, @Nullable Object[] parameters) {
        Plan plan = prepared.lockedPlan(session, declaration.query());
        boolean locksRows = plan.locksRows();
        if (plan.writes()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "DECLARE CURSOR must not contain data-modifying statements in WITH");
        } else if (locksRows && (declaration.hold() || declaration.scroll() == Scroll.SCROLL)) {
            throw SqlException.unsupported(
                            declaration.hold()
                                    ? "DECLARE CURSOR WITH HOLD ... FOR UPDATE"
                                    : "DECLARE SCROLL CURSOR ... FOR UPDATE")
                    .detail("%s cursors must be READ ONLY.", declaration.hold() ? "Holdable" : "Scrollable");
        } else if (locksRows && declaration.insensitive()) {
            throw new SqlException(
                            SqlState.INVALID_CURSOR_DEFINITION,
                            "DECLARE INSENSITIVE CURSOR ... FOR UPDATE is not valid")
                    .detail("Insensitive cursors must be READ ONLY.");
        } else if (declaration.hold()) {
            session.identity.requireUnrestricted("create a cursor WITH HOLD");
        } else {
            session.transactions.requireBlock("DECLARE CURSOR");
        }
        Portal portal = new Portal(declaration.name(), prepared, parameters, null);
        portal.plan = plan;
        portal.binary = declaration.binary();
        portal.holdable = declaration.hold();
        portal.cursor = new Cursor(
                QueryResult.start(session, plan, parameters, null),
                declaration.scroll() != Scroll.NO_SCROLL && !locksRows);
        add(portal);
        return StoredResult.of("DECLARE CURSOR");
    }

    Result fetch(Fetch fetch) {
        Portal portal = get("cursor", fetch.cursor());
        Cursor cursor = portal.enter(session);
        List<ResultColumn> columns = cursor.source().columns();
        List<@Nullable Object[]> rows = new ArrayList<>();
        long count;
        if (fetch.move() && fetch.count() == 0 && fetch.direction() != SessionCommand.FetchDirection.ABSOLUTE) {
            count = cursor.isOnRow() ? 1 : 0;
        } else {
            count = cursor.fetch(fetch, row -> {
                if (!fetch.move()) {
                    rows.add(row.copy(requireNonNull(columns).size()));
                }
            });
        }
        portal.busy = false;
        return new StoredResult(
                fetch.move() ? null : columns, rows, (fetch.move() ? "MOVE " : "FETCH ") + count, portal.binary);
    }

    @Nullable
    Long currentRowOf(String name, int table, int tableOfRow) {
        Portal portal = get("cursor", name);
        Cursor cursor = portal.cursor;
        Plan plan = portal.plan;
        if (cursor == null || plan == null) {
            throw invalidState("cursor \"%s\" is not a SELECT query", name);
        } else if (portal.held) {
            throw invalidState("cursor \"%s\" is held from a previous transaction", name);
        }
        Catalog catalog = session.catalog();
        if (plan.reads(table) && !cursor.isOnRow()) {
            throw invalidState("cursor \"%s\" is not positioned on a row", name);
        }
        Long rowId = plan.reads(table) ? cursor.rowIdOf(tableOfRow) : null;
        if (rowId == null
                && (!plan.reads(table)
                        || catalog.descendants(catalog.relation(table)).stream()
                                .allMatch(each -> cursor.rowIdOf(each.oid()) == null))) {
            throw invalidState(
                    "cursor \"%s\" is not a simply updatable scan of table \"%s\"",
                    name, catalog.relation(table).name());
        }
        return rowId;
    }

    /** Whether an open cursor still reads the table, so that it must not be altered or dropped. */
    boolean use(int table) {
        return byName.values().stream()
                .anyMatch(portal -> !portal.held && portal.plan != null && portal.plan.reads(table));
    }

    void hold(String name) {
        Portal portal = get("cursor", name);
        requireNonNull(portal.cursor).materialize();
        portal.holdable = true;
        portal.ordinal = 0;
    }

    @Override
    public Runnable mark() {
        long mark = created;
        return () -> rollbackTo(mark);
    }

    @Override
    public void commit(Runnable rest) {
        prepareCommit();
        rest.run();
    }

    @Override
    public void checkPreparable() {
        if (byName.values().stream().anyMatch(portal -> portal.holdable && !portal.held)) {
            throw TransactionalPart.notPreparable("created a cursor WITH HOLD");
        }
    }

    /** Closes those that were made after the mark. */
    private void rollbackTo(long mark) {
        if (!byName.isEmpty()) {
            byName.values().removeIf(portal -> portal.ordinal > mark);
        }
    }

    /** Runs the holdable cursors to their ends and closes the others, before a commit. */
    private void prepareCommit() {
        if (byName.isEmpty()) {
            return;
        }
        byName.values().removeIf(portal -> !portal.holdable || (portal.busy && !portal.held));
        long rows = 0;
        boolean grows = false;
        for (Portal portal : List.copyOf(byName.values())) {
            rows += requireNonNull(portal.cursor).materialize();
            grows |= !portal.held;
            portal.held = true;
        }
        if (grows && byName.size() > 1) {
            session.engine.requireRoomToKeep("rows in cursors WITH HOLD", BYTES_PER_HELD_ROW * rows);
        }
    }

    private static SqlException invalidState(String message, Object... arguments) {
        return new SqlException(SqlState.INVALID_CURSOR_STATE, message, arguments);
    }

    /** Without a name, all. */
    void close(@Nullable String name) {
        if (name == null) {
            clear();
        } else {
            remove(get("cursor", name).name);
        }
    }
}
