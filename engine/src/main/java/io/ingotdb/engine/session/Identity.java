package io.ingotdb.engine.session;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Role;
import io.ingotdb.executor.runtime.PendingEvents;
import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.executor.settings.Settings;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Who a session is. The settings {@code session_authorization} and {@code role} hold it, so that it rolls back with them. */
final class Identity {
    private static final String SESSION_USER = "session_authorization";
    private static final String ROLE = "role";

    private final Session session;
    private final int loggedIn;

    /** The owner of the SECURITY DEFINER routine that is running, or 0. */
    private int borrowed;

    private boolean restricted;

    // The authority, and what it was worked out from.
    private @Nullable Authority authority;
    private @Nullable Catalog shared;
    private @Nullable SettingValues values;

    Identity(Session session, int loggedIn) {
        this.session = session;
        this.loggedIn = loggedIn;
    }

    int loggedIn() {
        return loggedIn;
    }

    int sessionRole() {
        boolean unchanged = Objects.equals(
                session.values().show(SESSION_USER),
                session.ownSettings().initial().show(SESSION_USER));
        return unchanged ? loggedIn : roleIn(SESSION_USER, loggedIn);
    }

    Authority authority() {
        Catalog current = session.shared.current();
        if (authority == null || shared != current || values != session.values()) {
            authority = Authority.of(
                    current, borrowed != 0 ? borrowed : roleIn(ROLE, sessionRole()), session.database.store.id());
            shared = current;
            values = session.values();
        }
        return authority;
    }

    <T extends @Nullable Object> T runAs(int role, Supplier<T> work) {
        int before = borrowed;
        borrow(role);
        try {
            return work.get();
        } finally {
            borrow(before);
        }
    }

    /** After an error there are no settings to restore: they roll back with the transaction or savepoint. */
    void runRestricted(int owner, Runnable work) {
        boolean wasRestricted = restricted;
        Settings.Mark settings = session.settings().mark();
        PendingEvents.Mark events = session.deferredChecks().mark();
        restricted = true;
        try {
            session.settings().set("search_path", "pg_catalog, pg_temp", true);
            runAs(owner, () -> {
                work.run();
                return null;
            });
        } finally {
            restricted = wasRestricted;
        }
        if (session.deferredChecks().hasGrownSince(events)) {
            throw restriction("fire deferred trigger");
        }
        session.settings().rollbackTo(settings);
        session.applyLockTimeouts();
    }

    /** Fails if what is about to be done would outlast a restricted operation. */
    void requireUnrestricted(String action) {
        if (restricted) {
            throw restriction(action);
        }
    }

    private static SqlException restriction(String action) {
        return new SqlException(
                SqlState.INSUFFICIENT_PRIVILEGE, "cannot %s within security-restricted operation", action);
    }

    /** Fails if a setting names a role that the session may not become. No text is RESET. */
    void checkChange(String setting, @Nullable String text) {
        boolean ofSession = setting.equalsIgnoreCase(SESSION_USER);
        if (!ofSession && !setting.equalsIgnoreCase(ROLE)) {
            return;
        } else if (borrowed != 0) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE,
                    "cannot set parameter \"%s\" within security-definer function",
                    setting);
        } else if (text == null || (!ofSession && text.equals("none"))) {
            return;
        }
        Catalog catalog = session.shared.current();
        Role role = Role.find(catalog, text);
        int from = ofSession ? loggedIn : sessionRole();
        if (role == null) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "role \"%s\" does not exist", text);
        } else if (!Authority.of(catalog, from, 0).isSuperuser()
                && !Role.reachedFrom(catalog, from, membership -> !ofSession && membership.set())
                        .contains(role.oid())) {
            throw new SqlException(
                    SqlState.INSUFFICIENT_PRIVILEGE,
                    "permission denied to set %s \"%s\"",
                    ofSession ? "session authorization" : ROLE,
                    text);
        }
    }

    /** Completes a change of setting: a new session user starts without a role. */
    void noteChange(String setting, boolean local) {
        if (setting.equalsIgnoreCase(SESSION_USER)) {
            session.settings().set(ROLE, "none", local);
        }
        if (setting.equalsIgnoreCase(SESSION_USER) || setting.equalsIgnoreCase(ROLE)) {
            session.settings().noteSuperuser(authority().isSuperuser(), local);
        }
    }

    private void borrow(int role) {
        borrowed = role;
        authority = null;
    }

    /** A role that has been dropped or renamed since it was set has no privileges. */
    private int roleIn(String setting, int otherwise) {
        String name = requireNonNull(session.values().show(setting));
        Role role = Role.find(session.shared.current(), name);
        if (role != null) {
            return role.oid();
        }
        return name.equals("none") ? otherwise : -1;
    }
}
