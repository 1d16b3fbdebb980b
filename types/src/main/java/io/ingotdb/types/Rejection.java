package io.ingotdb.types;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Returned in place of a value by input functions and conversions that meet bad input. It is cheap: the message is
 * only formatted if somebody raises it, so a column of bad values converts as fast as a good one.
 */
public abstract class Rejection {
    public static Rejection of(SqlState state, String pattern, @Nullable Object... arguments) {
        return of(state.code(), pattern, arguments);
    }

    public static Rejection of(String code, String pattern, @Nullable Object... arguments) {
        return new Rejection() {
            @Override
            public String code() {
                return code;
            }

            @Override
            public SqlException toException() {
                return new SqlException(code, SqlException.format(pattern, arguments));
            }
        };
    }

    public static Rejection of(SqlException error) {
        return of(error.code(), () -> error);
    }

    private static Rejection of(String code, Supplier<SqlException> error) {
        return new Rejection() {
            @Override
            public String code() {
                return code;
            }

            @Override
            public SqlException toException() {
                return error.get();
            }
        };
    }

    /** The value that a reader returns, or a rejection if it throws. */
    public static Object catching(Supplier<Object> reader) {
        try {
            return reader.get();
        } catch (SqlException e) {
            return of(e);
        }
    }

    /** Returns the value, or throws if it is a rejection. */
    public static Object orThrow(Object valueOrRejection) {
        if (valueOrRejection instanceof Rejection rejection) {
            throw rejection.toException();
        }
        return valueOrRejection;
    }

    /** The SQLSTATE of {@link #toException}. */
    public abstract String code();

    public abstract SqlException toException();

    public final boolean is(SqlState state) {
        return code().equals(state.code());
    }

    public final Rejection detail(String pattern, @Nullable Object... arguments) {
        return of(code(), () -> toException().detail(pattern, arguments));
    }

    public final Rejection hint(String pattern, @Nullable Object... arguments) {
        return of(code(), () -> toException().hint(pattern, arguments));
    }
}
