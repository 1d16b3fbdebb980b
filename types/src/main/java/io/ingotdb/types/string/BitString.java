package io.ingotdb.types.string;

/** A value of {@code bit} or {@code bit varying}, kept as its digits. */
public record BitString(String digits) {
    /** The low bits of the number, extended with its sign. */
    public static BitString of(long number, int length) {
        StringBuilder digits = new StringBuilder(length);
        for (int bit = length - 1; bit >= 0; bit--) {
            digits.append((number >> Math.min(bit, 63)) & 1);
        }
        return new BitString(digits.toString());
    }

    public int length() {
        return digits.length();
    }

    /** Counts from 0, at the left. */
    public boolean get(int index) {
        return digits.charAt(index) == '1';
    }

    /** Cuts or pads with zeros, on the right. */
    public BitString resize(int length) {
        return new BitString(length <= length() ? digits.substring(0, length) : digits + "0".repeat(length - length()));
    }

    /** The bits, of which there must be at most 64, as a number. */
    public long toLong() {
        return digits.isEmpty() ? 0 : Long.parseUnsignedLong(digits, 2);
    }
}
