package io.ingotdb.functions.extension;

import io.ingotdb.types.SqlState;
import java.util.List;
import io.ingotdb.types.SqlException;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.types.ArrayValue;
import java.util.Map;

/** {@code postgres_fdw} and {@code file_fdw}. They can be defined and have their options checked, but reach no server and no file. */
final class ForeignWrappers {
private static final int SERVER = 1417;
private static final int USER_MAPPING = 1418;
private static final int FOREIGN_TABLE = 3118;
private static final int COLUMN = 1249;

private static final String OF_SERVER_OR_TABLE = "use_remote_estimate updatable truncatable fetch_size batch_size async_capable analyze_sampling";

/** The options, by the oid of the catalog that lists what they are given for. */
private static final Map<Integer, String> POSTGRES_OPTIONS = Map.of(
SERVER, OF_SERVER_OR_TABLE + " fdw_startup_cost fdw_tuple_cost extensions parallel_commit parallel_abort keep_connections use_scram_passthrough"
+ " service passfile channel_binding connect_timeout dbname host hostaddr port options application_name keepalives keepalives_idle"
+ " keepalives_interval keepalives_count tcp_user_timeout sslmode sslnegotiation sslcompression sslcert sslkey sslcertmode sslrootcert"
+ " sslcrl sslcrldir sslsni requirepeer require_auth min_protocol_version max_protocol_version ssl_min_protocol_version"
+ " ssl_max_protocol_version gssencmode krbsrvname gsslib gssdelegation target_session_attrs load_balance_hosts",
USER_MAPPING, "user password password_required sslcert sslkey sslpassword use_scram_passthrough gssdelegation",
FOREIGN_TABLE, OF_SERVER_OR_TABLE + " schema_name table_name",
COLUMN, "column_name");

private static final Map<Integer, String> FILE_OPTIONS = Map.of(
FOREIGN_TABLE, "filename program format header delimiter quote escape null default encoding on_error log_verbosity reject_limit",
COLUMN, "force_not_null force_null");

private ForeignWrappers() {}

static Bundle postgres() { return new Bundle("postgres_fdw", "1.2", "foreign-data wrapper for remote PostgreSQL servers").forSuperusers().foreignWrapper(); }

static Bundle file() { return new Bundle("file_fdw", "1.0", "foreign-data wrapper for flat file access").forSuperusers().foreignWrapper(); }

@PartOf("postgres_fdw")
static final class Postgres {
private Postgres() {}

@Builtin(value = "postgres_fdw_handler() -> fdw_handler", isVolatile = true)
static Object handler() { throw SqlException.unsupported("reaching another server"); }

@Builtin(value = "postgres_fdw_validator(text[], oid) -> void", isVolatile = true)
static void validate(ArrayValue options, int catalog) { requireKnown(options, POSTGRES_OPTIONS.getOrDefault(catalog, "")); }

/** There is never a connection to close. */
@Builtin(value = "postgres_fdw_disconnect_all() -> bool", isVolatile = true)
static boolean disconnectAll() { return false; }
}

@PartOf("file_fdw")
static final class File {
private File() {}

@Builtin(value = "file_fdw_handler() -> fdw_handler", isVolatile = true)
static Object handler() { throw SqlException.unsupported("reading the server's files"); }

@Builtin(value = "file_fdw_validator(text[], oid) -> void", isVolatile = true)
static void validate(ArrayValue options, int catalog) { requireKnown(options, FILE_OPTIONS.getOrDefault(catalog, "")); }
}

/** Each option is a name, an equals sign and a value. */
private static void requireKnown(ArrayValue options, String known) {
for (Object option : options.elements()) {
String name = String.valueOf(option).split("=", 2)[0];
if (!List.of(known.split(" ", -1)).contains(name)) { throw new SqlException(SqlState.FDW_INVALID_OPTION_NAME, "invalid option \"%s\"", name); }
}
}
}
