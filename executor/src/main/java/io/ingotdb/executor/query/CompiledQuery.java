package io.ingotdb.executor.query;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.operator.Changes;
import io.ingotdb.executor.operator.PlanCompiler;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.write.Writes;
import io.ingotdb.planner.Planner;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.PlannedStatement;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.storage.Transaction;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A planned and compiled statement. It holds nothing of a session, and any number of threads may run it at once. */
public final class CompiledQuery {
    /** A lock that must be held before the statement starts. */
    public record TableLock(int relation, LockMode mode, boolean isTemporary) {}

    private static final int SMALL_TABLE = 1_000;

    final RowSource root;
    final int[] outputSlots;
    final int changesSlot;
    final PlannedStatement planned;

    private final int slotCount;
    private final Map<Plan, Integer> cursorSlots;
    private final List<TableLock> locks = new ArrayList<>();
    private final boolean changesOrLocksRows;
    private @Nullable Transaction<Catalog> onlyFor;
    private boolean holdsLargeValue;
    private volatile @Nullable Reach reach;

    /** How the plan finds its rows. */
    private enum Reach {
        /** By whole unique keys, or from VALUES. */
        KEYS,
        /** In any way, but only in the tables that it locks. */
        TABLES,
        /** Also in system tables or in the results of functions, whose sizes are not known. */
        ANYWHERE
    }

    CompiledQuery(PlannedStatement planned, ExecutionContext session, PlanCompiler.Observer observer) {

        this.planned = planned;
        PlanCompiler compiler = new PlanCompiler(session, planned.variableCount(), observer);
        List<Var> outputs = Lists.map(planned.columns(), Target::variable);
        root = compiler.compile(planned.plan(), PlanCompiler.plus(new BitSet(), outputs));
        outputSlots = new int[outputs.size()];
        Arrays.setAll(outputSlots, i -> outputs.get(i).id());
        changesSlot = compiler.changesSlot();
        slotCount = compiler.slotCount();
        cursorSlots = compiler.cursorSlots();
        boolean refusesViews =
                session.setting("restrict_nonsystem_relation_kind").contains("view");
        planned.uses().forEach((relation, use) -> {
            if (relation >= CatalogObject.FIRST_USER_OID) {
                if (refusesViews && session.catalog().relation(relation).kind() == Relation.Kind.VIEW) {
                    throw new SqlException(
                            SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                            "access to non-system view \"%s\" is restricted",
                            session.catalog().relation(relation).name());
                }
                locks.add(new TableLock(
                        relation,
                        switch (use) {
                            case READ -> LockMode.ACCESS_SHARE;
                            case LOCK_ROWS -> LockMode.ROW_SHARE;
                            case WRITE -> LockMode.ROW_EXCLUSIVE;
                        },
                        session.catalog().relation(relation).isTemporary()));
            }
        });
        changesOrLocksRows =
                planned.writes() || Lists.any(List.copyOf(planned.uses().values()), use -> use != Planning.Use.READ);
    }

    /** For a statement that no rule applies to. */
    public static CompiledQuery compile(ResolvedStatement statement, ExecutionContext session) {
        return compile(statement, new Planning(new SessionStatistics(session), statement.variableCount()), session);
    }

    static CompiledQuery compile(ResolvedStatement statement, Planning planning, ExecutionContext session) {
        CompiledQuery query = new CompiledQuery(Planner.plan(statement, planning), session, PlanCompiler.Observer.NONE);
        if (planning.context() instanceof SessionStatistics statistics) {
            query.onlyFor = statistics.usedSnapshot() ? session.transaction() : null;
            query.holdsLargeValue = statistics.madeLargeValue();
        }
        return query;
    }

    /** False if it was planned for the snapshot of another transaction. */
    public boolean suits(ExecutionContext session) {
        return onlyFor == null || onlyFor == session.transaction();
    }

    public boolean writes() {
        return planned.writes();
    }

