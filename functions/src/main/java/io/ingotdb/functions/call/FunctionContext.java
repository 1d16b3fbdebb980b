package io.ingotdb.functions.call;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.types.Environment;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A session, as a built-in function sees it. */
public interface FunctionContext extends Environment, UserCast.Caller {
    Catalog catalog();

    /** When the client's message arrived, as a {@code timestamptz}. */
    long statementStart();

    /** The time at this very moment, by the session's clock. */
    long clockTime();

    /** The value of a setting, as SHOW gives it. */
    String setting(String name);

    /** As {@link #setting}, but null for a name that is unknown. */
    @Nullable
    String findSetting(String name);

    /** As SET or SET LOCAL; as RESET if the text is null. */
    void changeSetting(String name, @Nullable String text, boolean local);

    /** The session's one instance of a class in which functions keep state between statements. */
    <T> T state(Class<T> kind, Supplier<T> initial);

    /** Runs one statement within the caller's. One that is read-only sees what the caller sees. */
    QueryRows run(String sql, boolean readOnly);

    @Override
    default boolean xmlMustBeDocument() {
        return setting("xmloption").equals("document");
    }

    @Override
    default boolean acceptsWrongCheckDigits() {
        return setting("isn.weak").equals("on");
    }
}
