package io.ingotdb.cast.profile;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRule;
import io.ingotdb.types.ArrayType;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the profiles of other engines share: they govern the types that their engine has, and leave the rest to Ingot's. */
abstract class EngineProfile implements CastProfile {
    private final CastProfile fallback;

    EngineProfile(CastProfile fallback) {
        this.fallback = fallback;
    }

    abstract Set<Family> families();

    /** The engine's rule for two of its types; null where it does as PostgreSQL does. */
    abstract @Nullable CastRule engineRule(SqlType source, SqlType target, CastContext context);

    @Override
    public final @Nullable CastRule rule(SqlType source, SqlType target, CastContext context) {
        CastRule own = governs(source, target) ? engineRule(source, target, context) : null;
        return own != null ? own : fallback.rule(source, target, context);
    }

    @Override
    public final @Nullable CastRule lastResort(SqlType source, SqlType target, CastContext context) {
        return governs(source, target) ? null : fallback.lastResort(source, target, context);
    }

    @Override
    public @Nullable SqlType commonType(SqlType left, SqlType right, CastContext context) {
        return fallback.commonType(left, right, context);
    }

    @Override
    public final @Nullable SqlType additionalType(String spelling) {
        return fallback.additionalType(spelling);
    }

    /** An engine without an exact decimal type reads such literals as doubles. */
    @Override
    public final SqlType decimalLiteralType() {
        return families().contains(Family.DECIMAL) ? Types.NUMERIC : Types.FLOAT8;
    }

    @Override
    public final CastProfile forSystemCatalogs() {
        return fallback;
    }

    /** Such an engine converts a decimal as it would a double. */
    private boolean governs(SqlType source, SqlType target) {
        return (has(source) || Family.of(source) == Family.DECIMAL) && has(target) && !target.equals(Types.UNKNOWN);
    }

    private boolean has(SqlType type) {
        return families().contains(Family.of(type))
                && (!(type instanceof ArrayType array)
                        || has(array.element())
                        || Family.of(array.element()) == Family.DECIMAL);
    }
}
