package io.ingotdb.functions.extension;

import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;

/** Checks the options of foreign data. A validator is told what they are for by the oid of the catalog that lists such things. */
final class WrapperOptions {
    static final int SERVER = 1417;
    static final int USER_MAPPING = 1418;
    static final int FOREIGN_TABLE = 3118;
    static final int COLUMN = 1249;

    private WrapperOptions() {}

    /** Each option is a name, an equals sign and a value. */
    static void requireKnown(ArrayValue options, String known) {
        for (Object option : options.elements()) {
            String name = String.valueOf(option).split("=", 2)[0];
            if (!List.of(known.split(" ", -1)).contains(name)) {
                throw new SqlException(SqlState.FDW_INVALID_OPTION_NAME, "invalid option \"%s\"", name);
            }
        }
    }
}
