package io.ingotdb.functions.range;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.range.Multirange;
import io.ingotdb.types.range.Range;
import io.ingotdb.types.range.RangeSets;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The parts of a range or multirange. */
final class RangeBounds {
    private RangeBounds() {}

    @Builtin("lower(anyrange) -> anyelement")
    @Builtin("lower(anymultirange) -> anyelement")
    static @Nullable Object lower(Object value) {
        return RangeSets.extent(value).lower();
    }

    @Builtin("upper(anyrange) -> anyelement")
    @Builtin("upper(anymultirange) -> anyelement")
    static @Nullable Object upper(Object value) {
        return RangeSets.extent(value).upper();
    }

    @Builtin("isempty(anyrange) -> bool")
    @Builtin("isempty(anymultirange) -> bool")
    static boolean isEmpty(Object value) {
        return RangeSets.extent(value).isEmpty();
    }

    @Builtin("lower_inc(anyrange) -> bool")
    @Builtin("lower_inc(anymultirange) -> bool")
    static boolean includesLower(Object value) {
        return RangeSets.extent(value).lowerInclusive();
    }

    @Builtin("upper_inc(anyrange) -> bool")
    @Builtin("upper_inc(anymultirange) -> bool")
    static boolean includesUpper(Object value) {
        return RangeSets.extent(value).upperInclusive();
    }

    @Builtin("lower_inf(anyrange) -> bool")
    @Builtin("lower_inf(anymultirange) -> bool")
    static boolean lacksLower(Object value) {
        return !isEmpty(value) && lower(value) == null;
    }

    @Builtin("upper_inf(anyrange) -> bool")
    @Builtin("upper_inf(anymultirange) -> bool")
    static boolean lacksUpper(Object value) {
        return !isEmpty(value) && upper(value) == null;
    }

    @Builtin("range_merge(anymultirange) -> anyrange")
    static Range extent(Multirange value) {
        return RangeSets.extent(value);
    }

    @Builtin("unnest(anymultirange) -> SETOF anyrange")
    static Iterator<Range> members(Multirange value) {
        return value.ranges().iterator();
    }
}
