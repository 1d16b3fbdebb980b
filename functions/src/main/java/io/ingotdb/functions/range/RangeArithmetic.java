package io.ingotdb.functions.range;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.aggregate.Fold;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.range.Multirange;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.Range;
import io.ingotdb.types.range.RangeSets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Union, intersection and difference, as operators and as aggregates. */
final class RangeArithmetic {
    private RangeArithmetic() {}

    @Builtin(value = "range_union(anyrange, anyrange) -> anyrange", operator = "+")
    static Range union(Call call, Range left, Range right) {
        return contiguous(RangeSets.of(call.argumentType(0)).union(left, right), "union");
    }

    @Builtin(value = "range_minus(anyrange, anyrange) -> anyrange", operator = "-")
    static Range difference(Call call, Range left, Range right) {
        return contiguous(RangeSets.of(call.argumentType(0)).difference(left, right), "difference");
    }

    @Builtin(value = "range_intersect(anyrange, anyrange) -> anyrange", operator = "*")
    static Range intersection(Call call, Range left, Range right) {
        return contiguous(RangeSets.of(call.argumentType(0)).intersection(left, right), "intersection");
    }

    @Builtin("range_merge(anyrange, anyrange) -> anyrange")
    static Range merge(Call call, Range left, Range right) {
        return RangeSets.extent(
                new Multirange(RangeSets.of(call.argumentType(0)).union(left, right)));
    }

    private static Range contiguous(List<Range> members, String operation) {
        if (members.size() > 1) {
            throw new SqlException(SqlState.DATA_EXCEPTION, "result of range %s would not be contiguous", operation);
        }
        return members.isEmpty() ? Range.EMPTY : members.get(0);
    }

    @Builtin(value = "multirange_union(anymultirange, anymultirange) -> anymultirange", operator = "+")
    static Multirange unionOfSets(Call call, Multirange left, Multirange right) {
        return new Multirange(RangeSets.of(call.argumentType(0)).union(left, right));
    }

    @Builtin(value = "multirange_minus(anymultirange, anymultirange) -> anymultirange", operator = "-")
    static Multirange differenceOfSets(Call call, Multirange left, Multirange right) {
        return new Multirange(RangeSets.of(call.argumentType(0)).difference(left, right));
    }

    @Builtin(value = "multirange_intersect(anymultirange, anymultirange) -> anymultirange", operator = "*")
    static Multirange intersectionOfSets(Call call, Multirange left, Multirange right) {
        return new Multirange(RangeSets.of(call.argumentType(0)).intersection(left, right));
    }

    @Builtin("range_intersect_agg(anyrange) -> anyrange")
    static Accumulator intersectAll(Call call) {
        return new Fold<>(Range.class, (a, b) -> intersection(call, a, b));
    }

    @Builtin("range_intersect_agg(anymultirange) -> anymultirange")
    static Accumulator intersectAllSets(Call call) {
        return new Fold<>(Multirange.class, (a, b) -> intersectionOfSets(call, a, b));
    }

    @Builtin("range_agg(anyrange) -> anymultirange")
    @Builtin("range_agg(anymultirange) -> anymultirange")
    static Accumulator uniteAll(Call call) {
        return new Union(RangeSets.typeOf(call.argumentType(0)).multirange());
    }

    private static final class Union implements Accumulator {
        private final MultirangeType type;
        private final List<Range> members = new ArrayList<>();
        private boolean any;

        Union(MultirangeType type) {
            this.type = type;
        }

        @Override
        public void add(@Nullable Object[] arguments) {
            Object value = arguments[0];
            if (value != null) {
                members.addAll(RangeSets.members(value));
                any = true;
            }
        }

        @Override
        public @Nullable Object result(@Nullable Object[] directArguments) {
            return any ? type.make(members) : null;
        }
    }
}
