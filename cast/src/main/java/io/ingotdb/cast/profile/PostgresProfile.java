package io.ingotdb.cast.profile;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRules;
import io.ingotdb.cast.EngineDialect;
import io.ingotdb.cast.RuleTable;
import io.ingotdb.cast.standard.StandardCasts;
import java.util.List;

/** Exactly PostgreSQL, refusals included. */
final class PostgresProfile implements EngineDialect {
    static final CastProfile PROFILE = new CastProfile(
            "postgres", new CastRules(StandardCasts::find, RuleTable.of(), List.of(), null), new PostgresProfile());

    private PostgresProfile() {}
}
