package io.ingotdb.engine.session;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.Role;
import io.ingotdb.engine.client.Client;
import io.ingotdb.executor.settings.Assignment;
import io.ingotdb.executor.settings.KnownSettings;
import io.ingotdb.executor.settings.LoginAssignments;
import io.ingotdb.executor.settings.Origin;
import io.ingotdb.executor.settings.SettingValues;
import io.ingotdb.executor.statistics.Counter;
import io.ingotdb.executor.statistics.DatabaseCounters;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Lets a client in: works out its first settings, and checks the limits on connections.
 *
 * @param requested the settings that the client asked for
 */
record Admission(Engine engine, Map<String, String> requested) {
    Conversation open(String user, String databaseName, Client client) {
        Role role = loginRole(user);
        HostedDatabase database = engine.databases.get(databaseName);
        List<Assignment> initial =
                LoginAssignments.of(engine.shared(), database.store.id(), role.oid(), SessionClock.SETTING);
        initial.removeIf(each -> requested.containsKey(each.name()));
        initial.addAll(Assignment.of(requested, Origin.Source.CLIENT));
        SettingValues configured = engine.settings();
        SettingValues values = configured.loggedInAs(user, role.has(Role.Attribute.SUPERUSER));
        for (Assignment assignment : initial) {
            values = values.with(assignment);
        }
        Session session =
                engine.register(database, role.oid(), engine.isStandby() ? values.onStandby() : values, client);
        try {
            requireRoomFor(role);
            initial.forEach(each -> session.identity.checkChange(each.name(), each.text()));
            requirePrivileges(Authority.of(engine.shared(), role.oid(), database.store.id()));
            engine.databases.enter(session);
            session.definitionEvents.login();
        } catch (SqlException e) {
            session.close();
            throw e;
        }
        database.counters.add(DatabaseCounters.WHOLE, Counter.SESSIONS, 1);
        return new Conversation(session, configured);
    }

    private Role loginRole(String user) {
        Role role = Role.find(engine.shared(), user);
        if (role == null || !role.has(Role.Attribute.LOGIN)) {
            throw new SqlException(
                    SqlState.INVALID_AUTHORIZATION_SPECIFICATION,
                    role == null ? "role \"%s\" does not exist" : "role \"%s\" is not permitted to log in",
                    user);
        }
        return role;
    }

    /** The new session is counted already, so two that arrive together cannot both take the last place. */
    private void requireRoomFor(Role role) {
        Collection<Session> open = engine.openSessions();
        if (engine.isClosed()) {
            throw new SqlException(SqlState.CANNOT_CONNECT_NOW, "the database system is shutting down");
        } else if (open.size() > engine.settings().integer("max_connections")) {
            throw new SqlException(SqlState.TOO_MANY_CONNECTIONS, "sorry, too many clients already");
        } else if (role.connectionLimit() < 0 || role.has(Role.Attribute.SUPERUSER)) {
            return;
        }
        long ofRole = open.stream()
                .filter(each -> each.identity.loggedIn() == role.oid())
                .count();
        if (ofRole > role.connectionLimit()) {
            throw new SqlException(SqlState.TOO_MANY_CONNECTIONS, "too many connections for role \"%s\"", role.name());
        }
    }

    /** The stored settings were checked when they were stored. The client's own are checked against the role that logs in. */
    private void requirePrivileges(Authority loggedIn) {
        for (String name : requested.keySet()) {
            KnownSettings.forChange(name).requirePrivilege(engine.shared(), loggedIn);
        }
    }
}
