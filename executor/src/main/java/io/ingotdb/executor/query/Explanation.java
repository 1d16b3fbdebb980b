package io.ingotdb.executor.query;

import io.ingotdb.types.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;
import io.ingotdb.catalog.tree.ResolvedStatement;
import io.ingotdb.executor.runtime.SessionContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.types.builtin.Types;
/** EXPLAIN. */
public final class Explanation {
    public Explanation(SessionContext session) {}

    public static List<Field> columns(Statement.Explain explain) {
        return List.of(new Field("QUERY PLAN", Types.TEXT));
    }

    public List<@Nullable Object[]> explain(Statement.Explain explain, ResolvedStatement statement, @Nullable Object[] parameters) {
        throw SqlException.unsupported("EXPLAIN");
    }
}
