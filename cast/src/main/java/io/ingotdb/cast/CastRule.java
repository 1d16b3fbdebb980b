package io.ingotdb.cast;

import java.util.EnumSet;
import java.util.Set;

/** A way to convert: the contexts that allow it, what the planner may assume about it, and the code. */
public record CastRule(Set<CastContext> contexts, Set<Trait> traits, Converter converter) {
    /** Facts about a conversion. */
    public enum Trait {
        /** The value is used as it is. */
        RELABEL,
        /** No value is rejected. */
        INFALLIBLE,
        /** Distinct values stay distinct and keep their order, so an index on the source serves the target. */
        MONOTONIC,
        /** The result depends on settings or on the catalog. */
        STABLE,
        /** The value goes through its text form. */
        THROUGH_TEXT,
        /** It reads text as another type unasked, where PostgreSQL would refuse the statement. */
        LENIENT,
        /** It is from another engine's table, so PostgreSQL's cast does not mean the same. */
        FOREIGN
    }

    /** A profile's answer for a pair that its engine has, but does not convert. */
    public static final CastRule REFUSED = new CastRule(Set.of(), Set.of(), Converter.IDENTITY);

    /** A rule for the given context and every later one, as in PostgreSQL's catalog of casts. */
    public static CastRule from(CastContext weakest, Converter converter, Trait... traits) {
        return new CastRule(EnumSet.range(weakest, CastContext.EXPLICIT), Set.of(traits), converter);
    }

    public static CastRule only(CastContext context, Converter converter, Trait... traits) {
        return new CastRule(EnumSet.of(context), Set.of(traits), converter);
    }

    public boolean allows(CastContext context) {
        return contexts.contains(context);
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    CastRule with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new CastRule(contexts, more, converter);
    }
}
