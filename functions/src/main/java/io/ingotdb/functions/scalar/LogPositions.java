package io.ingotdb.functions.scalar;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.number.Numeric;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The arithmetic of {@code pg_lsn}, an unsigned count of bytes. */
final class LogPositions {
    private LogPositions() {}

    private static Numeric unsigned(long position) {
        return Numeric.of(new BigDecimal(Long.toUnsignedString(position)));
    }

    @Builtin("pg_lsn(numeric) -> pg_lsn")
    static long of(Numeric number) {
        if (!number.isFinite()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED, "cannot convert %s to pg_lsn", number.isNaN() ? "NaN" : "infinity");
        }
        BigInteger whole = number.round(0).toBigDecimal().toBigInteger();
        if (whole.signum() < 0 || whole.bitLength() > Long.SIZE) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "pg_lsn out of range");
        }
        return whole.longValue();
    }

    @Builtin(value = "pg_lsn_pli(pg_lsn, numeric) -> pg_lsn", operator = "+")
    static long add(long position, Numeric bytes) {
        return of(unsigned(position).add(bytes));
    }

    @Builtin(value = "numeric_pl_pg_lsn(numeric, pg_lsn) -> pg_lsn", operator = "+")
    static long addTo(Numeric bytes, long position) {
        return add(position, bytes);
    }

    @Builtin(value = "pg_lsn_mii(pg_lsn, numeric) -> pg_lsn", operator = "-")
    static long subtract(long position, Numeric bytes) {
        return add(position, bytes.negate());
    }

    @Builtin(value = "pg_lsn_mi(pg_lsn, pg_lsn) -> numeric", operator = "-")
    @Builtin("pg_wal_lsn_diff(pg_lsn, pg_lsn) -> numeric")
    static Numeric difference(long a, long b) {
        return unsigned(a).subtract(unsigned(b));
    }
}
