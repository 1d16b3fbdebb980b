package io.ingotdb.cast;

import io.ingotdb.cast.CastRule.Trait;
import io.ingotdb.types.Environment;
import io.ingotdb.types.SqlType;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table of casts: from which types, to which, in which contexts, and how. A conversion is written in the shortest of
 * three forms that serves it: a {@link Mapping}, a {@link Step} or a {@link Method}.
 *
 * @param method null if the row only says that the pair converts as in PostgreSQL
 */
public record RuleRow(
        TypeSet sources,
        TypeSet targets,
        Set<CastContext> contexts,
        @Nullable Method method,
        Set<Trait> traits) {
    /** Needs only the value. */
    @FunctionalInterface
    public interface Mapping {
        @Nullable
        Object apply(Object value);
    }

    /** Needs the types or the session too. */
    @FunctionalInterface
    public interface Step {
        @Nullable
        Object apply(Object value, TypePair pair, Environment environment);
    }

    /** Makes the converter for a pair of types, or gives null if that pair does not convert after all. */
    @FunctionalInterface
    public interface Method {
        @Nullable
        Converter between(SqlType source, SqlType target);
    }

    public static RuleRow cast(TypeSet from, TypeSet to, Set<CastContext> contexts, Mapping mapping, Trait... traits) {
        return new RuleRow(from, to, contexts, new Fixed(new Mapped(mapping)), Set.of(traits));
    }

    public static RuleRow cast(TypeSet from, TypeSet to, Set<CastContext> contexts, Step step, Trait... traits) {
        return new RuleRow(
                from, to, contexts, (source, target) -> new Bound(step, new TypePair(source, target)), Set.of(traits));
    }

    public static RuleRow cast(TypeSet from, TypeSet to, Set<CastContext> contexts, Method method, Trait... traits) {
        return new RuleRow(from, to, contexts, method, Set.of(traits));
    }

    /** The value is used as it is. */
    public static RuleRow relabel(TypeSet from, TypeSet to, Set<CastContext> contexts, Trait... more) {
        Set<Trait> traits = EnumSet.of(Trait.RELABEL, Trait.INFALLIBLE);
        traits.addAll(List.of(more));
        return new RuleRow(from, to, contexts, new Fixed(Converter.IDENTITY), traits);
    }

    /** The engine has both types, and no such cast. */
    public static RuleRow refuse(TypeSet from, TypeSet to, Set<CastContext> contexts) {
        return new RuleRow(from, to, contexts, new Fixed(null), Set.of());
    }

    /** Exempts its pairs from the rows below it. */
    public static RuleRow asPostgres(TypeSet from, TypeSet to, Set<CastContext> contexts) {
        return new RuleRow(from, to, contexts, null, Set.of());
    }

    boolean covers(SqlType source, SqlType target) {
        return sources.contains(source) && targets.contains(target);
    }

    /** The row's rule for a pair that it covers: {@link CastRule#REFUSED}, or null for PostgreSQL's. */
    public @Nullable CastRule ruleFor(SqlType source, SqlType target) {
        if (method == null) {
            return null;
        }
        Converter converter = method.between(source, target);
        return converter == null ? CastRule.REFUSED : new CastRule(contexts, traits, converter);
    }

    private record Fixed(@Nullable Converter converter) implements Method {
        @Override
        public @Nullable Converter between(SqlType source, SqlType target) {
            return converter;
        }
    }

    private record Mapped(Mapping mapping) implements Converter {
        @Override
        public @Nullable Object convert(Object value, int modifier, Environment environment) {
            return mapping.apply(value);
        }
    }

    private record Bound(Step step, TypePair pair) implements Converter {
        @Override
        public @Nullable Object convert(Object value, int modifier, Environment environment) {
            return step.apply(value, pair, environment);
        }
    }
}
