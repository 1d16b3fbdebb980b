package io.ingotdb.catalog.tree;

import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.json.Jsonb;
import io.ingotdb.types.number.Numeric;
import io.ingotdb.types.range.Multirange;
import io.ingotdb.types.range.Range;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells values apart that compare as equal and yet can be seen to differ, such as 1.0 and 1.00. */
final class ValueIdentity {
    private ValueIdentity() {}

    /** Whether one of two values of a type can stand for the other in any expression. It may say no when in doubt. */
    static boolean holds(@Nullable Object left, @Nullable Object right) {
        if (!Objects.deepEquals(left, right)) {
            return false;
        } else if (left instanceof Numeric a && right instanceof Numeric b) {
            return a.scale() == b.scale();
        } else if (left instanceof Jsonb a && right instanceof Jsonb b) {
            return a.toString().equals(b.toString());
        } else if (left instanceof Range a && right instanceof Range b) {
            return holds(a.lower(), b.lower()) && holds(a.upper(), b.upper());
        } else if (left instanceof Multirange a && right instanceof Multirange b) {
            return holdsForEach(a.ranges().toArray(), b.ranges().toArray());
        } else if (left instanceof ArrayValue a && right instanceof ArrayValue b) {
            return holdsForEach(a.elements(), b.elements());
        }
        return true;
    }

    private static boolean holdsForEach(@Nullable Object[] left, @Nullable Object[] right) {
        return IntStream.range(0, left.length).allMatch(i -> holds(left[i], right[i]));
    }
}
