package io.ingotdb.executor.query;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Column;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.catalog.tree.Var;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.operator.PlanCompiler;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.planner.plan.Access;
import io.ingotdb.planner.plan.PlanningContext;
import io.ingotdb.planner.resolve.AnalysisContext;
import io.ingotdb.storage.IsolationLevel;
import io.ingotdb.storage.KeyRange;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.storage.Snapshot;
import io.ingotdb.storage.Transaction;
import io.ingotdb.types.SqlException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells the planner about a session's settings and data. Samples are spread evenly over a table's row ids. */
public final class SessionStatistics implements PlanningContext {
    private static final int SAMPLE_SIZE = 400;
    private static final int NEIGHBOURS = 200;
    private static final int PROBED_KEYS = 7;
    private static final int LARGE_VALUE = 1_000;

    private final ExecutionContext session;
    private boolean usedSnapshot;
    private boolean madeLargeValue;
    private final Map<Integer, List<@Nullable Object[]>> samples = new HashMap<>();

    public SessionStatistics(ExecutionContext session) {
        this.session = session;
    }

    @Override
    public AnalysisContext analysis() {
        return session;
    }

    @Override
    public Authority authority() {
        return session.authority();
    }

    @Override
    public Authority authorityOf(int role) {
        return role == session.currentRole() ? authority() : session.authorityOf(role);
    }

    @Override
    public @Nullable Object evaluate(Expr constant) {
        Object value = RowExpression.valueOf(constant, session);
        if (value != null && constant instanceof Expr.Call && constant.type().length() < 0 && !madeLargeValue) {
            madeLargeValue = constant.type().format(value, session).length() > LARGE_VALUE;
        }
        return value;
    }

    /** Whether a function has given a constant that may be far larger than the statement's text. */
    boolean madeLargeValue() {
        return madeLargeValue;
    }

    @Override
    public long rowCount(int table) {
        return session.estimatedRows(table);
    }

    @Override
    public double fractionMatching(int table, Expr condition) {
        List<@Nullable Object[]> sample = sample(table);
        try {
            RowExpression.Bound test = RowExpression.compile(condition, session).bind(session, table);
            // If no row matches, half a row is taken to.
            return sample.isEmpty()
                    ? Double.NaN
                    : Math.max(0.5, (double) sample.stream()
                                    .filter(row -> Boolean.TRUE.equals(test.evaluate(row)))
                                    .count())
                            / sample.size();
        } catch (SqlException e) {
            // The statement will raise the error itself, if it gets to such a row.
            return Double.NaN;
        }
    }

    @Override
    public double countEntries(Access.Range range, int most) {
        try {
            return new PlanCompiler(session, 0, PlanCompiler.Observer.NONE).countEntries(range, most);
        } catch (SqlException e) {
            // The statement will raise the error itself, if it gets to the scan.
            return Double.NaN;
        }
    }

    /** Haas and Stokes's estimate: the more values the sample has only once, the more there are that it missed. */
    @Override
    public double distinctValues(int table, int position) {
        Column column = session.catalog().relation(table).column(position);
        List<@Nullable Object[]> sample = sample(table);
        Map<Integer, Long> counts = sample.stream()
                .collect(Collectors.groupingBy(
                        row -> position < row.length
                                        && row[position] != null
                                        && column.type().hasEquality()
                                ? column.type().hash(requireNonNull(row[position]))
                                : 0,
                        Collectors.counting()));
        double singles =
                (double) counts.values().stream().filter(count -> count == 1).count();
        double rows = (double) Math.max(1, rowCount(table));
        double estimate =
                sample.size() * (double) counts.size() / (sample.size() - singles + singles * sample.size() / rows);
        if (sample.isEmpty()) {
            return 1;
        }
        return estimate < SAMPLE_SIZE
                ? estimate
                : Math.min(estimate, rows / Math.max(runLength(table, position), rowsPerKey(table, position)));
    }
    /** How many rows in a row have the same value, on average. Rows that are far apart cannot show that. */
    private double runLength(int table, int position) {
        int rows = 1;
        int runs = 1;
        Object previous = null;
        for (RowCursor cursor = session.transaction().latest().scan(table);
                rows < NEIGHBOURS && cursor.next();
                rows++) {
            Object value = position < cursor.row().length ? cursor.row()[position] : null;
            runs += value != null && value.equals(previous) ? 0 : 1;
            previous = value;
        }
        return (double) rows / runs;
    }
    /** The median number of rows that an index which starts with the column has for some of the sampled values; 1 if there is no such index. */
    private double rowsPerKey(int table, int position) {
        Snapshot latest = session.transaction().latest();
        Index index = session.catalog().members(table, Index.class).stream()
                .filter(each -> each.hasEntries()
                        && each.predicate() == null
                        && each.parts().get(0).expression() instanceof Var first
                        && first.id() == position
                        && latest.hasIndex(each.oid()))
                .findFirst()
                .orElse(null);
        if (index == null) {
            return 1;
        }
        return sample(table).stream()
                .filter(row -> position < row.length && row[position] != null)
                .limit(PROBED_KEYS)
                .mapToInt(row -> {
                    RowCursor matches =
                            latest.scanIndex(index.oid(), KeyRange.equalTo(new Object[] {row[position]}), false);
                    int count = 0;
                    while (count < NEIGHBOURS && matches.next()) {
                        count++;
                    }
                    return count;
                })
                .sorted()
                .skip(PROBED_KEYS / 2)
                .findFirst()
                .orElse(1);
    }

    @Override
    public boolean includesChild(Relation child) {
        if (child.isBeingDetached()) {
            usedSnapshot = true;
            Transaction<Catalog> transaction = session.transaction();
            return transaction.isolation() != IsolationLevel.READ_COMMITTED
                    && !transaction.snapshot().horizon().hasEnded(transaction.definerOf(child.oid()));
        }
        return !child.isTemporary() || child.header().parent() == session.temporarySchema();
    }

    /** Whether an answer has depended on the transaction's snapshot, so that the plan is good for no other transaction. */
    boolean usedSnapshot() {
        return usedSnapshot;
    }

    @Override
    public boolean canRead(Index index) {
        Transaction<Catalog> transaction = session.transaction();
        return index.oid() < CatalogObject.FIRST_USER_OID
                || transaction.isolation() == IsolationLevel.READ_COMMITTED
                || !transaction.hasSnapshot()
                || transaction.snapshot().hasIndex(index.oid());
    }

    @Override
    public boolean isOn(String setting) {
        return session.setting(setting).equals("on");
    }

    private List<@Nullable Object[]> sample(int table) {
        return samples.computeIfAbsent(table, oid -> {
            Snapshot latest = session.transaction().latest();
            RowCursor first = latest.scan(table);
            List<@Nullable Object[]> rows = new ArrayList<>();
            long start = first.next() ? first.rowId() : 0;
            long stride = Math.max(1, rowCount(table) / SAMPLE_SIZE);
            for (int i = 0; i < SAMPLE_SIZE; i++) {
                // The jitter keeps the stride from locking on to a cycle in the data.
                @Nullable
                Object[] row = latest.row(
                        table,
                        start + i * stride + Math.floorMod(Long.rotateLeft(i * 0x9E3779B97F4A7C15L, 23), stride));
                if (row != null) {
                    rows.add(row);
                }
            }
            return rows;
        });
    }

    @Override
    public String replicationRole() {
        return session.setting("session_replication_role");
    }
}
