package io.ingotdb.functions.aggregate;

import io.ingotdb.functions.math.FloatArithmetic;
import org.jspecify.annotations.Nullable;

/** The moments of two variables, and the sum of the products of their deviations. */
record JointMoments(Moments x, Moments y, double products) {
    static final JointMoments NONE = new JointMoments(Moments.NONE, Moments.NONE, 0);

    JointMoments plus(double valueY, double valueX) {
        if (x.count() == 0) {
            boolean finite = Double.isFinite(valueX) && Double.isFinite(valueY);
            return new JointMoments(x.plus(valueX), y.plus(valueY), finite ? products : Double.NaN);
        }
        double deviationX = x.scaledDeviation(valueX);
        double deviationY = y.scaledDeviation(valueY);
        double scale = 1 / ((x.count() + 1) * x.count());
        double newProducts = products + deviationX * deviationY * scale;
        return new JointMoments(
                x.next(valueX, deviationX * deviationX * scale),
                y.next(valueY, deviationY * deviationY * scale),
                Double.isInfinite(newProducts) ? Double.NaN : newProducts);
    }

    JointMoments combine(JointMoments other) {
        if (x.count() == 0 || other.x.count() == 0) {
            return x.count() == 0 ? other : this;
        }
        double between = x.count()
                * other.x.count()
                * (x.mean() - other.x.mean())
                * (y.mean() - other.y.mean())
                / (x.count() + other.x.count());
        return new JointMoments(
                x.combine(other.x), y.combine(other.y), FloatArithmetic.add(products + other.products, between));
    }

    @Nullable
    Double sampleCovariance() {
        return x.count() < 2 ? null : products / (x.count() - 1);
    }

    @Nullable
    Double correlation() {
        return x.squares() == 0 || y.squares() == 0 ? null : products / Math.sqrt(x.squares() * y.squares());
    }

    @Nullable
    Double determination() {
        if (x.squares() == 0) {
            return null;
        }
        return y.squares() == 0 ? 1 : products * products / (x.squares() * y.squares());
    }

    @Nullable
    Double slope() {
        return x.squares() == 0 ? null : products / x.squares();
    }

    @Nullable
    Double intercept() {
        return x.squares() == 0 ? null : (y.sum() - x.sum() * products / x.squares()) / x.count();
    }
}
