package io.ingotdb.functions.math;

import io.ingotdb.codegen.Builtin;
import java.util.List;
import java.util.function.LongBinaryOperator;

/** The operators of {@code money}, which counts cents. Division by an integer cuts; anything with a float rounds. */
final class MoneyArithmetic {
    private MoneyArithmetic() {}

    private static final List<String> SMALL = List.of(
            "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
                    .split(" ", -1));
    private static final List<String> TENS =
            List.of("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety");
    private static final List<String> SCALES =
            List.of(" ", " thousand ", " million ", " billion ", " trillion ", " quadrillion ");

    private static long exactly(LongBinaryOperator operation, long a, long b) {
        try {
            return operation.applyAsLong(a, b);
        } catch (ArithmeticException e) {
            throw MathErrors.outOfRange("money");
        }
    }

    private static long rounded(double cents) {
        double whole = Math.rint(cents);
        if (whole >= -0x1p63 && whole < 0x1p63) {
            return (long) whole;
        }
        throw MathErrors.outOfRange("money");
    }

    @Builtin(value = "cash_pl(money, money) -> money", operator = "+")
    static long add(long a, long b) {
        return exactly(Math::addExact, a, b);
    }

    @Builtin(value = "cash_mi(money, money) -> money", operator = "-")
    static long subtract(long a, long b) {
        return exactly(Math::subtractExact, a, b);
    }

    @Builtin(value = "cash_mul_int2(money, int2) -> money", operator = "*")
    @Builtin(value = "cash_mul_int4(money, int4) -> money", operator = "*")
    @Builtin(value = "cash_mul_int8(money, int8) -> money", operator = "*")
    @Builtin(value = "int2_mul_cash(int2, money) -> money", operator = "*")
    @Builtin(value = "int4_mul_cash(int4, money) -> money", operator = "*")
    @Builtin(value = "int8_mul_cash(int8, money) -> money", operator = "*")
    static long multiply(long a, long b) {
        return exactly(Math::multiplyExact, a, b);
    }

    @Builtin(value = "cash_mul_flt4(money, float4) -> money", operator = "*")
    @Builtin(value = "cash_mul_flt8(money, float8) -> money", operator = "*")
    @Builtin(value = "flt4_mul_cash(float4, money) -> money", operator = "*")
    @Builtin(value = "flt8_mul_cash(float8, money) -> money", operator = "*")
    static long multiplyByFloat(double a, double b) {
        return rounded(FloatArithmetic.multiply(a, b));
    }

    @Builtin(value = "cash_div_int2(money, int2) -> money", operator = "/")
    @Builtin(value = "cash_div_int4(money, int4) -> money", operator = "/")
    @Builtin(value = "cash_div_int8(money, int8) -> money", operator = "/")
    static long divide(long cents, long divisor) {
        return divisor == -1 ? subtract(0, cents) : IntegerArithmetic.divide(cents, divisor);
    }

    @Builtin(value = "cash_div_flt4(money, float4) -> money", operator = "/")
    @Builtin(value = "cash_div_flt8(money, float8) -> money", operator = "/")
    static long divideByFloat(double cents, double divisor) {
        return rounded(FloatArithmetic.divide(cents, divisor));
    }

    @Builtin(value = "cash_div_cash(money, money) -> float8", operator = "/")
    static double ratio(double a, double b) {
        return FloatArithmetic.divide(a, b);
    }

    @Builtin("cashlarger(money, money) -> money")
    static long larger(long a, long b) {
        return Math.max(a, b);
    }

    @Builtin("cashsmaller(money, money) -> money")
    static long smaller(long a, long b) {
        return Math.min(a, b);
    }

    @Builtin("cash_words(money) -> text")
    static String inWords(long amount) {
        long dollars = Math.abs(amount / 100);
        int cents = (int) Math.abs(amount % 100);
        StringBuilder out = new StringBuilder(dollars == 0 ? "zero " : "");
        long rest = dollars;
        for (int scale = 0; rest > 0; scale++, rest /= 1000) {
            if (rest % 1000 != 0) {
                out.insert(0, words((int) (rest % 1000)) + SCALES.get(scale));
            }
        }
        out.insert(0, amount < 0 ? "minus " : "")
                .append(dollars == 1 ? "dollar and " : "dollars and ")
                .append(words(cents))
                .append(cents == 1 ? " cent" : " cents");
        out.setCharAt(0, Character.toUpperCase(out.charAt(0)));
        return out.toString();
    }

    private static String words(int number) {
        int rest = number % 100;
        if (number >= 100) {
            String link = rest < 20 ? " and " : " ";
            return SMALL.get(number / 100) + " hundred" + (rest == 0 ? "" : link + words(rest));
        }
        if (number < 20) {
            return SMALL.get(number);
        }
        return TENS.get(number / 10 - 2) + (number % 10 == 0 ? "" : " " + SMALL.get(number % 10));
    }
}
