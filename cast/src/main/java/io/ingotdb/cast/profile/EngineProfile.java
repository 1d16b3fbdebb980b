package io.ingotdb.cast.profile;

import static io.ingotdb.cast.CastContext.ASSIGNMENT;
import static io.ingotdb.cast.Family.DECIMAL;
import static io.ingotdb.cast.Family.FLOAT;
import static io.ingotdb.cast.Family.INTEGER;

import io.ingotdb.cast.CastContext;
import io.ingotdb.cast.CastProfile;
import io.ingotdb.cast.CastRules;
import io.ingotdb.cast.TypeSet;
import java.util.Set;

/** What the profiles of other engines share. They govern the types that their engine has, and are Ingot's otherwise. */
abstract class EngineProfile extends IngotProfile {
    static final TypeSet FRACTION = FLOAT.or(DECIMAL);
    static final TypeSet NUMBER = INTEGER.or(FRACTION);

    /** In a cast, and in an insert. */
    static final Set<CastContext> CAST_OR_INSERT = ASSIGNMENT.andUp();

    final CastProfile profile(String name, CastRules.Engine engine) {
        return new CastProfile(name, RULES.overriddenBy(engine), this);
    }

    @Override
    public final boolean isForeign() {
        return true;
    }
}
