package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.tree.Computed;
import io.ingotdb.catalog.tree.Source;
import io.ingotdb.catalog.tree.Trees;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.KeyShape;
import io.ingotdb.executor.frame.Memo;
import io.ingotdb.executor.frame.RowSource;
import io.ingotdb.planner.optimize.UnusedJoins;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.planner.plan.PlanVisitor;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Makes the operator for one plan node. */
record NodeCompiler(PlanCompiler compiler, BitSet needed) implements PlanVisitor<RowSource> {
    @Override
    public RowSource scan(Plan.Scan node) {
        return TableScan.compile(compiler, node, needed);
    }

    @Override
    public RowSource generate(Plan.Generate node) {
        if (node.source() instanceof Source.Functions functions) {
            return new FunctionScan(compiler, functions);
        }
        int[] columns = PlanCompiler.slots(node.source().binding().columns());
        if (node.source() instanceof Source.Values values) {
            return new ValuesScan(Lists.map(values.rows(), compiler.expressions::compileAll), columns);
        } else if (node.source() instanceof Source.Transition transition) {
            return frame -> Spool.of(frame.session.routines().transitionRows(transition.name()))
                    .read(frame, columns);
        }
        int handle = ((Source.CommonTableScan) node.source()).handle().id();
        return frame -> ((Spool) requireNonNull(frame.slots[handle])).read(frame, columns);
    }

    @Override
    public RowSource filter(Plan.Filter node) {
        RowSource fused = TableScan.fused(compiler, node, needed, null);
        return fused != null
                ? fused
                : new Filtering(input(node.input(), node), compiler.expressions.compileAll(node.conditions()));
    }

    @Override
    public RowSource compute(Plan.Compute node) {
        List<Computed> wanted = new ArrayList<>(node.values());
        wanted.removeIf(each -> !needed.get(each.variable().id()) && !Trees.isVolatile(each.value()));
        RowSource input = compiler.compile(node.input(), PlanCompiler.plus(needed, Lists.map(wanted, Computed::value)));
        return wanted.isEmpty() ? input : new Computing(input, new Computations(compiler, wanted));
    }

    @Override
    public RowSource expandSets(Plan.ExpandSets node) {
        return new SetExpanding(compiler, input(node.input(), node), node.calls());
    }

    @Override
    public RowSource join(Plan.Join node) {
        if (UnusedJoins.isRemovable(compiler.catalog, node, needed)) {
            return compiler.compile(node.left(), needed);
        }
        BitSet below = PlanCompiler.plus(needed, node);
        if (node.hashing() != null) {
            return new HashJoin(compiler, node, node.hashing(), needed);
        }
        RowSource right = compiler.compile(node.right(), below);
        BitSet fromLeft = Trees.freeVariables(node.right());
        fromLeft.or(below);
        return new LoopJoin(
                node.kind(),
                compiler.compile(node.left(), fromLeft),
                right,
                compiler.expressions.compileAll(node.conditions()),
                PlanCompiler.kept(node.right(), needed));
    }

    @Override
    public RowSource lookup(Plan.Lookup node) {
        HashedRows hashed = new HashedRows(compiler, node.input(), node.keys(), needed, false);
        Evaluator[] probes = compiler.expressions.compileAll(node.probes());
        return frame -> hashed.matching(frame, probes);
    }

    @Override
    public RowSource aggregate(Plan.Aggregate node) {
        return new Aggregating(compiler, node, needed);
    }

    @Override
    public RowSource window(Plan.Window node) {
        return new WindowComputing(compiler, node, needed);
    }

    @Override
    public RowSource sort(Plan.Sort node) {
        return new Sorting(compiler, input(node.input(), node), node, PlanCompiler.kept(node.input(), needed));
    }

    @Override
    public RowSource distinct(Plan.Distinct node) {
        return SetOperators.distinct(
                input(node.input(), node), compiler.expressions.compileAll(node.keys()), new KeyShape(node.keys()));
    }

    @Override
    public RowSource limit(Plan.Limit node) {
        return new Limiting(compiler, input(node.input(), node), node);
    }

    @Override
    public RowSource append(Plan.Append node) {
        List<RowSource> parts = Lists.map(node.parts(), part -> compiler.compile(part, needed));
        return node.tests().isEmpty() ? SetOperators.append(parts) : new PartitionChoice(compiler, node, parts);
    }

    @Override
    public RowSource compare(Plan.Compare node) {
        return SetOperators.compare(node, input(node.left(), node), input(node.right(), node));
    }

    @Override
    public RowSource with(Plan.With node) {
        RowSource query = compiler.compile(node.query(), PlanCompiler.plus(new BitSet(), node.columns()));
        RowSource body = compiler.compile(node.body(), needed);
        int[] columns = PlanCompiler.slots(node.columns());
        Memo memo = compiler.memo(node.query(), List.of());
        int changes = compiler.changesSlot();
        return frame -> {
            Spool spool = memo.get(frame, Spool.class, same -> Spool.of(query, columns));
            frame.slots[node.handle().id()] = spool;
            if (node.writes()) {
                Changes.of(frame, changes).beforeFinishing(() -> spool.fill(frame));
            }
            return body.open(frame);
        };
    }

    @Override
    public RowSource recursion(Plan.Recursion node) {
        return new Recursing(node, input(node.start(), node), input(node.step(), node));
    }

    @Override
    public RowSource lock(Plan.Lock node) {
        return new Locking(compiler, node, PlanCompiler.plus(needed, node));
    }

    @Override
    public RowSource modify(Plan.Modify node) {
        return new Modifying(compiler, node, PlanCompiler.plus(needed, node));
    }

    private RowSource input(Plan input, Plan user) {
        return compiler.compile(input, PlanCompiler.plus(needed, user));
    }
}
