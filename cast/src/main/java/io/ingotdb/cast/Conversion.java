package io.ingotdb.cast;

import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlType;
import org.jspecify.annotations.Nullable;

/** A resolved conversion. Two are equal when they answer the same question to the resolver. The profile that was asked counts only
 * where it has a rule of its own, so an index that was defined under one profile serves the same expression under another. */
public record Conversion(SqlType source, SqlType target, CastContext context, CastProfile profile, CastRule rule) {
    /** Converts a value and fits it to the modifier. Returns the new value, a {@link Rejection}, or null. */
    public @Nullable Object apply(@Nullable Object value, int modifier, Environment environment) {
        if (value == null) {
            return rule.converter().convertNull(environment);
        }
        Object converted = rule.converter().convert(value, modifier, environment);
        if (modifier == SqlType.NO_MODIFIER || converted == null || converted instanceof Rejection) {
            return converted;
        }
        return target.applyModifier(converted, modifier, context == CastContext.EXPLICIT);
    }

    /** As {@link #apply}, but bad input is thrown. */
    public @Nullable Object applyOrThrow(@Nullable Object value, int modifier, Environment environment) {
        Object converted = apply(value, modifier, environment);
        return converted == null ? null : Rejection.orThrow(converted);
    }

    /** Whether it is made only so that two values can be compared, and may refuse one. */
    public boolean mayRefuseInComparison() {
        return context == CastContext.COMPARISON && !has(CastRule.Trait.INFALLIBLE);
    }

    public boolean has(CastRule.Trait trait) {
        return rule.has(trait);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Conversion that
                && source.equals(that.source)
                && target.equals(that.target)
                && context == that.context
                && (profile.equals(that.profile) || !(has(CastRule.Trait.FOREIGN) || that.has(CastRule.Trait.FOREIGN)));
    }

    @Override
    public int hashCode() {
        return source.hashCode() * 31 + target.hashCode();
    }
}
