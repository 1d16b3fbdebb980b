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
        return List.of(INGOT, POSTGRES);
    }

    public static @Nullable CastProfile named(String name) {
        for (CastProfile profile : all()) {
            if (profile.name().equalsIgnoreCase(name)) {
                return profile;
            }
        }
        return null;
    }
}
