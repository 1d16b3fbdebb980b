package io.ingotdb.functions.aggregate;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Accumulator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The aggregates over pairs of a dependent and an independent variable. */
final class Regression implements Accumulator {
    private final Function<JointMoments, @Nullable Double> statistic;
    private JointMoments moments = JointMoments.NONE;

    private Regression(Function<JointMoments, @Nullable Double> statistic) {
        this.statistic = statistic;
    }

    @Override
    public void add(@Nullable Object[] arguments) {
        if (arguments[0] instanceof Double y && arguments[1] instanceof Double x) {
            moments = moments.plus(y, x);
        }
    }

    @Override
    public @Nullable Object result(@Nullable Object[] directArguments) {
        return moments.x().count() == 0 ? null : statistic.apply(moments);
    }

    @Builtin("regr_sxx(float8, float8) -> float8")
    static Accumulator squaresOfX() {
        return new Regression(pairs -> pairs.x().squares());
    }

    @Builtin("regr_syy(float8, float8) -> float8")
    static Accumulator squaresOfY() {
        return new Regression(pairs -> pairs.y().squares());
    }

    @Builtin("regr_sxy(float8, float8) -> float8")
    static Accumulator products() {
        return new Regression(JointMoments::products);
    }

    @Builtin("regr_avgx(float8, float8) -> float8")
    static Accumulator meanOfX() {
        return new Regression(pairs -> pairs.x().mean());
    }

    @Builtin("regr_avgy(float8, float8) -> float8")
    static Accumulator meanOfY() {
        return new Regression(pairs -> pairs.y().mean());
    }

    @Builtin("covar_pop(float8, float8) -> float8")
    static Accumulator populationCovariance() {
        return new Regression(pairs -> pairs.products() / pairs.x().count());
    }

    @Builtin("covar_samp(float8, float8) -> float8")
    static Accumulator sampleCovariance() {
        return new Regression(JointMoments::sampleCovariance);
    }

    @Builtin("corr(float8, float8) -> float8")
    static Accumulator correlation() {
        return new Regression(JointMoments::correlation);
    }

    @Builtin("regr_r2(float8, float8) -> float8")
    static Accumulator determination() {
        return new Regression(JointMoments::determination);
    }

    @Builtin("regr_slope(float8, float8) -> float8")
    static Accumulator slope() {
        return new Regression(JointMoments::slope);
    }

    @Builtin("regr_intercept(float8, float8) -> float8")
    static Accumulator intercept() {
        return new Regression(JointMoments::intercept);
    }
}
