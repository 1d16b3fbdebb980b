package io.ingotdb.catalog;

import io.ingotdb.catalog.access.Grant;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Dependencies;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.catalog.object.ObjectClass;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A user or group. Roles are in the catalog that all databases share.
 *
 * @param verifier what SCRAM checks a password against; the password itself is never kept
 * @param validUntil when the password expires, as a {@code timestamptz}
 */
public record Role(
        Header header,
        Set<Attribute> attributes,
        int connectionLimit,
        @Nullable String verifier,
        @Nullable Long validUntil,
        List<Membership> memberships)
        implements CatalogObject {
    /** Stands for every role. */
    public static final int PUBLIC = Grant.PUBLIC;

    public static final int DATABASE_OWNER = 6171;
    public static final int READ_ALL_DATA = 6181;
    public static final int WRITE_ALL_DATA = 6182;
    public static final int READ_ALL_SETTINGS = 3374;
    public static final int READ_ALL_STATISTICS = 3375;
    public static final int SIGNAL_BACKEND = 4200;
    public static final int CHECKPOINT = 4544;
    public static final int MAINTAIN = 6337;

    /** What a role may do by itself, whatever it is a member of. */
    public enum Attribute {
        SUPERUSER,
        INHERIT,
        CREATEROLE,
        CREATEDB,
        LOGIN,
        REPLICATION,
        BYPASSRLS
    }

    /** Membership of another role: whether the member may grant it, has its privileges, and may SET ROLE to it. */
    public record Membership(int role, int grantor, boolean admin, boolean inherit, boolean set) {}

    /** The first superuser, and the predefined roles. */
    public static List<Role> initial(String superuser) {
        return List.of(
                new Role(
                        new Header(BOOTSTRAP_ROLE, 0, superuser, BOOTSTRAP_ROLE),
                        Set.of(Attribute.values()),
                        -1,
                        null,
                        null,
                        List.of()),
                predefined(DATABASE_OWNER, "pg_database_owner"),
                predefined(READ_ALL_DATA, "pg_read_all_data"),
                predefined(WRITE_ALL_DATA, "pg_write_all_data"),
                predefined(READ_ALL_SETTINGS, "pg_read_all_settings"),
                predefined(READ_ALL_STATISTICS, "pg_read_all_stats"),
                predefined(3377, "pg_stat_scan_tables"),
                predefined(3373, "pg_monitor", READ_ALL_SETTINGS, READ_ALL_STATISTICS, 3377),
                predefined(4569, "pg_read_server_files"),
                predefined(4570, "pg_write_server_files"),
                predefined(4571, "pg_execute_server_program"),
                predefined(CHECKPOINT, "pg_checkpoint"),
                predefined(4550, "pg_use_reserved_connections"),
                predefined(6304, "pg_create_subscription"),
                predefined(6392, "pg_signal_autovacuum_worker"),
                predefined(SIGNAL_BACKEND, "pg_signal_backend"),
                predefined(MAINTAIN, "pg_maintain"));
    }

    public static @Nullable Role find(Catalog shared, String name) {
        return shared.find(new Key(Key.Space.ROLE, 0, name), Role.class).stream()
                .findAny()
                .orElse(null);
    }

    public static Role named(Catalog shared, String name) {
        Role role = find(shared, name);
        if (role == null) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "role \"%s\" does not exist", name);
        }
        return role;
    }

    /** A role and all that it reaches through the memberships that pass a test. */
    public static Set<Integer> reachedFrom(Catalog shared, int role, Predicate<Membership> test) {
        Set<Integer> reached = new LinkedHashSet<>();
        for (Deque<Integer> waiting = new ArrayDeque<>(List.of(role)); !waiting.isEmpty(); ) {
            int next = waiting.remove();
            if (reached.add(next) && shared.find(next) instanceof Role found) {
                found.memberships.stream().filter(test).forEach(membership -> waiting.add(membership.role));
            }
        }
        return reached;
    }

    /** The first role on the way from one, through memberships that pass a test, that holds a group WITH ADMIN OPTION; or 0. */
    public static int nearestAdmin(Catalog shared, int role, int group, Predicate<Membership> test) {
        for (int reached : reachedFrom(shared, role, test)) {
            if (shared.find(reached) instanceof Role found
                    && Lists.any(found.memberships, each -> each.role == group && each.admin)) {
                return reached;
            }
        }
        return 0;
    }

    public boolean has(Attribute attribute) {
        return attributes.contains(attribute);
    }

    @Override
    public ObjectClass objectClass() {
        return ObjectClass.ROLE;
    }

    @Override
    public void declare(Dependencies needs) {}

    @Override
    public List<Key> keys() {
        return List.of(new Key(Key.Space.ROLE, 0, name()));
    }

    @Override
    public Role withHeader(Header newHeader) {
        return new Role(newHeader, attributes, connectionLimit, verifier, validUntil, memberships);
    }

    public Role withVerifier(@Nullable String newVerifier) {
        return new Role(header, attributes, connectionLimit, newVerifier, validUntil, memberships);
    }

    public Role withMemberships(List<Membership> newMemberships) {
        return new Role(header, attributes, connectionLimit, verifier, validUntil, newMemberships);
    }

    private static Role predefined(int oid, String name, int... memberOf) {
        return new Role(
                new Header(oid, 0, name, BOOTSTRAP_ROLE),
                Set.of(Attribute.INHERIT),
                -1,
                null,
                null,
                Arrays.stream(memberOf)
                        .mapToObj(role -> new Membership(role, BOOTSTRAP_ROLE, false, true, true))
                        .toList());
    }
}
