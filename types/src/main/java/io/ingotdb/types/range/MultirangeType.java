package io.ingotdb.types.range;

import io.ingotdb.types.Ascii;
import io.ingotdb.types.ByteSink;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Members;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.TypeTraits;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The multiranges of a range type. Values are {@link Multirange}s. */
public final class MultirangeType extends SqlType {
    private final RangeType range;

    MultirangeType(TypeHeader header, RangeType range) {
        super(header);
        this.range = range;
    }

    public RangeType range() {
        return range;
    }

    /** Sorts the ranges, drops the empty ones and joins those that touch. */
    public Multirange make(List<Range> ranges) {
        List<Range> joined = new ArrayList<>();
        for (Range next : ranges.stream()
                .filter(member -> !member.isEmpty())
                .sorted(range::compare)
                .toList()) {
            Range last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last == null || !range.reaches(last, next)) {
                joined.add(next);
            } else if (range.compareBounds(last.upperBound(), next.upperBound()) <= 0) {
                joined.set(
                        joined.size() - 1,
                        new Range(last.lower(), last.lowerInclusive(), next.upper(), next.upperInclusive(), false));
            }
        }
        return new Multirange(List.copyOf(joined));
    }

    @Override
    public TypeTraits traits() {
        return new TypeTraits(Multirange.class, TypeTraits.Subscripts.NONE, TypeTraits.Hashing.MULTIRANGE);
    }

    @Override
    public Object read(String text, Environment environment) {
        int position = Ascii.skipSpaces(text, 0);
        if (Ascii.at(text, position) != '{') {
            return malformed(text, "Missing left brace.");
        }
        List<Range> ranges = new ArrayList<>();
        do {
            position = Ascii.skipSpaces(text, position + 1);
            char first = Ascii.at(text, position);
            if (first == '}' && ranges.isEmpty()) {
                break;
            }
            boolean empty = text.regionMatches(true, position, "empty", 0, 5);
            if (!empty && first != '[' && first != '(') {
                return malformed(text, first == 0 ? "Unexpected end of input." : "Expected range start.");
            }
            int last = empty ? position + 4 : Members.scanField(text, position, ")]", new StringBuilder());
            if (last < 0) {
                return malformed(text, "Unexpected end of input.");
            }
            Object member = range.read(text.substring(position, last + 1), environment);
            if (member instanceof Rejection) {
                return member;
            }
            ranges.add((Range) member);
            position = Ascii.skipSpaces(text, last + 1);
        } while (Ascii.at(text, position) == ',');
        if (Ascii.at(text, position) != '}') {
            return malformed(
                    text,
                    position == text.length() ? "Unexpected end of input." : "Expected comma or end of multirange.");
        }
        return Ascii.skipSpaces(text, position + 1) < text.length()
                ? malformed(text, "Junk after closing right brace.")
                : make(ranges);
    }

    private static Rejection malformed(String text, String detail) {
        return Rejection.of(SqlState.INVALID_TEXT_REPRESENTATION, "malformed multirange literal: \"%s\"", text)
                .detail(detail);
    }

    @Override
    public String format(Object value, Environment environment) {
        return ((Multirange) value)
                .ranges().stream()
                        .map(member -> range.format(member, environment))
                        .collect(Collectors.joining(",", "{", "}"));
    }

    @Override
    public void writeBinary(Object value, ByteSink sink, Environment environment) {
        List<Range> ranges = ((Multirange) value).ranges();
        sink.writeInt(ranges.size());
        for (Range member : ranges) {
            Members.writeBinary(range, member, sink, environment);
        }
    }

    @Override
    protected Object decode(ByteBuffer buffer, Environment environment) {
        List<Range> ranges = new ArrayList<>();
        for (int count = buffer.getInt(); count > 0; count--) {
            if (!(Members.readBinary(range, buffer, environment) instanceof Range member)) {
                throw new SqlException(
                        SqlState.INVALID_BINARY_REPRESENTATION, "multirange values cannot contain null members");
            }
            ranges.add(member);
        }
        return make(ranges);
    }

    @Override
    public int compare(Object left, Object right) {
        return Arrays.compare(
                ((Multirange) left).ranges().toArray(),
                ((Multirange) right).ranges().toArray(),
                range::compare);
    }

    @Override
    public int hash(Object value) {
        int hash = 1;
        for (Range member : ((Multirange) value).ranges()) {
            hash = 31 * hash + range.hash(member);
        }
        return hash;
    }
}
