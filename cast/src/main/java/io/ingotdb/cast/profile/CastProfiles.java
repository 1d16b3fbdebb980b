package io.ingotdb.cast.profile;

import io.ingotdb.cast.CastProfile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every cast profile, by the name that {@code ingot.cast_profile} takes. */
public final class CastProfiles {
    public static final CastProfile POSTGRES = new PostgresProfile();
    public static final CastProfile INGOT = new IngotProfile();

    private CastProfiles() {}

    public static List<CastProfile> all() {
        return Everyone.PROFILES;
    }

    public static @Nullable CastProfile named(String name) {
        for (CastProfile profile :
                name.equals(INGOT.name()) || name.equals(POSTGRES.name()) ? List.of(INGOT, POSTGRES) : all()) {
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
                new StoolapProfile(INGOT),
                new FoundationDbProfile(INGOT),
                new QuestDbProfile(INGOT),
                new SereneDbProfile(INGOT),
                new SpliceProfile(INGOT));
    }
}
