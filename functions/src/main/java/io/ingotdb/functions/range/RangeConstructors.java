package io.ingotdb.functions.range;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.range.Multirange;
import io.ingotdb.types.range.Range;
import io.ingotdb.types.range.RangeSets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Makes ranges and multiranges. The type comes from the call, so users' range types share these methods. */
final class RangeConstructors {
    private RangeConstructors() {}

    @Builtin("int4range(int4, int4) -> int4range")
    @Builtin("int8range(int8, int8) -> int8range")
    @Builtin("numrange(numeric, numeric) -> numrange")
    @Builtin("tsrange(timestamp, timestamp) -> tsrange")
    @Builtin("tstzrange(timestamptz, timestamptz) -> tstzrange")
    @Builtin("daterange(date, date) -> daterange")
    static Object range(Call call, @Nullable Object lower, @Nullable Object upper) {
        return range(call, lower, upper, "[)");
    }

    @Builtin("int4range(int4, int4, text) -> int4range")
    @Builtin("int8range(int8, int8, text) -> int8range")
    @Builtin("numrange(numeric, numeric, text) -> numrange")
    @Builtin("tsrange(timestamp, timestamp, text) -> tsrange")
    @Builtin("tstzrange(timestamptz, timestamptz, text) -> tstzrange")
    @Builtin("daterange(date, date, text) -> daterange")
    static Object range(Call call, @Nullable Object lower, @Nullable Object upper, @Nullable String bounds) {
        if (bounds == null) {
            throw new SqlException(SqlState.DATA_EXCEPTION, "range constructor flags argument must not be null");
        }
        if (bounds.length() != 2 || "[(".indexOf(bounds.charAt(0)) < 0 || "])".indexOf(bounds.charAt(1)) < 0) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "invalid range bound flags")
                    .hint("Valid values are \"[]\", \"[)\", \"(]\", and \"()\".");
        }
        return Rejection.orThrow(RangeSets.typeOf(call.resultType())
                .make(lower, bounds.charAt(0) == '[', upper, bounds.charAt(1) == ']'));
    }

    @Builtin("int4multirange() -> int4multirange")
    @Builtin("int8multirange() -> int8multirange")
    @Builtin("nummultirange() -> nummultirange")
    @Builtin("tsmultirange() -> tsmultirange")
    @Builtin("tstzmultirange() -> tstzmultirange")
    @Builtin("datemultirange() -> datemultirange")
    static Multirange empty() {
        return Multirange.EMPTY;
    }

    @Builtin("int4multirange(int4range) -> int4multirange")
    @Builtin("int8multirange(int8range) -> int8multirange")
    @Builtin("nummultirange(numrange) -> nummultirange")
    @Builtin("tsmultirange(tsrange) -> tsmultirange")
    @Builtin("tstzmultirange(tstzrange) -> tstzmultirange")
    @Builtin("datemultirange(daterange) -> datemultirange")
    @Builtin("multirange(anyrange) -> anymultirange")
    static Multirange single(Range range) {
        return new Multirange(RangeSets.members(range));
    }

    @Builtin("int4multirange(VARIADIC int4range[]) -> int4multirange")
    @Builtin("int8multirange(VARIADIC int8range[]) -> int8multirange")
    @Builtin("nummultirange(VARIADIC numrange[]) -> nummultirange")
    @Builtin("tsmultirange(VARIADIC tsrange[]) -> tsmultirange")
    @Builtin("tstzmultirange(VARIADIC tstzrange[]) -> tstzmultirange")
    @Builtin("datemultirange(VARIADIC daterange[]) -> datemultirange")
    static Multirange several(Call call, ArrayValue ranges) {
        if (ranges.dimensions().length > 1) {
            throw new SqlException(
                    SqlState.CARDINALITY_VIOLATION, "multiranges cannot be constructed from multidimensional arrays");
        }
        if (ranges.hasNulls()) {
            throw new SqlException(SqlState.NULL_VALUE_NOT_ALLOWED, "multirange values cannot contain null members");
        }
        return RangeSets.typeOf(call.resultType())
                .multirange()
                .make(Arrays.stream(ranges.elements()).map(Range.class::cast).toList());
    }
}
