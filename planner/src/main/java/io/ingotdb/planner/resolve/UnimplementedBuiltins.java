package io.ingotdb.planner.resolve;

import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.types.SqlException;
import java.util.Optional;
import java.util.regex.Pattern;

/** What PostgreSQL has built in and Ingot does not. To name one is to ask for a missing feature, and is no misspelling. */
enum UnimplementedBuiltins {
    FUNCTIONS(
            "function",
            // The server's files
            "pg_(read_(binary_)?file|stat_file|ls_\\w*dir|current_logfile|rotate_logfile|relation_filepath)",
            // Snapshots and the fates of other transactions
            "pg_xact_commit_timestamp\\w*",
            "pg_last_committed_xact|mxid_age",
            // The WAL, backups and replication
            "pg_(\\w+_)?wal(file)?(_\\w+)?|pg_backup_(start|stop)|pg_create_restore_point|pg_promote|pg_control_\\w+",
            "pg_(\\w+_)?replication_origin\\w*|pg_(copy_\\w+|create_physical|get|sync|stat_reset)_replication_slots?",
            // Counters, and the insides of the server
            "pg_stat_(get_\\w+|have_stats|reset_subscription_stats)|binary_upgrade_\\w+|currtid2|pg_nextoid|pg_numa_available",
            "pg_get_(aios|shmem_allocations\\w*|backend_memory_contexts|multixact_members|loaded_modules|wait_events|catalog_foreign_keys)",
            "pg_(config|hba_file_rules|ident_file_mappings|show_all_file_settings|settings_get_flags|timezone_abbrevs_\\w+|mcv_list_items)",
            "pg_(log_(backend_memory_contexts|standby_snapshot)|import_system_collations|extension_config_dump)",
            "pg_(safe_snapshot_blocking_pids|get_statisticsobjdef_expressions|indexam_progress_phasename)",
            // Administration
            "pg_event_trigger_\\w+|pg_(clear|restore)_(attribute|relation)_stats|pg_tablespace_databases",
            "pg_(database_)?collation_actual_version",
            "\\w+range_(canonical|subdiff)",
            "pgstat(gin|hash)?index|brin_(de)?summarize_(range|new_values)|gin_clean_pending_list"),
    RELATIONS("relation", "pg_wait_events", "pg_stat_(checkpointer|io|recovery_prefetch|slru|wal)");

    private final String noun;
    private final String names;

    UnimplementedBuiltins(String noun, String... patterns) {
        this.noun = noun;
        names = String.join("|", patterns);
    }

    /** The error for a name that was not found, if it is one of these. */
    Optional<SqlException> refusal(QualifiedName name) {
        boolean couldBeBuiltIn = name.schema() == null || "pg_catalog".equals(name.schema());
        return couldBeBuiltIn && Pattern.matches(names, name.name())
                ? Optional.of(SqlException.unsupported("the " + noun + " \"" + name.name() + "\"")
                        .at(name.position()))
                : Optional.empty();
    }
}
