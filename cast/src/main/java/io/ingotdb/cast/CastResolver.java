package io.ingotdb.cast;

import io.ingotdb.cast.CastRule.Trait;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.DomainType;
import io.ingotdb.types.Environment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.MapType;
import io.ingotdb.types.builtin.StructType;
import io.ingotdb.types.builtin.Types;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the conversion between two types. It asks the database's own casts, then the profile, then the general rules
 * for literals, records, arrays and text forms. Domains are unwrapped before all of them and checked after.
 */
public final class CastResolver {
    private static final CastRule SAME_TYPE =
            CastRule.from(CastContext.IMPLICIT, Converter.IDENTITY, Trait.RELABEL, Trait.INFALLIBLE, Trait.MONOTONIC);

    private final CastTable userCasts;

    public CastResolver(CastTable userCasts) {
        this.userCasts = userCasts;
    }

    public @Nullable Conversion resolve(SqlType source, SqlType target, CastContext context, CastProfile profile) {
        CastRule rule = target instanceof DomainType domain && !source.equals(target)
                ? toDomain(source, domain, context, profile)
                : betweenBases(source.base(), target.base(), context, profile);
        return rule == null ? null : new Conversion(source, target, context, profile, rule);
    }

    private @Nullable CastRule betweenBases(SqlType source, SqlType target, CastContext context, CastProfile profile) {
        CastRule rule = userCasts.find(source, target);
        if (rule == null) {
            rule = profile.rules().find(source, target, context);
        }
        if (rule == null) {
            rule = generalRule(source, target, context, profile);
        }
        return rule != null && rule.allows(context) ? rule : profile.rules().addition(source, target, context);
    }

    private @Nullable CastRule generalRule(SqlType source, SqlType target, CastContext context, CastProfile profile) {
        if (source.equals(target) || isRecordOf(source, target)) {
            return SAME_TYPE;
        }
        if (source.equals(Types.UNKNOWN)) {
            return CastRule.from(
                    CastContext.IMPLICIT, new TextConverter(source, target), Trait.THROUGH_TEXT, Trait.STABLE);
        }
        if (source instanceof ArrayType from
                && target instanceof ArrayType to
                && to.equals(to.element().array())) {
            Conversion element = resolve(from.element(), to.element(), context, profile);
            if (element != null) {
                return elementwise(element);
            }
        }
        if (source instanceof StructType from && target instanceof StructType to) {
            Converter converter =
                    StructConverter.between(from, to, (field, other) -> resolve(field, other, context, profile));

            if (converter == null) {
                return null;
            }
            CastRule rule = CastRule.only(context, converter, Trait.STABLE);
            return profile.dialect().isForeign() ? rule.with(Trait.FOREIGN) : rule;
        }
        if (source instanceof MapType from && target instanceof MapType to) {
            Conversion entry = resolve(from.entry(), to.entry(), context, profile);
            return entry == null ? null : elementwise(entry);
        }
        if (target.category() == TypeCategory.STRING) {
            return TextConverter.rule(CastContext.ASSIGNMENT, source, target);
        }
        return source.category() == TypeCategory.STRING
                ? TextConverter.rule(CastContext.EXPLICIT, source, target)
                : null;
    }

    private static boolean isRecordOf(SqlType source, SqlType target) {
        if (source instanceof ArrayType from && target instanceof ArrayType to) {
            return isRecordOf(from.element().base(), to.element());
        }
        return source.category() == TypeCategory.COMPOSITE && target.equals(Types.RECORD);
    }

    private static CastRule elementwise(Conversion element) {
        Set<Trait> traits = new HashSet<>(element.rule().traits());
        traits.remove(Trait.MONOTONIC);
        Converter converter = element.has(Trait.RELABEL) ? Converter.IDENTITY : new ArrayConverter(element);
        return new CastRule(element.rule().contexts(), traits, converter);
    }

    private @Nullable CastRule toDomain(SqlType source, DomainType domain, CastContext context, CastProfile profile) {
        SqlType below = domain;
        int modifier = SqlType.NO_MODIFIER;
        while (below instanceof DomainType layer) {
            modifier = layer.modifier();
            below = layer.underlying();
        }
        Conversion toBase = resolve(source, below, context, profile);
        if (toBase == null) {
            return null;
        }
        Set<Trait> traits = new HashSet<>(toBase.rule().traits());
        traits.removeAll(Set.of(Trait.RELABEL, Trait.INFALLIBLE, Trait.MONOTONIC));
        return new CastRule(toBase.rule().contexts(), traits, new DomainConverter(toBase, modifier, domain));
    }

    private record ArrayConverter(Conversion element) implements Converter {
        @Override
        public Object convert(Object value, int modifier, Environment environment) {
            ArrayValue array = (ArrayValue) value;
            @Nullable Object[] converted = new Object[array.elements().length];
            for (int i = 0; i < converted.length; i++) {
                Object result = element.apply(array.elements()[i], ArrayType.elementModifier(modifier), environment);
                if (result instanceof Rejection) {
                    return result;
                }
                converted[i] = result;
            }
            return array.withElements(converted);
        }
    }

    private record DomainConverter(Conversion toBase, int baseModifier, DomainType domain) implements Converter {
        @Override
        public @Nullable Object convert(Object value, int modifier, Environment environment) {
            Object converted = toBase.apply(value, baseModifier, environment);
            return converted instanceof Rejection ? converted : checked(converted, environment);
        }

        @Override
        public @Nullable Object convertNull(Environment environment) {
            return checked(null, environment);
        }

        private @Nullable Object checked(@Nullable Object value, Environment environment) {
            Rejection violation = environment.checkDomain(domain, value);
            return violation == null ? value : violation;
        }
    }
}
