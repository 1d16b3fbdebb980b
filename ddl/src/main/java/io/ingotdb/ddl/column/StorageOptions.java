package io.ingotdb.ddl.column;

import io.ingotdb.catalog.table.Relation;
import io.ingotdb.functions.extension.IndexOptions;
import io.ingotdb.parser.tree.Option;
import io.ingotdb.parser.tree.RelationDefinition;
import io.ingotdb.types.PlainEnvironment;
import io.ingotdb.types.Rejection;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the options in WITH. But for those of views they change nothing, and are only kept to be shown and dumped. */
public final class StorageOptions {
    private static final String BOOLEAN = "boolean";
    private static final String INTEGER = "integer";
    private static final String NUMBER = "floating point";

    private static final Map<String, String> OF_TABLES = Map.of(
            "fillfactor",
            INTEGER,
            "parallel_workers",
            INTEGER,
            "toast_tuple_target",
            INTEGER,
            "user_catalog_table",
            BOOLEAN,
            "autovacuum_enabled",
            BOOLEAN,
            "vacuum_truncate",
            BOOLEAN,
            "vacuum_index_cleanup",
            "auto on off true false",
            "log_autovacuum_min_duration",
            INTEGER,
            "vacuum_max_eager_freeze_failure_rate",
            NUMBER);
    private static final Map<String, String> OF_VIEWS =
            Map.of("check_option", "local cascaded", "security_barrier", BOOLEAN, "security_invoker", BOOLEAN);
    private static final Map<String, String> OF_INDEXES = Map.of(
            "fillfactor",
            INTEGER,
            "deduplicate_items",
            BOOLEAN,
            "buffering",
            "auto on off",
            "fastupdate",
            BOOLEAN,
            "gin_pending_list_limit",
            INTEGER,
            "pages_per_range",
            INTEGER,
            "autosummarize",
            BOOLEAN);
    private static final Map<String, String> OF_COLUMNS = Map.of("n_distinct", NUMBER, "n_distinct_inherited", NUMBER);
    private static final Pattern AUTOVACUUM = Pattern.compile(
            "autovacuum_((vacuum|analyze|vacuum_insert|vacuum_max)_(threshold|scale_factor)|vacuum_cost_(delay|limit)|(multixact_)?freeze_(min|max|table)_age)");

    private StorageOptions() {}

    public static Map<String, String> ofRelation(Relation relation, List<Option> options, boolean reset) {
        if (relation.isPartitioned()
                && !reset
                && options.stream().anyMatch(option -> !option.name().equals("oids"))) {
            throw new SqlException(
                            SqlState.WRONG_OBJECT_TYPE, "cannot specify storage parameters for a partitioned table")
                    .hint("Specify storage parameters for its leaf partitions instead.");
        }
        return changed(
                relation.options(), options, reset, relation.kind() == Relation.Kind.VIEW ? OF_VIEWS : OF_TABLES);
    }

    public static Map<String, String> ofIndex(Map<String, String> before, List<Option> options, boolean reset) {
        return changed(before, options, reset, OF_INDEXES);
    }

    public static Map<String, String> ofOperatorClass(List<Option> options) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Option option : options) {
            if (values.put(option.name(), option.value() == null ? "true" : option.text()) != null) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE, "parameter \"%s\" specified more than once", option.name());
            }
        }
        new IndexOptions(values).checkForOperatorClass();
        return values;
    }

    /** Some releases of pg_dump write {@code pg_attver} on every column. */
    public static void checkColumn(List<Option> options, boolean reset) {
        changed(
                Map.of(),
                options.stream()
                        .filter(option -> !option.name().equals("pg_attver"))
                        .toList(),
                reset,
                OF_COLUMNS);
    }

    public static void checkAccessMethod(@Nullable String name) {
        if (name != null && !name.equals("heap")) {
            throw new SqlException(SqlState.UNDEFINED_OBJECT, "access method \"%s\" does not exist", name);
        }
    }

    /** Applies the clauses that follow the columns of a new table. */
    public static Relation applied(Relation table, RelationDefinition.Storage storage) {
        checkAccessMethod(storage.accessMethod());

        if (storage.onCommit() != RelationDefinition.OnCommit.DEFAULT && !table.isTemporary()) {
            throw new SqlException(SqlState.INVALID_TABLE_DEFINITION, "ON COMMIT can only be used on temporary tables");
        }
        return table.withOptions(ofRelation(table, storage.options(), false))
                .withFlag(Relation.Flag.DROP_ON_COMMIT, storage.onCommit() == RelationDefinition.OnCommit.DROP)
                .withFlag(
                        Relation.Flag.DELETE_ROWS_ON_COMMIT,
                        storage.onCommit() == RelationDefinition.OnCommit.DELETE_ROWS);
    }

    private static Map<String, String> changed(
            Map<String, String> before, List<Option> options, boolean reset, Map<String, String> known) {
        Map<String, String> after = new LinkedHashMap<>(before);
        Set<String> seen = new HashSet<>();
        for (Option option : options) {
            String name = option.name();
            after.remove(name);
            if (reset && option.value() != null) {
                throw new SqlException(SqlState.SYNTAX_ERROR, "RESET must not include values for parameters");
            } else if (name.equals("oids") && option.isOn()) {
                throw new SqlException(SqlState.FEATURE_NOT_SUPPORTED, "tables declared WITH OIDS are not supported");
            } else if (!seen.add(name)) {
                throw new SqlException(
                        SqlState.INVALID_PARAMETER_VALUE, "parameter \"%s\" specified more than once", name);
            } else if (!reset && !name.equals("oids") && !name.startsWith("toast.")) {
                String value = option.value() == null ? "true" : option.text();
                check(
                        name,
                        value,
                        known.containsKey("autovacuum_enabled")
                                        && AUTOVACUUM.matcher(name).matches()
                                ? NUMBER
                                : known.get(name));
                after.put(name, name.equals("check_option") ? value.toLowerCase(Locale.ROOT) : value);
            }
        }
        return Collections.unmodifiableMap(after);
    }

    private static void check(String name, String value, @Nullable String kind) {
        if (kind == null) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "unrecognized parameter \"%s\"", name);
        }
        SqlType type;
        if (kind.equals(BOOLEAN)) {
            type = Types.BOOL;
        } else if (kind.equals(INTEGER) || kind.equals(NUMBER)) {
            type = Types.FLOAT8;
        } else {
            type = null;
        }
        Object read = type == null ? value : type.read(value, PlainEnvironment.INSTANCE);
        if (type == null
                ? !List.of(kind.split(" ", -1)).contains(value.toLowerCase(Locale.ROOT))
                : read instanceof Rejection) {
            throw new SqlException(
                    SqlState.INVALID_PARAMETER_VALUE,
                    "invalid value for %s option \"%s\": %s",
                    type == null ? "enum" : kind,
                    name,
                    value);
        } else if (name.equals("fillfactor") && ((Double) read < 10 || (Double) read > 100)) {
            throw new SqlException(
                            SqlState.INVALID_PARAMETER_VALUE, "value %s out of bounds for option \"%s\"", value, name)
                    .detail("Valid values are between \"10\" and \"100\".");
        }
    }
}
