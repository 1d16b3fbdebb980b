package io.ingotdb.executor.function.range;

import io.ingotdb.executor.runtime.Call;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.range.Multirange;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.Range;
import io.ingotdb.types.range.RangeType;
import java.util.ArrayList;
import java.util.List;

/** Ranges and multiranges of one type, seen alike as sets of values: lists of ranges that are in order and apart. */
record RangeSets(RangeType type) {
    static RangeSets of(Call call, int argument) {
        return new RangeSets(typeOf(call.argumentType(argument)));
    }

    static RangeType typeOf(SqlType rangeOrMultirange) {
        return rangeOrMultirange.base() instanceof MultirangeType multirange
                ? multirange.range()
                : (RangeType) rangeOrMultirange.base();
    }

    static List<Range> members(Object value) {
        if (value instanceof Range range) {
            return range.isEmpty() ? List.of() : List.of(range);
        }
        return ((Multirange) value).ranges();
    }
    /** The least range that holds the whole set. */
    static Range extent(Object value) {
        if (value instanceof Range range) {
            return range;
        }
        List<Range> members = members(value);
        return members.isEmpty() ? Range.EMPTY : spanning(members.get(0), members.get(members.size() - 1));
    }

    private static Range spanning(Range first, Range last) {
        return new Range(first.lower(), first.lowerInclusive(), last.upper(), last.upperInclusive(), false);
    }

    boolean contains(Object whole, Object part) {
        List<Range> candidates = members(whole);
        int next = 0;
        for (Range member : members(part)) {
            while (next < candidates.size() && endsEarlier(candidates.get(next), member)) {
                next++;
            }
            if (next == candidates.size() || startsEarlier(member, candidates.get(next))) {
                return false;
            }
        }
        return true;
    }

    List<Range> union(Object left, Object right) {
        List<Range> all = new ArrayList<>(members(left));
        all.addAll(members(right));
        return type.multirange().make(all).ranges();
    }

    List<Range> intersection(Object left, Object right) {
        List<Range> lefts = members(left);
        List<Range> rights = members(right);
        List<Range> shared = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < lefts.size() && j < rights.size()) {
            Range a = lefts.get(i);
            Range b = rights.get(j);
            Range common = spanning(startsEarlier(a, b) ? b : a, endsEarlier(a, b) ? a : b);
            if (type.compareBounds(common.lowerBound(), common.upperBound()) <= 0) {
                shared.add(common);
            }
            if (endsEarlier(a, b)) {
                i++;
            } else {
                j++;
            }
        }
        return shared;
    }

    List<Range> difference(Object left, Object right) {
        return intersection(left, complement(right));
    }

    private Multirange complement(Object value) {
        List<Range> gaps = new ArrayList<>();
        Range previous = Range.EMPTY;
        for (Range member : members(value)) {
            if (member.lower() != null) {
                gaps.add(gap(previous, member));
            }
            previous = member;
        }
        if (previous.isEmpty() || previous.upper() != null) {
            gaps.add(gap(previous, Range.EMPTY));
        }
        return new Multirange(gaps);
    }
    /** What lies between two ranges. An empty one leaves that side open. */
    private static Range gap(Range before, Range after) {
        return new Range(
                /* lower= */ before.upper(),
                before.upper() != null && !before.upperInclusive(),
                /* upper= */ after.lower(),
                after.lower() != null && !after.lowerInclusive(),
                false);
    }

    private boolean startsEarlier(Range a, Range b) {
        return type.compareBounds(a.lowerBound(), b.lowerBound()) < 0;
    }

    private boolean endsEarlier(Range a, Range b) {
        return type.compareBounds(a.upperBound(), b.upperBound()) < 0;
    }
}
