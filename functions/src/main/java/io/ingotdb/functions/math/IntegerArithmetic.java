package io.ingotdb.functions.math;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.number.Numeric;
import java.math.BigInteger;

/** The operators of {@code smallint}, {@code integer} and {@code bigint}. None wraps around, except the shifts. */
public final class IntegerArithmetic {
    private IntegerArithmetic() {}

    public static int smallint(int value) {
        if (value != (short) value) {
            throw MathErrors.outOfRange("smallint");
        }
        return value;
    }

    /** The value as an {@code integer}, which it must fit. */
    public static int integer(long value) {
        if (value != (int) value) {
            throw MathErrors.outOfRange("integer");
        }
        return (int) value;
    }

    /** The finite value, rounded, as a {@code bigint}, which it must fit. */
    public static long bigint(Numeric value) {
        BigInteger whole = value.round(0).toBigDecimal().toBigInteger();
        if (whole.bitLength() >= Long.SIZE) {
            throw MathErrors.outOfRange("bigint");
        }
        return whole.longValue();
    }

    @Builtin(value = "int2pl(int2, int2) -> int2", operator = "+")
    static int addSmallints(int a, int b) {
        return smallint(a + b);
    }

    @Builtin(value = "int4pl(int4, int4) -> int4", operator = "+")
    @Builtin(value = "int24pl(int2, int4) -> int4", operator = "+")
    @Builtin(value = "int42pl(int4, int2) -> int4", operator = "+")
    static int addIntegers(int a, int b) {
        return integer((long) a + b);
    }

    @Builtin(value = "int8pl(int8, int8) -> int8", operator = "+")
    @Builtin(value = "int28pl(int2, int8) -> int8", operator = "+")
    @Builtin(value = "int82pl(int8, int2) -> int8", operator = "+")
    @Builtin(value = "int48pl(int4, int8) -> int8", operator = "+")
    @Builtin(value = "int84pl(int8, int4) -> int8", operator = "+")
    public static long add(long a, long b) {
        long sum = a + b;
        if (((a ^ sum) & (b ^ sum)) < 0) {
            throw MathErrors.outOfRange("bigint");
        }
        return sum;
    }

    @Builtin(value = "int2mi(int2, int2) -> int2", operator = "-")
    static int subtractSmallints(int a, int b) {
        return smallint(a - b);
    }

    @Builtin(value = "int4mi(int4, int4) -> int4", operator = "-")
    @Builtin(value = "int24mi(int2, int4) -> int4", operator = "-")
    @Builtin(value = "int42mi(int4, int2) -> int4", operator = "-")
    static int subtractIntegers(int a, int b) {
        return integer((long) a - b);
    }

    @Builtin(value = "int8mi(int8, int8) -> int8", operator = "-")
    @Builtin(value = "int28mi(int2, int8) -> int8", operator = "-")
    @Builtin(value = "int82mi(int8, int2) -> int8", operator = "-")
    @Builtin(value = "int48mi(int4, int8) -> int8", operator = "-")
    @Builtin(value = "int84mi(int8, int4) -> int8", operator = "-")
    public static long subtract(long a, long b) {
        long difference = a - b;
        if (((a ^ b) & (a ^ difference)) < 0) {
            throw MathErrors.outOfRange("bigint");
        }
        return difference;
    }

    @Builtin(value = "int2mul(int2, int2) -> int2", operator = "*")
    static int multiplySmallints(int a, int b) {
        return smallint(a * b);
    }

    @Builtin(value = "int4mul(int4, int4) -> int4", operator = "*")
    @Builtin(value = "int24mul(int2, int4) -> int4", operator = "*")
    @Builtin(value = "int42mul(int4, int2) -> int4", operator = "*")
    static int multiplyIntegers(int a, int b) {
        return integer((long) a * b);
    }

    @Builtin(value = "int8mul(int8, int8) -> int8", operator = "*")
    @Builtin(value = "int28mul(int2, int8) -> int8", operator = "*")
    @Builtin(value = "int82mul(int8, int2) -> int8", operator = "*")
    @Builtin(value = "int48mul(int4, int8) -> int8", operator = "*")
    @Builtin(value = "int84mul(int8, int4) -> int8", operator = "*")
    static long multiply(long a, long b) {
        long product = a * b;
        if (Math.multiplyHigh(a, b) != product >> 63) {
            throw MathErrors.outOfRange("bigint");
        }
        return product;
    }

    @Builtin(value = "int2div(int2, int2) -> int2", operator = "/")
    static int divideSmallints(int a, int b) {
        return smallint(divideIntegers(a, b));
    }

    @Builtin(value = "int4div(int4, int4) -> int4", operator = "/")
    @Builtin(value = "int24div(int2, int4) -> int4", operator = "/")
    @Builtin(value = "int42div(int4, int2) -> int4", operator = "/")
    static int divideIntegers(int a, int b) {
        if (b == 0) {
            throw MathErrors.divisionByZero();
        }
        return b == -1 ? negateInteger(a) : a / b;
    }

    @Builtin(value = "int8div(int8, int8) -> int8", operator = "/")
    @Builtin(value = "int28div(int2, int8) -> int8", operator = "/")
    @Builtin(value = "int82div(int8, int2) -> int8", operator = "/")
    @Builtin(value = "int48div(int4, int8) -> int8", operator = "/")
    @Builtin(value = "int84div(int8, int4) -> int8", operator = "/")
    static long divide(long a, long b) {
        if (b == 0) {
            throw MathErrors.divisionByZero();
        }
        return b == -1 ? negate(a) : a / b;
    }

