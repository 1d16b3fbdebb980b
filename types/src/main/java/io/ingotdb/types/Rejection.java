package io.ingotdb.types;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Returned in place of a value by input functions and conversions that meet bad input. It is cheap: the message is
 * only formatted if somebody raises it, so a column of bad values converts as fast as a good one.
 */
public final class Rejection {
    private static final @Nullable Object[] NO_ARGUMENTS = {};

    private final String code;
    private final String pattern;
    private final @Nullable Object[] arguments;
    /** Replaces the plain error that the other fields give. */
    private final @Nullable Supplier<SqlException> error;

    private Rejection(
            String code, String pattern, @Nullable Object[] arguments, @Nullable Supplier<SqlException> error) {
        this.code = code;
        this.pattern = pattern;
        this.arguments = arguments;
        this.error = error;
    }

    private Rejection(String code, Supplier<SqlException> error) {
        this(code, "", NO_ARGUMENTS, error);
    }

    public static Rejection of(SqlState state, String pattern, @Nullable Object... arguments) {
        return of(state.code(), pattern, arguments);
    }

    public static Rejection of(String code, String pattern, @Nullable Object... arguments) {
        return new Rejection(code, pattern, arguments, null);
    }

    public static Rejection of(SqlException error) {
        return new Rejection(error.code(), () -> error);
    }

    /** Returns the value, or throws if it is a rejection. */
    public static Object orThrow(Object valueOrRejection) {
        if (valueOrRejection instanceof Rejection rejection) {
            throw rejection.toException();
        }
        return valueOrRejection;
    }

    public Rejection detail(String pattern, @Nullable Object... arguments) {
        return new Rejection(code, () -> toException().detail(pattern, arguments));
    }

    public Rejection hint(String pattern, @Nullable Object... arguments) {
        return new Rejection(code, () -> toException().hint(pattern, arguments));
    }

    public String code() {
        return code;
    }

    public boolean is(SqlState state) {
        return code.equals(state.code());
    }

    public SqlException toException() {
        return error != null ? error.get() : new SqlException(code, SqlException.format(pattern, arguments));
    }
}
