package io.ingotdb.routines;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.Collation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import io.ingotdb.types.collection.Lists;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A call of a function by its oid and without a statement, as the protocol's fast path makes it. */
public final class DirectCall {
    private final ExecutionContext session;
    private final Routine function;

    public DirectCall(ExecutionContext session, int oid) {
        this.session = session;
        Catalog catalog = session.catalog();
        if (!(catalog.find(oid) instanceof Routine found)) {
            throw new SqlException(
                    SqlState.UNDEFINED_FUNCTION, "function with OID %s does not exist", Integer.toUnsignedString(oid));
        }
        function = found;
        boolean needsStatement =
                Lists.any(function.inputTypes(), DirectCall::isUnresolved) || isUnresolved(function.returnType());
        if (function.kind() != Routine.Kind.FUNCTION || function.returnsSet() || needsStatement) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "cannot call function \"%s\" via fastpath interface",
                    function.name());
        }
        session.requireUsage(catalog.get(function.header().parent(), Schema.class));
        session.authority().require(catalog, function, Privilege.EXECUTE);
    }

    public List<SqlType> argumentTypes() {
        return function.inputTypes();
    }

    public SqlType resultType() {
        return function.returnType();
    }

    public @Nullable Object run(@Nullable Object[] arguments) {
        if (function.strict() && Arrays.asList(arguments).contains(null)) {
            return null;
        }
        Call call = new Call(session, function.name(), argumentTypes(), resultType(), Collation.DEFAULT, null);
        return session.routines().bodyOf(function).call(call, arguments);
    }

    /** Whether only the analysis of a call could tell what the values of a type are. */
    private static boolean isUnresolved(SqlType type) {
        return type.category() == TypeCategory.PSEUDO && !type.equals(Types.VOID);
    }
}