    @Builtin(value = "int2mod(int2, int2) -> int2", operator = "%")
    @Builtin("mod(int2, int2) -> int2")
    @Builtin(value = "int4mod(int4, int4) -> int4", operator = "%")
    @Builtin("mod(int4, int4) -> int4")
    static int integerRemainder(int a, int b) {
        if (b == 0) {
            throw MathErrors.divisionByZero();
        }
        return a % b;
    }

    @Builtin(value = "int8mod(int8, int8) -> int8", operator = "%")
    @Builtin("mod(int8, int8) -> int8")
    static long remainder(long a, long b) {
        if (b == 0) {
            throw MathErrors.divisionByZero();
        }
        return a % b;
    }

    @Builtin(value = "int2um(int2) -> int2", operator = "-")
    static int negateSmallint(int value) {
        return smallint(-value);
    }

    @Builtin(value = "int4um(int4) -> int4", operator = "-")
    static int negateInteger(int value) {
        return integer(-(long) value);
    }

    @Builtin(value = "int8um(int8) -> int8", operator = "-")
    static long negate(long value) {
        return subtract(0, value);
    }

    @Builtin(value = "int2up(int2) -> int2", operator = "+")
    @Builtin(value = "int4up(int4) -> int4", operator = "+")
    @Builtin(value = "int8up(int8) -> int8", operator = "+")
    static Object unaryPlus(Object value) {
        return value;
    }

    @Builtin(value = "int2abs(int2) -> int2", operator = "@")
    @Builtin("abs(int2) -> int2")
    static int absoluteSmallint(int value) {
        return smallint(Math.abs(value));
    }

    @Builtin(value = "int4abs(int4) -> int4", operator = "@")
    @Builtin("abs(int4) -> int4")
    static int absoluteInteger(int value) {
        return integer(Math.abs((long) value));
    }

    @Builtin(value = "int8abs(int8) -> int8", operator = "@")
    @Builtin("abs(int8) -> int8")
    static long absolute(long value) {
        return value < 0 ? negate(value) : value;
    }

    @Builtin(value = "int2and(int2, int2) -> int2", operator = "&")
    @Builtin(value = "int4and(int4, int4) -> int4", operator = "&")
    static int andIntegers(int a, int b) {
        return a & b;
    }

    @Builtin(value = "int8and(int8, int8) -> int8", operator = "&")
    static long and(long a, long b) {
        return a & b;
    }

    @Builtin(value = "int2or(int2, int2) -> int2", operator = "|")
    @Builtin(value = "int4or(int4, int4) -> int4", operator = "|")
    static int orIntegers(int a, int b) {
        return a | b;
    }

    @Builtin(value = "int8or(int8, int8) -> int8", operator = "|")
    static long or(long a, long b) {
        return a | b;
    }

    @Builtin(value = "int2xor(int2, int2) -> int2", operator = "#")
    @Builtin(value = "int4xor(int4, int4) -> int4", operator = "#")
    static int xorIntegers(int a, int b) {
        return a ^ b;
    }

    @Builtin(value = "int8xor(int8, int8) -> int8", operator = "#")
    static long xor(long a, long b) {
        return a ^ b;
    }

    @Builtin(value = "int2not(int2) -> int2", operator = "~")
    @Builtin(value = "int4not(int4) -> int4", operator = "~")
    static int invertInteger(int value) {
        return ~value;
    }

    @Builtin(value = "int8not(int8) -> int8", operator = "~")
    static long invert(long value) {
        return ~value;
    }

    @Builtin(value = "int2shl(int2, int4) -> int2", operator = "<<")
    static int shiftSmallintLeft(int value, int bits) {
        return (short) (value << bits);
    }

    @Builtin(value = "int4shl(int4, int4) -> int4", operator = "<<")
    static int shiftIntegerLeft(int value, int bits) {
        return value << bits;
    }

    @Builtin(value = "int8shl(int8, int4) -> int8", operator = "<<")
    static long shiftLeft(long value, int bits) {
        return value << bits;
    }

    @Builtin(value = "int2shr(int2, int4) -> int2", operator = ">>")
    @Builtin(value = "int4shr(int4, int4) -> int4", operator = ">>")
    static int shiftIntegerRight(int value, int bits) {
        return value >> bits;
    }

    @Builtin(value = "int8shr(int8, int4) -> int8", operator = ">>")
    static long shiftRight(long value, int bits) {
        return value >> bits;
    }

    @Builtin("gcd(int4, int4) -> int4")
    static int integerGcd(int a, int b) {
        return integer(gcd(a, b));
    }

    @Builtin("gcd(int8, int8) -> int8")
    static long gcd(long a, long b) {
        return b == 0 ? absolute(a) : gcd(b, a % b);
    }

    @Builtin("lcm(int4, int4) -> int4")
    static int integerLcm(int a, int b) {
        return integer(lcm(a, b));
    }

    @Builtin("lcm(int8, int8) -> int8")
    static long lcm(long a, long b) {
        return a == 0 || b == 0 ? 0 : absolute(multiply(a / gcd(a, b), b));
    }

    @Builtin("int4inc(int4) -> int4")
    static int incrementInteger(int value) {
        return addIntegers(value, 1);
    }

    @Builtin("int8inc(int8) -> int8")
    static long increment(long value) {
        return add(value, 1);
    }

    @Builtin("int8dec(int8) -> int8")
    static long decrement(long value) {
        return subtract(value, 1);
    }
}