    /** Whether it is worth keeping for other sessions, and safe to. */
    public boolean isShareable() {
        return onlyFor == null && !holdsLargeValue;
    }

    public int slotCount() {
        return slotCount;
    }

    /** Whether it finds rows only by whole unique keys, or in tables so small that no estimate of a condition matters. */
    public boolean suitsAllValues(ExecutionContext session) {
        Reach known = reach;
        if (known == null) {
            known = findReach(session.catalog());
            reach = known;
        }
        return known == Reach.KEYS
                || (known == Reach.TABLES
                        && Lists.all(locks, lock -> session.estimatedRows(lock.relation()) < SMALL_TABLE));
    }

    private Reach findReach(Catalog catalog) {
        List<Plan> plans = new ArrayList<>(List.of(planned.plan()));
        planned.plan().map(Trees.visiting(node -> {
            if (node instanceof Expr.Subquery subquery) {
                plans.add((Plan) subquery.body());
            }
        }));
        if (plans.size() == 1 && readsOnlyByKeys(planned.plan(), catalog)) {
            return Reach.KEYS;
        }
        boolean readsSystemTable = planned.uses().size() > locks.size();
        return readsSystemTable || Lists.any(plans, CompiledQuery::readsFunction) ? Reach.ANYWHERE : Reach.TABLES;
    }

    private static boolean readsFunction(Plan plan) {
        if (plan instanceof Plan.ExpandSets
                || (plan instanceof Plan.Generate rows && rows.source() instanceof Source.Functions)) {
            return true;
        }
        return Lists.any(plan.inputs(), CompiledQuery::readsFunction);
    }

    private static boolean readsOnlyByKeys(Plan plan, Catalog catalog) {
        if (plan instanceof Plan.Scan scan) {
            Access.Range range = scan.index();
            return range != null && range.findsOneRow(catalog.get(range.index(), Index.class));
        }
        return plan instanceof Plan.Generate rows
                ? rows.source() instanceof Source.Values
                : !(plan instanceof Plan.Append)
                        && plan.inputs().stream().allMatch(input -> readsOnlyByKeys(input, catalog));
    }

    public List<TableLock> locks() {
        return locks;
    }

    /** Starts a run with a new snapshot. The caller holds the locks. */
    public QueryRun start(ExecutionContext session, @Nullable Object[] parameters) {
        return start(session, parameters, session.transaction().snapshot());
    }

    public QueryRun start(ExecutionContext session, @Nullable Object[] parameters, Snapshot snapshot) {
        Frame frame = new Frame(session, slotCount, parameters, snapshot);
        if (changesOrLocksRows) {
            frame.slots[changesSlot] = new Changes(new Writes(session));
        }
        return new QueryRun(this, frame);
    }

    /** The id of the row of a stored table that the current row is made from; null if it is from another. */
    @Nullable
    Long rowIdOf(Plan plan, int table, Frame frame) {
        if (plan instanceof Plan.Scan scan) {
            Integer slot = cursorSlots.get(scan);
            return scan.relation() == table && slot != null && frame.slots[slot] instanceof RowCursor cursor
                    ? cursor.rowId()
                    : null;
        } else if (plan instanceof Plan.Lock lock) {
            return lock.tables().stream()
                    .map(locked -> locked.rows().table())
                    .filter(locked -> Integer.valueOf(table)
                            .equals(frame.slots[locked.tableOid().id()]))
                    .map(locked -> (Long) frame.slots[locked.rowId().id()])
                    .findFirst()
                    .orElse(null);
        } else if (plan instanceof Plan.Compute
                || plan instanceof Plan.Filter
                || plan instanceof Plan.Limit
                || plan instanceof Plan.Append) {
            return plan.inputs().stream()
                    .map(input -> rowIdOf(input, table, frame))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
        throw new SqlException(
                SqlState.INVALID_CURSOR_STATE,
                "cursor is not a simply updatable scan of table \"%s\"",
                frame.session.catalog().relation(table).name());
    }
}
