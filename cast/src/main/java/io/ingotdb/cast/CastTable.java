package io.ingotdb.cast;

import io.ingotdb.types.SqlType;
import org.jspecify.annotations.Nullable;

/** Rules for listed pairs of types. Domains, arrays and text forms are the resolver's business, and are not listed. */
@FunctionalInterface
public interface CastTable {
    /** Types with oids from here on are a database's own. */
    int FIRST_USER_OID = 16384;

    CastTable EMPTY = (source, target) -> null;

    @Nullable
    CastRule find(SqlType source, SqlType target);
}
