package io.ingotdb.functions.call;

import io.ingotdb.catalog.tree.Collations;
import io.ingotdb.types.Collation;
import io.ingotdb.types.Field;
import io.ingotdb.types.SqlType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One place that calls a function, in one run of a statement. */
public final class Call {
    private final FunctionContext session;
    private final String name;
    private final List<SqlType> argumentTypes;
    private final SqlType resultType;
    private final @Nullable Collation collation;
    private final @Nullable List<Field> resultFields;
    private @Nullable Collation effectiveCollation;
    private @Nullable Object memoKey;
    private @Nullable Object memo;

    public Call(
            FunctionContext session,
            String name,
            List<SqlType> argumentTypes,
            SqlType resultType,
            @Nullable Collation collation,
            @Nullable List<Field> resultFields) {
        this.session = session;
        this.name = name;
        this.argumentTypes = argumentTypes;
        this.resultType = resultType;
        this.collation = collation;
        this.resultFields = resultFields;
    }

    /** The name that the function is called by, for messages. */
    public String name() {
        return name;
    }

    public FunctionContext session() {
        return session;
    }

    /**
     * The actual type of an argument, which is how a polymorphic function learns it. The values of a {@code VARIADIC
     * any} parameter count one by one. An untyped literal passed as {@code any} has the type {@code unknown}.
     */
    public SqlType argumentType(int index) {
        return argumentTypes.get(index);
    }

    public List<SqlType> argumentTypes() {
        return argumentTypes;
    }

    /** The actual type of the result. */
    public SqlType resultType() {
        return resultType;
    }

    /** The fields that the caller expects of a result that is a row, from OUT parameters or a column definition list. */
    public @Nullable List<Field> resultFields() {
        return resultFields;
    }

    /** The collation of the inputs. */
    public Collation collation() {
        if (collation == null) {
            throw Collations.indeterminate();
        }
        if (effectiveCollation == null) {
            effectiveCollation = session.catalog().effective(collation);
        }
        return effectiveCollation;
    }

    /** Something derived from an argument, such as a compiled pattern, kept for as long as the key stays equal. */
    public <K, V> V memoized(K key, Class<V> kind, Function<K, V> derive) {
        if (memo == null || !key.equals(memoKey)) {
            memo = derive.apply(key);
            memoKey = key;
        }
        return kind.cast(memo);
    }
}
