package io.ingotdb.cast.profile;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRule;
import io.ingotdb.cast.standard.StandardCasts;
import io.ingotdb.types.SqlType;
import org.jspecify.annotations.Nullable;

/** Exactly PostgreSQL, refusals included. */
final class PostgresProfile implements CastProfile {
    @Override
    public String name() {
        return "postgres";
    }

    @Override
    public boolean extendedSyntax() {
        return false;
    }

    @Override
    public @Nullable CastRule rule(SqlType source, SqlType target, CastContext context) {
        return StandardCasts.find(source, target);
    }
}
