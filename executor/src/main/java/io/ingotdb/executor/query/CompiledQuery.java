package io.ingotdb.executor.query;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.catalog.tree.ResolvedQuery;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.catalog.tree.Select;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Target;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.operator.Changes;
import io.ingotdb.executor.operator.PlanCompiler;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.executor.write.RuleCache;
import io.ingotdb.executor.write.Writes;
import io.ingotdb.planner.Planner;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.PlannedStatement;
import io.ingotdb.planner.plan.Planning;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.storage.Transaction;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A planned and compiled statement. It is good for one session, one version of the catalog, and any number of runs. */
public final class CompiledQuery {
    /** A column of the result. The table is 0 unless it is a plain column of one, at that position. */
    public record OutputColumn(String name, SqlType type, int modifier, int table, int position) {}

    /** A lock that must be held before the statement starts. */
    public record TableLock(int relation, LockMode mode) {}

    final RowSource root;
    final int[] outputSlots;
    final int changesSlot;
    final PlannedStatement planned;

    private final ResolvedStatement statement;
    private final PlanCompiler compiler;
    private final List<TableLock> locks = new ArrayList<>();
    private final @Nullable RuleCache rules;
    private @Nullable Transaction<Catalog> onlyFor;

    CompiledQuery(
            ResolvedStatement statement,
            PlannedStatement planned,
            ExecutionContext session,
            PlanCompiler.Observer observer) {
        this.statement = statement;
        this.planned = planned;
        compiler = new PlanCompiler(session, planned.variableCount(), observer);
        List<Var> outputs = Lists.map(planned.columns(), Target::variable);
        root = compiler.compile(planned.plan(), PlanCompiler.plus(new BitSet(), outputs));
        outputSlots = new int[outputs.size()];
        Arrays.setAll(outputSlots, i -> outputs.get(i).id());
        changesSlot = compiler.changesSlot();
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
                        }));
            }
        });
        rules = planned.writes() || planned.uses().values().stream().anyMatch(use -> use != Planning.Use.READ)
                ? new RuleCache(session)
                : null;
    }

    /** For a statement that no rule applies to. */
    public static CompiledQuery compile(ResolvedStatement statement, ExecutionContext session) {
        return compile(statement, new Planning(new SessionStatistics(session), statement.variableCount()), session);
    }

    static CompiledQuery compile(ResolvedStatement statement, Planning planning, ExecutionContext session) {
        CompiledQuery query =
                new CompiledQuery(statement, Planner.plan(statement, planning), session, PlanCompiler.Observer.NONE);
        if (planning.context() instanceof SessionStatistics statistics && statistics.usedSnapshot()) {
            query.onlyFor = session.transaction();
        }
        return query;
    }

    /** False if it was planned for the snapshot of another transaction. */
    public boolean suits(ExecutionContext session) {
        return onlyFor == null || onlyFor == session.transaction();
    }

    public List<OutputColumn> columns() {
        return Lists.map(planned.columns(), column -> describe(column, statement.query()));
    }

    public List<SqlType> parameterTypes() {
        return statement.parameterTypes();
    }

    public boolean writes() {
        return planned.writes();
    }

    /** Whether every row that it reads is found by the whole of a unique key, or is given in VALUES. */
    public boolean readsOnlyByKeys(Catalog catalog) {
        boolean[] hasSubquery = {false};
        planned.plan().map(Trees.visiting(node -> hasSubquery[0] |= node instanceof Expr.Subquery));
        return !hasSubquery[0] && readsOnlyByKeys(planned.plan(), catalog);
    }

    private static boolean readsOnlyByKeys(Plan plan, Catalog catalog) {
        if (plan instanceof Plan.Scan scan) {
            Index index = scan.index() == null ? null : catalog.get(scan.index().index(), Index.class);
            return index != null
                    && index.isUnique()
                    && index.parts().size()
                            == requireNonNull(scan.index()).equal().size();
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
        Frame frame = new Frame(session, compiler.slotCount(), parameters, snapshot);
        if (rules != null) {
            frame.slots[changesSlot] = new Changes(new Writes(session, rules));
        }
        return new QueryRun(this, frame);
    }

    /** The id of the row of a stored table that the current row is made from; null if it is from another. */
    @Nullable
    Long rowIdOf(Plan plan, int table, Frame frame) {
        if (plan instanceof Plan.Scan scan) {
            return scan.relation() == table && frame.slots[compiler.cursorSlot(scan)] instanceof RowCursor cursor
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

    private static OutputColumn describe(Target column, ResolvedQuery query) {
        Var result = column.variable();
        OutputColumn origin = column.value() instanceof Var variable ? origin(variable, query) : null;
        return new OutputColumn(
                column.name(),
                result.type(),
                result.modifier(),
                origin == null ? 0 : origin.table,
                origin == null ? 0 : origin.position);
    }

    private static @Nullable OutputColumn origin(Var variable, ResolvedQuery query) {
        Modification.Images images = query instanceof Modification change ? change.images() : null;
        for (Source source : query instanceof Select select
                ? select.from()
                : images == null ? List.<Source>of() : List.of(images.result())) {
            for (Source.Leaf leaf : source.leaves()) {
                int position = leaf.binding().columns().indexOf(variable);
                if (position >= 0 && leaf instanceof Source.Table table) {
                    return new OutputColumn("", variable.type(), variable.modifier(), table.relation(), position);
                } else if (position >= 0 && leaf instanceof Source.Derived derived) {
                    return describe(derived.query().targets().get(position), derived.query());
                }
            }
        }
        return null;
    }
}
