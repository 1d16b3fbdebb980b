package io.ingotdb.executor.ddl;

import io.ingotdb.executor.runtime.SessionContext;
import io.ingotdb.parser.tree.Definition;
import io.ingotdb.types.SqlException;

public final class Definitions {
    public static String execute(Definition d, SessionContext s) {
        throw SqlException.unsupported("DDL");
    }
}
