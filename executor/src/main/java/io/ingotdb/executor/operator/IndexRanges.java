package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.Conversion;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.write.IndexKeys;
import io.ingotdb.planner.plan.Plan;
import io.ingotdb.storage.KeyRange;
import io.ingotdb.storage.RowCursor;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Computes which stretches of an index a scan reads. */
final class IndexRanges {
    private final int index;
    private final boolean backward;
    private final boolean findsOneRow;
    private final Evaluator[] equal;
    private final @Nullable Evaluator anyOf;
    private final @Nullable Evaluator start;
    private final @Nullable Evaluator end;

    /** The column after those that are fixed, if there is one. */
    private final Index.@Nullable Part next;

    private final @Nullable Conversion toKeyType;

    IndexRanges(PlanCompiler compiler, Plan.IndexAccess access) {
        index = access.index();
        backward = access.backward();
        equal = compiler.expressions.compileAll(access.equal());
        anyOf = compiler.expressions.compileOptional(access.anyOf());
        List<Index.Part> parts = compiler.catalog.get(index, Index.class).parts();
        next = equal.length < parts.size() ? parts.get(equal.length) : null;
        findsOneRow = compiler.catalog.get(index, Index.class).isUnique()
                && equal.length + (anyOf == null ? 0 : 1) == parts.size();
        boolean descending = next != null && next.descending();
        start = compiler.expressions.compileOptional(descending ? access.upper() : access.lower());
        end = compiler.expressions.compileOptional(descending ? access.lower() : access.upper());
        toKeyType = access.anyOf() == null || next == null
                ? null
                : compiler.catalog
                        .casts()
                        .resolve(
                                ((ArrayType) access.anyOf().type().base()).element(),
                                next.expression().type().base(),
                                CastContext.EXPLICIT,
                                CastProfiles.POSTGRES);
    }

    /** Whether each range has one row at most. */
    boolean findsOneRow() {
        return findsOneRow;
    }

    RowCursor scan(Frame frame, KeyRange range) {
        if (!frame.snapshot().hasIndex(index)) {
            Index newer = frame.session.catalog().get(index, Index.class);
            return new IndexKeys(newer, frame.session).scanWithoutEntries(frame.snapshot(), range, backward);
        }
        return frame.snapshot().scanIndex(index, range, backward);
    }

    List<KeyRange> ranges(Frame frame) {
        @Nullable Object[] prefix = new Object[equal.length];
        if (!Evaluator.evaluateAll(equal, frame, prefix)) {
            return List.of();
        } else if (anyOf == null) {
            return List.of(new KeyRange(
                    extend(prefix, start == null ? null : start.evaluate(frame)),
                    true,
                    extend(prefix, end == null ? null : end.evaluate(frame)),
                    true));
        }
        Index.Part part = requireNonNull(next);
        Comparator<Object> ascending =
                frame.session.catalog().order(part.expression().type(), part.collation());
        Set<Object> values = new TreeSet<>(part.descending() == backward ? ascending : ascending.reversed());
        if (anyOf.evaluate(frame) instanceof ArrayValue array) {
            for (Object element : array.elements()) {
                Object key = toKeyType == null ? element : toKeyType.apply(element, SqlType.NO_MODIFIER, frame.session);
                if (key != null && !(key instanceof Rejection)) {
                    values.add(key);
                }
            }
        }
        return values.stream()
                .map(value -> KeyRange.equalTo(extend(prefix, value)))
                .toList();
    }

    private static @Nullable Object[] extend(@Nullable Object[] prefix, @Nullable Object value) {
        if (value == null) {
            return prefix;
        }
        @Nullable Object[] extended = Arrays.copyOf(prefix, prefix.length + 1);
        extended[prefix.length] = value;
        return extended;
    }
}
