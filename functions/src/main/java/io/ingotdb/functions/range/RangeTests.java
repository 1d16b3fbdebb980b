package io.ingotdb.functions.range;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.range.Range;
import io.ingotdb.types.range.RangeSets;
import io.ingotdb.types.range.RangeType;

/** How ranges and multiranges lie to each other. Each operand may be either. */
final class RangeTests {
    private RangeTests() {}

    @Builtin(value = "range_contains_elem(anyrange, anyelement) -> bool", operator = "@>")
    @Builtin(value = "multirange_contains_elem(anymultirange, anyelement) -> bool", operator = "@>")
    static boolean hasElement(Call call, Object whole, Object element) {
        return RangeSets.of(call.argumentType(0)).contains(whole, new Range(element, true, element, true, false));
    }

    @Builtin(value = "elem_contained_by_range(anyelement, anyrange) -> bool", operator = "<@")
    @Builtin(value = "elem_contained_by_multirange(anyelement, anymultirange) -> bool", operator = "<@")
    static boolean isElement(Call call, Object element, Object whole) {
        return RangeSets.of(call.argumentType(1)).contains(whole, new Range(element, true, element, true, false));
    }

    @Builtin(value = "range_contains(anyrange, anyrange) -> bool", operator = "@>")
    @Builtin(value = "range_contains_multirange(anyrange, anymultirange) -> bool", operator = "@>")
    @Builtin(value = "multirange_contains_range(anymultirange, anyrange) -> bool", operator = "@>")
    @Builtin(value = "multirange_contains_multirange(anymultirange, anymultirange) -> bool", operator = "@>")
    static boolean contains(Call call, Object whole, Object part) {
        return RangeSets.of(call.argumentType(0)).contains(whole, part);
    }

    @Builtin(value = "range_contained_by(anyrange, anyrange) -> bool", operator = "<@")
    @Builtin(value = "range_contained_by_multirange(anyrange, anymultirange) -> bool", operator = "<@")
    @Builtin(value = "multirange_contained_by_range(anymultirange, anyrange) -> bool", operator = "<@")
    @Builtin(value = "multirange_contained_by_multirange(anymultirange, anymultirange) -> bool", operator = "<@")
    static boolean isContained(Call call, Object part, Object whole) {
        return contains(call, whole, part);
    }

    @Builtin(value = "range_overlaps(anyrange, anyrange) -> bool", operator = "&&")
    @Builtin(value = "range_overlaps_multirange(anyrange, anymultirange) -> bool", operator = "&&")
    @Builtin(value = "multirange_overlaps_range(anymultirange, anyrange) -> bool", operator = "&&")
    @Builtin(value = "multirange_overlaps_multirange(anymultirange, anymultirange) -> bool", operator = "&&")
    static boolean overlaps(Call call, Object left, Object right) {
        return !RangeSets.of(call.argumentType(0)).intersection(left, right).isEmpty();
    }

    @Builtin(value = "range_before(anyrange, anyrange) -> bool", operator = "<<")
    @Builtin(value = "range_before_multirange(anyrange, anymultirange) -> bool", operator = "<<")
    @Builtin(value = "multirange_before_range(anymultirange, anyrange) -> bool", operator = "<<")
    @Builtin(value = "multirange_before_multirange(anymultirange, anymultirange) -> bool", operator = "<<")
    static boolean isBefore(Call call, Object left, Object right) {
        return byExtents(call, left, right, (type, a, b) -> type.compareBounds(a.upperBound(), b.lowerBound()) < 0);
    }

    @Builtin(value = "range_after(anyrange, anyrange) -> bool", operator = ">>")
    @Builtin(value = "range_after_multirange(anyrange, anymultirange) -> bool", operator = ">>")
    @Builtin(value = "multirange_after_range(anymultirange, anyrange) -> bool", operator = ">>")
    @Builtin(value = "multirange_after_multirange(anymultirange, anymultirange) -> bool", operator = ">>")
    static boolean isAfter(Call call, Object later, Object earlier) {
        return isBefore(call, earlier, later);
    }

    @Builtin(value = "range_overleft(anyrange, anyrange) -> bool", operator = "&<")
    @Builtin(value = "range_overleft_multirange(anyrange, anymultirange) -> bool", operator = "&<")
    @Builtin(value = "multirange_overleft_range(anymultirange, anyrange) -> bool", operator = "&<")
    @Builtin(value = "multirange_overleft_multirange(anymultirange, anymultirange) -> bool", operator = "&<")
    static boolean endsNoLater(Call call, Object left, Object right) {
        return byExtents(call, left, right, (type, a, b) -> type.compareBounds(a.upperBound(), b.upperBound()) <= 0);
    }

    @Builtin(value = "range_overright(anyrange, anyrange) -> bool", operator = "&>")
    @Builtin(value = "range_overright_multirange(anyrange, anymultirange) -> bool", operator = "&>")
    @Builtin(value = "multirange_overright_range(anymultirange, anyrange) -> bool", operator = "&>")
    @Builtin(value = "multirange_overright_multirange(anymultirange, anymultirange) -> bool", operator = "&>")
    static boolean startsNoEarlier(Call call, Object left, Object right) {
        return byExtents(call, left, right, (type, a, b) -> type.compareBounds(a.lowerBound(), b.lowerBound()) >= 0);
    }

    @Builtin(value = "range_adjacent(anyrange, anyrange) -> bool", operator = "-|-")
    @Builtin(value = "range_adjacent_multirange(anyrange, anymultirange) -> bool", operator = "-|-")
    @Builtin(value = "multirange_adjacent_range(anymultirange, anyrange) -> bool", operator = "-|-")
    @Builtin(value = "multirange_adjacent_multirange(anymultirange, anymultirange) -> bool", operator = "-|-")
    static boolean isAdjacent(Call call, Object left, Object right) {
        return byExtents(call, left, right, (type, a, b) -> meets(type, a, b) || meets(type, b, a));
    }

    private static boolean meets(RangeType type, Range first, Range second) {
        return type.compareBounds(first.upperBound(), second.lowerBound()) < 0 && type.reaches(first, second);
    }

    private static boolean byExtents(Call call, Object left, Object right, ExtentTest test) {
        Range a = RangeSets.extent(left);
        Range b = RangeSets.extent(right);
        return !a.isEmpty() && !b.isEmpty() && test.holds(RangeSets.typeOf(call.argumentType(0)), a, b);
    }

    private interface ExtentTest {
        boolean holds(RangeType type, Range left, Range right);
    }
}
