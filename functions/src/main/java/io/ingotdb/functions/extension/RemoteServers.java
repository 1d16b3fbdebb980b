package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import java.util.Map;

/** {@code postgres_fdw}. It can be defined and has its options checked, but reaches no server. */
@PartOf("postgres_fdw")
@SuppressWarnings("DoNotCallSuggester") // Only SQL calls these.
final class RemoteServers {
    private static final String OF_SERVER_OR_TABLE =
            "use_remote_estimate updatable truncatable fetch_size batch_size async_capable analyze_sampling";

    private static final Map<Integer, String> OPTIONS = Map.of(
            WrapperOptions.SERVER,
            OF_SERVER_OR_TABLE
                    + " fdw_startup_cost fdw_tuple_cost extensions parallel_commit parallel_abort keep_connections use_scram_passthrough"
                    + " service passfile channel_binding connect_timeout dbname host hostaddr port options application_name keepalives keepalives_idle"
                    + " keepalives_interval keepalives_count tcp_user_timeout sslmode sslnegotiation sslcompression sslcert sslkey sslcertmode sslrootcert"
                    + " sslcrl sslcrldir sslsni requirepeer require_auth min_protocol_version max_protocol_version ssl_min_protocol_version"
                    + " ssl_max_protocol_version gssencmode krbsrvname gsslib gssdelegation target_session_attrs load_balance_hosts",
            WrapperOptions.USER_MAPPING,
            "user password password_required sslcert sslkey sslpassword use_scram_passthrough gssdelegation",
            WrapperOptions.FOREIGN_TABLE,
            OF_SERVER_OR_TABLE + " schema_name table_name",
            WrapperOptions.COLUMN,
            "column_name");

    private RemoteServers() {}

    static Bundle bundle() {
        return new Bundle("postgres_fdw", "1.2", "foreign-data wrapper for remote PostgreSQL servers")
                .forSuperusers()
                .foreignWrapper();
    }

    @Builtin(value = "postgres_fdw_handler() -> fdw_handler", isVolatile = true)
    static Object handler() {
        throw SqlException.unsupported("reaching another server");
    }

    @Builtin(value = "postgres_fdw_validator(text[], oid) -> void", isVolatile = true)
    static void validate(ArrayValue options, int catalog) {
        WrapperOptions.requireKnown(options, OPTIONS.getOrDefault(catalog, ""));
    }

    /** There is never a connection to close. */
    @Builtin(value = "postgres_fdw_disconnect_all() -> bool", isVolatile = true)
    static boolean disconnectAll() {
        return false;
    }
}
