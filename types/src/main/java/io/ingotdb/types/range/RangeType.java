package io.ingotdb.types.range;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Discrete;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Members;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A range type. Values are {@link Range}s; those of a discrete type always have the form {@code [a,b)}. */
public final class RangeType extends SqlType {
    private static final int EMPTY = 1;
    private static final int LOWER_INCLUSIVE = 2;
    private static final int UPPER_INCLUSIVE = 4;
    private static final int LOWER_INFINITE = 8;
    private static final int UPPER_INFINITE = 16;

    private final SqlType subtype;
    private final boolean discrete;
    private final MultirangeType multirange;

    public RangeType(
            int oid,
            int arrayOid,
            String name,
            SqlType subtype,
            int multirangeOid,
            int multirangeArrayOid,
            String multirangeName) {
        this(
                header(oid, arrayOid, name),
                subtype,
                multirangeHeader(multirangeOid, multirangeArrayOid, multirangeName),
                false);
    }

    /** If the range is discrete, the subtype must be {@link Discrete}. */
    public RangeType(TypeHeader header, SqlType subtype, TypeHeader multirangeHeader, boolean discrete) {
        super(header);
        this.subtype = subtype;
        this.discrete = discrete;
        this.multirange = new MultirangeType(multirangeHeader, this);
    }

    public static TypeHeader header(int oid, int arrayOid, String name) {
        return TypeHeader.user(oid, arrayOid, name, "range_", TypeCategory.RANGE, TypeHeader.VARIABLE);
    }

    public static TypeHeader multirangeHeader(int oid, int arrayOid, String name) {
        return TypeHeader.user(oid, arrayOid, name, "multirange_", TypeCategory.RANGE, TypeHeader.VARIABLE);
    }

    public SqlType subtype() {
        return subtype;
    }

    public MultirangeType multirange() {
        return multirange;
    }

    /** Builds a range in its canonical form. Returns a {@link Range} or a {@link Rejection}. */
    public Object make(@Nullable Object lower, boolean lowerInclusive, @Nullable Object upper, boolean upperInclusive) {
        int order = lower == null || upper == null ? -1 : subtype.compare(lower, upper);
        if (order > 0) {
            return Rejection.of(
                    SqlState.DATA_EXCEPTION, "range lower bound must be less than or equal to range upper bound");
        }
        if (order == 0 && !(lowerInclusive && upperInclusive)) {
            return Range.EMPTY;
        }
        if (discrete) {
            Object first = lower == null || lowerInclusive ? null : ((Discrete) subtype).successor(lower);
            if (first != null) {
                return first instanceof Rejection ? first : make(first, true, upper, upperInclusive);
            }
            Object beyond = upper == null || !upperInclusive ? null : ((Discrete) subtype).successor(upper);
            if (beyond != null) {
                return beyond instanceof Rejection ? beyond : make(lower, lowerInclusive, beyond, false);
            }
        }
        return new Range(lower, lowerInclusive && lower != null, upper, upperInclusive && upper != null, false);
    }

    /** Orders two bounds by where they cut the line of values. */
    public int compareBounds(Range.Bound left, Range.Bound right) {
        Object a = left.value();
        Object b = right.value();
        if (a == null || b == null) {
            return infinity(left) - infinity(right);
        }
        int order = subtype.compare(a, b);
        return order != 0 ? order : nudge(left) - nudge(right);
    }

    private static int infinity(Range.Bound bound) {
        if (bound.value() != null) {
            return 0;
        }
        return bound.isLower() ? -1 : 1;
    }

    private static int nudge(Range.Bound bound) {
        if (bound.inclusive()) {
            return 0;
        }
        return bound.isLower() ? 1 : -1;
    }

