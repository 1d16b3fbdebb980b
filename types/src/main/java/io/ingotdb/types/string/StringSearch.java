package io.ingotdb.types.string;

import io.ingotdb.types.Interruptible;

/** Finds one string in another. The JDK's search takes the product of their lengths at worst, and cannot be interrupted. */
public final class StringSearch {
    private static final int SHORT = 64;

    private StringSearch() {}

    /** As {@link String#indexOf(String, int)}. */
    public static int indexOf(String text, String sought, int from) {
        if (sought.length() <= SHORT) {
            return text.indexOf(sought, from);
        }
        String start = sought.substring(0, SHORT);
        for (int at = text.indexOf(start, from);
                at >= 0 && at <= text.length() - sought.length();
                at = text.indexOf(start, at + 1)) {
            if (text.startsWith(sought, at)) {
                return at;
            }
            Interruptible.check();
        }
        return -1;
    }

    /** As {@link String#replace(CharSequence, CharSequence)}, for a text that is not empty. */
    public static String replace(String text, String sought, String replacement) {
        if (sought.length() <= SHORT) {
            return text.replace(sought, replacement);
        }
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (int at = indexOf(text, sought, 0); at >= 0; at = indexOf(text, sought, copied)) {
            result.append(text, copied, at).append(replacement);
            copied = at + sought.length();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
