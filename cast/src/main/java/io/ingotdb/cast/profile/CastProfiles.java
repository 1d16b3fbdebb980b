package io.ingotdb.cast.profile;

import io.ingotdb.cast.CastProfile;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every cast profile, by the name that {@code ingot.cast_profile} takes. */
public final class CastProfiles {
    public static final String SETTING = "ingot.cast_profile";

    public static final CastProfile POSTGRES = PostgresProfile.PROFILE;
    public static final CastProfile INGOT = IngotProfile.PROFILE;

    private CastProfiles() {}

    public static List<CastProfile> all() {
        return Everyone.PROFILES;
    }

    public static @Nullable CastProfile named(String name) {
        CastProfile common = among(List.of(INGOT, POSTGRES), name);
        return common != null ? common : among(all(), name);
    }

    /** The profile of a name. Fails with 22023 if there is none. */
    public static CastProfile require(String name) {
        CastProfile profile = named(name);
        if (profile == null) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "cast profile \"%s\" does not exist", name)
                    .hint("Available values: %s.", String.join(", ", Lists.map(all(), CastProfile::name)));
        }
        return profile;
    }

    private static @Nullable CastProfile among(List<CastProfile> profiles, String name) {
        for (CastProfile profile : profiles) {
            if (profile.name().equalsIgnoreCase(name)) {
                return profile;
            }
        }
        return null;
    }

    /** A class of its own, so that a server which uses no other engine's profile loads none. */
    private static final class Everyone {
        static final List<CastProfile> PROFILES = List.of(
                INGOT,
                POSTGRES,
                StoolapProfile.create(),
                FoundationDbProfile.create(),
                QuestDbProfile.create(),
                SereneDbProfile.create(),
                SpliceProfile.create());
    }
}
