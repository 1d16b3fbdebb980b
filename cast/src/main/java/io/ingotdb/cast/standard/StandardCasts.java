package io.ingotdb.cast.standard;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastRule;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import org.jspecify.annotations.Nullable;

/** PostgreSQL's casts between listed pairs of types. */
public final class StandardCasts {
    private StandardCasts() {}

    public static @Nullable CastRule find(SqlType source, SqlType target) {
        return source.equals(Types.VARCHAR) && target.equals(Types.TEXT)
                ? CastRule.relabel(CastContext.IMPLICIT)
                : null;
    }
}
