package io.ingotdb.functions.text;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.Interruptible;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.network.Inet;
import io.ingotdb.types.string.PaddedCharType;
import io.ingotdb.types.string.StringSearch;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Builds strings from other values. */
public final class Concatenation {
    private Concatenation() {}

    @Builtin(value = "textcat(text, text) -> text", operator = "||")
    static String concatenate(String left, String right) {
        return left.concat(right);
    }

    @Builtin(value = "textanycat(text, anynonarray) -> text", operator = "||", stable = true)
    @Builtin(value = "anytextcat(anynonarray, text) -> text", operator = "||", stable = true)
    static String concatenateAny(Call call, Object left, Object right) {
        return castToText(call, 0, left).concat(castToText(call, 1, right));
    }

    /** An argument as a cast to {@code text} gives it, which for a few types is not their output form. */
    static String castToText(Call call, int argument, Object value) {
        SqlType type = call.argumentType(argument).base();
        if (value instanceof Boolean || value instanceof Inet) {
            return value.toString();
        }
        String text = type.format(value, call.session());
        return type instanceof PaddedCharType ? PaddedCharType.unpad(text) : text;
    }

    @Builtin(value = "concat(VARIADIC any) -> text", stable = true)
    static String concat(Call call, @Nullable Object[] values) {
        return join(call, "", values, 0);
    }

    @Builtin(value = "concat_ws(text, VARIADIC any) -> text", stable = true)
    static String concatWithSeparator(Call call, String separator, @Nullable Object[] values) {
        return join(call, separator, values, 1);
    }

    private static String join(Call call, String separator, @Nullable Object[] values, int firstArgument) {
        StringJoiner joined = new StringJoiner(separator);
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value != null) {
                joined.add(call.argumentType(firstArgument + i).format(value, call.session()));
            }
        }
        return joined.toString();
    }

    @Builtin("repeat(text, int4) -> text")
    static String repeat(String text, int count) {
        CodePoints.checkedLength((long) Utf8.length(text) * Math.max(count, 0));
        return text.repeat(Math.max(count, 0));
    }

    @Builtin("lpad(text, int4) -> text")
    static String padLeft(String text, int length) {
        return padLeft(text, length, " ");
    }

    @Builtin("lpad(text, int4, text) -> text")
    static String padLeft(String text, int length, String fill) {
        return padding(text, length, fill) + Substrings.left(text, Math.max(length, 0));
    }

    @Builtin("rpad(text, int4) -> text")
    static String padRight(String text, int length) {
        return padRight(text, length, " ");
    }

    @Builtin("rpad(text, int4, text) -> text")
    static String padRight(String text, int length, String fill) {
        return Substrings.left(text, Math.max(length, 0)) + padding(text, length, fill);
    }

    private static String padding(String text, int length, String fill) {
        int missing = Math.max(length, 0) - CodePoints.count(text);
        if (missing <= 0 || fill.isEmpty()) {
            return "";
        }
        CodePoints.checkedLength(4L * length);
        int unit = CodePoints.count(fill);
        return fill.repeat(missing / unit) + Substrings.left(fill, missing % unit);
    }

    @Builtin("replace(text, text, text) -> text")
    static String replace(Call call, String text, String from, String to) {
        if (!call.collation().deterministic()) {
            return String.join(to, Occurrences.split(call, text, from, Integer.MAX_VALUE));
        }
        return from.isEmpty() ? text : StringSearch.replace(text, from, to);
    }

    @Builtin("translate(text, text, text) -> text")
    public static String translate(String text, String from, String to) {
        int[] replacements = to.codePoints().toArray();
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            Interruptible.check();
            int position = Substrings.position(from, Character.toString(c));
            if (position <= replacements.length) {
                out.appendCodePoint(position == 0 ? c : replacements[position - 1]);
            }
        });
        return out.toString();
    }

    @Builtin("reverse(text) -> text")
    static String reverse(String text) {
        return new StringBuilder(text).reverse().toString();
    }
}
