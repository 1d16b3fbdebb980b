package io.ingotdb.catalog;

import io.ingotdb.catalog.access.Grant;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.access.Securable;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The privileges of the built-in objects that do not have their kind's defaults. GRANT and REVOKE start from these. */
public final class InitialGrants {
    /**
     * They show passwords, users' values or the server's own state. {@code pg_subscription} is open: PostgreSQL hides only one of its
     * columns, and here it has no rows.
     */
    private static final Set<String> PRIVATE_RELATIONS = Set.of(
            "pg_authid",
            "pg_shadow",
            "pg_statistic",
            "pg_statistic_ext_data",
            "pg_user_mapping",
            "pg_largeobject",
            "pg_config",
            "pg_file_settings",
            "pg_hba_file_rules",
            "pg_ident_file_mappings",
            "pg_replication_origin_status");

    private static final Set<String> MONITORING_RELATIONS =
            Set.of("pg_aios", "pg_backend_memory_contexts", "pg_shmem_allocations", "pg_shmem_allocations_numa");

    private static final Set<String> PRIVATE_FUNCTIONS = Set.of(
            "ingot_reset_statements",
            "lo_export",
            "lo_import",
            "pg_reload_conf",
            "pg_stat_reset",
            "pg_stat_reset_backend_stats",
            "pg_stat_reset_shared",
            "pg_stat_reset_single_function_counters",
            "pg_stat_reset_single_table_counters",
            "pg_stat_reset_slru");

    private static final List<Grant> TABLE_OWNER_ONLY = Securable.TABLE.defaults(CatalogObject.BOOTSTRAP_ROLE);
    private static final List<Grant> READ_BY_ALL = readBy(Role.PUBLIC);
    private static final List<Grant> READ_BY_MONITORS = readBy(Role.READ_ALL_STATISTICS);
    private static final List<Grant> FUNCTION_OWNER_ONLY =
            List.of(new Grant(CatalogObject.BOOTSTRAP_ROLE, CatalogObject.BOOTSTRAP_ROLE, Privilege.EXECUTE, false));

    private InitialGrants() {}

    /** Null for an object that has its kind's defaults. */
    public static @Nullable List<Grant> of(CatalogObject object) {
        if (object.oid() >= CatalogObject.FIRST_USER_OID) {
            return null;
        } else if (object instanceof Routine) {
            return PRIVATE_FUNCTIONS.contains(object.name()) ? FUNCTION_OWNER_ONLY : null;
        } else if (!(object instanceof Relation)) {
            return null;
        } else if (PRIVATE_RELATIONS.contains(object.name())) {
            return TABLE_OWNER_ONLY;
        }
        return MONITORING_RELATIONS.contains(object.name()) ? READ_BY_MONITORS : READ_BY_ALL;
    }

    private static List<Grant> readBy(int role) {
        return Lists.concat(
                TABLE_OWNER_ONLY, List.of(new Grant(role, CatalogObject.BOOTSTRAP_ROLE, Privilege.SELECT, false)));
    }
}
