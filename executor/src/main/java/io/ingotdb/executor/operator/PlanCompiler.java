package io.ingotdb.executor.operator;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.expression.ExpressionCompiler;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.frame.Layout;
import io.ingotdb.executor.frame.Memo;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.storage.KeyRange;
import io.ingotdb.storage.RowCursor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a plan from the top down. Each node is told which variables are needed above it, so that scans load, and
 * sorts and hash tables keep, only those.
 */
public final class PlanCompiler implements ExpressionCompiler.Surroundings {
    /** Wraps each operator as it is made. EXPLAIN ANALYZE counts rows that way. */
    public interface Observer {
        Observer NONE = (plan, operator) -> operator;

        RowSource observe(Plan plan, RowSource operator);
    }

    final ExecutionContext session;
    final Catalog catalog;
    final Layout layout;
    final ExpressionCompiler expressions;

    private final Observer observer;
    private final int changesSlot;
    private final IdentityHashMap<Plan, Integer> cursorSlots = new IdentityHashMap<>(4);

    public PlanCompiler(ExecutionContext session, int variableCount, Observer observer) {
        this.session = session;
        this.catalog = session.catalog();
        this.layout = new Layout(variableCount);
        this.expressions = new ExpressionCompiler(session, layout, this);
        this.observer = observer;
        this.changesSlot = layout.newSlot();
    }

    /** Whether every node must have an operator of its own, for the observer to see. */
    boolean isObserved() {
        return observer != Observer.NONE;
    }

    public int slotCount() {
        return layout.size();
    }

    /** The slot in which a run's {@link Changes} must be put, if it locks or changes rows. */
    public int changesSlot() {
        return changesSlot;
    }

    /** The slot that holds a scan's cursor while the scan is on a row. */
    public int cursorSlot(Plan.Scan scan) {
        return cursorSlots.computeIfAbsent(scan, key -> layout.newSlot());
    }

    public Map<Plan, Integer> cursorSlots() {
        return cursorSlots;
    }

    public RowSource compile(Plan plan, BitSet needed) {
        return observer.observe(plan, plan.accept(new NodeCompiler(this, needed)));
    }

    @Override
    public Evaluator variable(Var variable) {
        return new Evaluator.Slot(variable.id());
    }

    @Override
    public Evaluator subquery(Expr.Subquery subquery) {
        return new Subqueries(this, subquery).compile();
    }

    /** Counts, up to a limit, the newest entries in a stretch of an index whose bounds have no variables. It is not recorded as a read. */
    public int countEntries(Access.Range access, int most) {
        IndexRanges index = new IndexRanges(this, access);
        Frame frame = new Frame(
                session, slotCount(), new Object[0], session.transaction().latest());
        int count = 0;
        for (KeyRange range : index.ranges(frame)) {
            for (RowCursor entries = index.scan(frame, range); count < most && entries.next(); ) {
                count++;
            }
        }
        return count;
    }

    /** The value of an expression that has no variables. */
    @Nullable
    Object evaluate(Expr constant) {
        Evaluator evaluator = expressions.compile(constant);
        return evaluator.evaluate(new Frame(session, slotCount(), new Object[0], null));
    }
    /** The given variables and those that some expressions use. */
    public static BitSet plus(BitSet needed, List<? extends Expr> expressions) {
        BitSet all = (BitSet) needed.clone();
        for (Expr expression : expressions) {
            if (expression instanceof Var variable) {
                all.set(variable.id());
            } else if (!(expression instanceof Expr.Constant || expression instanceof Expr.Parameter)) {
                all.or(Trees.freeVariables(expression));
            }
        }
        return all;
    }

    /** The given variables and those that a node itself uses. */
    static BitSet plus(BitSet needed, Plan node) {
        List<Expr> own = new ArrayList<>();
        node.map(
                expression -> {
                    own.add(expression);
                    return expression;
                },
                input -> input);
        return plus(needed, own);
    }

    /** The slots of the needed variables that a plan defines. */
    static int[] kept(Plan plan, BitSet needed) {
        BitSet kept = plan.defined();
        kept.and(needed);
        return kept.stream().toArray();
    }

    static int[] slots(List<? extends Expr> variables) {
        int[] slots = new int[variables.size()];
        Arrays.setAll(slots, i -> ((Var) variables.get(i)).id());
        return slots;
    }

    /** Keeps what is computed from a plan's rows until a variable from outside that it or the expressions use changes. */
    Memo memo(Plan plan, List<? extends Expr> expressions) {
        BitSet inputs = plus(Trees.freeVariables(plan), expressions);
        inputs.andNot(plan.defined());
        return new Memo(layout, inputs);
    }
}
