package io.ingotdb.cast;

import io.ingotdb.cast.CastRule.Trait;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.scalar.ObjectReferenceType;
import java.util.EnumSet;
import java.util.Set;

/** Writes a value as text and reads the text as another type. */
public record TextConverter(SqlType source, SqlType target) implements Converter {
    static CastRule rule(CastContext weakest, SqlType source, SqlType target) {
        Set<Trait> traits = EnumSet.of(Trait.THROUGH_TEXT);
        if (target.category() == TypeCategory.STRING) {
            traits.add(Trait.INFALLIBLE);
        }
        if (dependsOnSession(source) || dependsOnSession(target)) {
            traits.add(Trait.STABLE);
        }
        return new CastRule(EnumSet.range(weakest, CastContext.EXPLICIT), traits, new TextConverter(source, target));
    }

    private static boolean dependsOnSession(SqlType type) {
        return switch (type.category()) {
            case DATETIME, TIMESPAN, ENUM, ARRAY, COMPOSITE, RANGE, PSEUDO -> true;
            default -> type.equals(Types.MONEY) || type instanceof ObjectReferenceType;
        };
    }

    @Override
    public Object convert(Object value, int modifier, Environment environment) {
        String text = source.format(value, environment);
        // An interval's fields decide how a literal is read: '1' is a year in INTERVAL YEAR.
        return source.category() == TypeCategory.UNKNOWN && target.category() == TypeCategory.TIMESPAN
                ? target.read(text, modifier, environment)
                : target.read(text, environment);
    }
}
