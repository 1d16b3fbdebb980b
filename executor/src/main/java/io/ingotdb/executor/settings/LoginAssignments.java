package io.ingotdb.executor.settings;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.LoginSettings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What ALTER DATABASE and ALTER ROLE have set for a login. */
public final class LoginAssignments {
    private final Catalog shared;
    private final Map<String, Assignment> byName = new LinkedHashMap<>();

    private LoginAssignments(Catalog shared) {
        this.shared = shared;
    }

    /**
     * The more particular wins. The caller may add to the list.
     *
     * @param followed a setting that a session does not take from its database at login, because it follows it while it is open
     */
    public static List<Assignment> of(Catalog shared, int database, int role, String followed) {
        LoginAssignments all = new LoginAssignments(shared);
        all.add(0, 0, Origin.Source.GLOBAL, "");
        all.add(database, 0, Origin.Source.DATABASE, followed);
        all.add(0, role, Origin.Source.USER, "");
        all.add(database, role, Origin.Source.DATABASE_USER, "");
        return new ArrayList<>(all.byName.values());
    }

    private void add(int database, int role, Origin.Source source, String except) {
        LoginSettings found = LoginSettings.find(shared, database, role);
        if (found != null) {
            for (Assignment each : Assignment.of(found.settings(), source)) {
                if (!each.name().equals(except)) {
                    byName.put(each.name(), each);
                }
            }
        }
    }
}
