package io.ingotdb.executor.operator;

import static java.util.Objects.requireNonNull;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.Conversion;
import io.ingotdb.cast.profile.CastProfiles;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.executor.frame.Evaluator;
import io.ingotdb.executor.frame.Frame;
import io.ingotdb.executor.statistics.Counter;
import io.ingotdb.executor.statistics.Tally;
import io.ingotdb.executor.write.IndexKeys;
import io.ingotdb.planner.plan.Access;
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
    private final Set<Integer> nulls;
    private final boolean skipsNulls;
    private final @Nullable Evaluator anyOf;
    private final @Nullable Evaluator start;
    private final @Nullable Evaluator end;

    /** The column after those that are fixed, if there is one. */
    private final Index.@Nullable Part next;

    private final @Nullable Conversion toKeyType;

    IndexRanges(PlanCompiler compiler, Access.Range access) {
        index = access.index();
        backward = access.backward();
        nulls = access.nulls();
        skipsNulls = access.skipsNulls();
        equal = compiler.expressions.compileAll(access.equal());
        anyOf = compiler.expressions.compileOptional(access.anyOf());
        List<Index.Part> parts = compiler.catalog.get(index, Index.class).parts();
        next = equal.length < parts.size() ? parts.get(equal.length) : null;
        findsOneRow = compiler.catalog.get(index, Index.class).isUnique()
                && nulls.isEmpty()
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

    Tally tally(Frame frame) {
        return frame.session.counters().tallyOf(index);
    }

    RowCursor scan(Frame frame, KeyRange range) {
        frame.session.counters().count(index, Counter.SCANS);
        if (!frame.snapshot().hasIndex(index)) {
            Index newer = frame.session.catalog().get(index, Index.class);
            return new IndexKeys(newer, frame.session).scanWithoutEntries(frame.snapshot(), range, backward);
        }
        return frame.snapshot().scanIndex(index, range, backward);
    }

    List<KeyRange> ranges(Frame frame) {
        @Nullable Object[] prefix = new Object[equal.length];
        for (int i = 0; i < prefix.length; i++) {
            prefix[i] = equal[i].evaluate(frame);
            if (prefix[i] == null && !nulls.contains(i)) {
                return List.of();
            }
        }
        if (anyOf == null) {
            return List.of(between(
                    prefix, start == null ? null : start.evaluate(frame), end == null ? null : end.evaluate(frame)));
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

    /** Where there is no bound on the side of the NULLs, the range can stop short of them. */
    private KeyRange between(@Nullable Object[] prefix, @Nullable Object first, @Nullable Object last) {
        if (skipsNulls && requireNonNull(next).nullsFirst() && first == null) {
            return new KeyRange(Arrays.copyOf(prefix, prefix.length + 1), false, extend(prefix, last), true);
        } else if (skipsNulls && !requireNonNull(next).nullsFirst() && last == null) {
            return new KeyRange(extend(prefix, first), true, Arrays.copyOf(prefix, prefix.length + 1), false);
        }
        return new KeyRange(extend(prefix, first), true, extend(prefix, last), true);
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
