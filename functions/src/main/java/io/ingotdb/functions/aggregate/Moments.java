package io.ingotdb.functions.aggregate;

import io.ingotdb.functions.math.FloatArithmetic;
import io.ingotdb.types.number.CheckedFloats;
import org.jspecify.annotations.Nullable;

/** The count and sum of some floats, and the sum of their squared deviations from the mean. It is kept up by the method of Youngs and Cramer, which does not lose small differences between large values. */
record Moments(double count, double sum, double squares) {
    static final Moments NONE = new Moments(0, 0, 0);

    Moments plus(double value) {
        if (count == 0) {
            return new Moments(1, sum + value, Double.isFinite(value) ? squares : Double.NaN);
        }
        double deviation = scaledDeviation(value);
        return next(value, deviation * deviation / ((count + 1) * count));
    }
    /** How far a further value would lie from the new mean, times the new count. */
    double scaledDeviation(double value) {
        return value * (count + 1) - (sum + value);
    }
    /** Takes in a value that is not the first, given what it adds to the squares. */
    Moments next(double value, double addedSquares) {
        Moments next = new Moments(count + 1, sum + value, squares + addedSquares);
        if (!Double.isInfinite(next.sum) && !Double.isInfinite(next.squares)) {
            return next;
        }
        if (!Double.isInfinite(sum) && !Double.isInfinite(value)) {
            throw CheckedFloats.overflow();
        }
        return new Moments(next.count, next.sum, Double.NaN);
    }

    Moments combine(Moments other) {
        if (count == 0 || other.count == 0) {
            return count == 0 ? other : this;
        }
        double gap = mean() - other.mean();
        double total = count + other.count;
        return new Moments(
                total,
                FloatArithmetic.add(sum, other.sum),
                FloatArithmetic.add(squares + other.squares, count * other.count * gap * gap / total));
    }

    double mean() {
        return sum / count;
    }

    @Nullable
    Double spread(Spread measure) {
        double divisor = measure.ofSample ? count - 1 : count;
        if (divisor <= 0) {
            return null;
        }
        return measure.isRoot ? Math.sqrt(squares / divisor) : squares / divisor;
    }
}