    /** Whether the second range, which starts no earlier than the first, overlaps it or follows it without a gap. */
    public boolean reaches(Range first, Range second) {
        Object end = first.upper();
        Object start = second.lower();
        int order = end == null || start == null ? 1 : subtype.compare(end, start);
        return order > 0 || (order == 0 && (first.upperInclusive() || second.lowerInclusive()));
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Range.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.RANGE);
    }

    @Override
    public Object read(String text, Environment environment) {
        int position = Ascii.skipSpaces(text, 0);
        if (text.regionMatches(true, position, "empty", 0, 5)) {
            return Ascii.skipSpaces(text, position + 5) == text.length()
                    ? Range.EMPTY
                    : malformed(text, "Junk after \"empty\" key word.");
        }
        char open = Ascii.at(text, position++);
        if (open != '[' && open != '(') {
            return malformed(text, "Missing left parenthesis or bracket.");
        }
        StringBuilder lowerText = new StringBuilder();
        StringBuilder upperText = new StringBuilder();
        int comma = Members.scanField(text, position, ",)]", lowerText);
        if (comma >= 0 && text.charAt(comma) != ',') {
            return malformed(text, "Missing comma after lower bound.");
        }
        int close = comma < 0 ? -1 : Members.scanField(text, comma + 1, ",)]", upperText);
        if (close < 0) {
            return malformed(text, "Unexpected end of input.");
        }
        if (text.charAt(close) == ',') {
            return malformed(text, "Too many commas.");
        }
        if (Ascii.skipSpaces(text, close + 1) < text.length()) {
            return malformed(text, "Junk after right parenthesis or bracket.");
        }
        Object lower = comma == position ? null : subtype.read(lowerText.toString(), environment);
        if (lower instanceof Rejection) {
            return lower;
        }
        Object upper = close == comma + 1 ? null : subtype.read(upperText.toString(), environment);
        return upper instanceof Rejection ? upper : make(lower, open == '[', upper, text.charAt(close) == ']');
    }

    private static Rejection malformed(String text, String detail) {
        return Rejection.of(SqlState.INVALID_TEXT_REPRESENTATION, "malformed range literal: \"%s\"", text)
                .detail(detail);
    }

    @Override
    public String format(Object value, Environment environment) {
        Range range = (Range) value;
        if (range.isEmpty()) {
            return "empty";
        }
        StringBuilder out = new StringBuilder(range.lowerInclusive() ? "[" : "(");
        appendBound(out, range.lower(), environment);
        appendBound(out.append(','), range.upper(), environment);
        return out.append(range.upperInclusive() ? ']' : ')').toString();
    }

    private void appendBound(StringBuilder out, @Nullable Object bound, Environment environment) {
        if (bound != null) {
            Members.appendField(out, subtype.format(bound, environment), "()[],");
        }
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        Range range = (Range) value;
        int lowerFlags;
        if (range.lower() == null) {
            lowerFlags = LOWER_INFINITE;
        } else if (range.lowerInclusive()) {
            lowerFlags = LOWER_INCLUSIVE;
        } else {
            lowerFlags = 0;
        }
        int upperFlags;
        if (range.upper() == null) {
            upperFlags = UPPER_INFINITE;
        } else if (range.upperInclusive()) {
            upperFlags = UPPER_INCLUSIVE;
        } else {
            upperFlags = 0;
        }
        sink.writeByte(range.isEmpty() ? EMPTY : lowerFlags | upperFlags);
        if (range.lower() != null) {
            Members.writeBinary(subtype, range.lower(), sink, environment);
        }
        if (range.upper() != null) {
            Members.writeBinary(subtype, range.upper(), sink, environment);
        }
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        int flags = buffer.get();
        if ((flags & EMPTY) != 0) {
            return Range.EMPTY;
        }
        Object lower = (flags & LOWER_INFINITE) != 0 ? null : Members.readBinary(subtype, buffer, environment);
        Object upper = (flags & UPPER_INFINITE) != 0 ? null : Members.readBinary(subtype, buffer, environment);
        return Rejection.orThrow(make(lower, (flags & LOWER_INCLUSIVE) != 0, upper, (flags & UPPER_INCLUSIVE) != 0));
    }

    @Override
    public int compare(Object left, Object right) {
        Range a = (Range) left;
        Range b = (Range) right;
        if (a.isEmpty() || b.isEmpty()) {
            return Boolean.compare(b.isEmpty(), a.isEmpty());
        }
        int order = compareBounds(a.lowerBound(), b.lowerBound());
        return order != 0 ? order : compareBounds(a.upperBound(), b.upperBound());
    }

    @Override
    public int hash(Object value) {
        Range range = (Range) value;
        return 31 * hashBound(range.lower()) + hashBound(range.upper());
    }

    private int hashBound(@Nullable Object bound) {
        return bound == null ? 0 : subtype.hash(bound);
    }
}
