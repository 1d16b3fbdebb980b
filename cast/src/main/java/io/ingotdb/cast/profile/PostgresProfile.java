package io.ingotdb.cast.profile;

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
