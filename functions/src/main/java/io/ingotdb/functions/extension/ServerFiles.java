package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import java.util.Map;

/** {@code file_fdw}. It can be defined and has its options checked, but reaches no file. */
@PartOf("file_fdw")
@SuppressWarnings("DoNotCallSuggester") // Only SQL calls these.
final class ServerFiles {
    private static final Map<Integer, String> OPTIONS = Map.of(
            WrapperOptions.FOREIGN_TABLE,
                    "filename program format header delimiter quote escape null default encoding on_error log_verbosity reject_limit",
            WrapperOptions.COLUMN, "force_not_null force_null");

    private ServerFiles() {}

    static Bundle bundle() {
        return new Bundle("file_fdw", "1.0", "foreign-data wrapper for flat file access")
                .forSuperusers()
                .foreignWrapper();
    }

    @Builtin(value = "file_fdw_handler() -> fdw_handler", isVolatile = true)
    static Object handler() {
        throw SqlException.unsupported("reading the server's files");
    }

    @Builtin(value = "file_fdw_validator(text[], oid) -> void", isVolatile = true)
    static void validate(ArrayValue options, int catalog) {
        WrapperOptions.requireKnown(options, OPTIONS.getOrDefault(catalog, ""));
    }
}
