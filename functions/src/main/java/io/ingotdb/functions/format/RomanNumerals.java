package io.ingotdb.functions.format;

import java.util.List;

/** The numerals from 1 to 3999. */
final class RomanNumerals {
    private RomanNumerals() {}

    static final int MAX_LENGTH = 15;
    static final int MAX_VALUE = 3999;
    private static final List<String> SYMBOLS =
            List.of("M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I");
    private static final List<Integer> VALUES = List.of(1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1);

    static String write(int number) {
        StringBuilder numeral = new StringBuilder();
        int rest = number;
        for (int i = 0; i < SYMBOLS.size(); i++) {
            numeral.append(SYMBOLS.get(i).repeat(rest / VALUES.get(i)));
            rest %= VALUES.get(i);
        }
        return numeral.toString();
    }
    /** The value of a numeral in upper case, or 0 unless that is the usual way to write it. */
    static int read(String numeral) {
        int value = 0;
        int position = 0;
        for (int i = 0; i < SYMBOLS.size(); i++) {
            while (numeral.startsWith(SYMBOLS.get(i), position)) {
                position += SYMBOLS.get(i).length();
                value += VALUES.get(i);
            }
        }
        return value <= MAX_VALUE && write(value).equals(numeral) ? value : 0;
    }
}
