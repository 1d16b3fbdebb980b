package io.ingotdb.functions.text;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.math.IntegerArithmetic;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.Interruptible;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.Utf8;
import io.ingotdb.types.string.PaddedCharType;
import io.ingotdb.types.string.StringSearch;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Measures, searches and cuts strings. */
public final class Substrings {
    private Substrings() {}

    @Builtin("length(text) -> int4")
    @Builtin("char_length(text) -> int4")
    @Builtin("character_length(text) -> int4")
    @Builtin("textlen(text) -> int4")
    static int length(String text) {
        return CodePoints.count(text);
    }

    @Builtin("length(bpchar) -> int4")
    @Builtin("char_length(bpchar) -> int4")
    @Builtin("character_length(bpchar) -> int4")
    static int unpaddedLength(String text) {
        return CodePoints.count(PaddedCharType.unpad(text));
    }

    @Builtin("octet_length(text) -> int4")
    @Builtin("octet_length(bpchar) -> int4")
    static int octetLength(String text) {
        return Utf8.length(text);
    }

    @Builtin("bit_length(text) -> int4")
    static int bitLength(String text) {
        return IntegerArithmetic.integer(8L * Utf8.length(text));
    }

    @Builtin("substring(text, int4, int4) -> text")
    @Builtin("substr(text, int4, int4) -> text")
    static String substring(String text, int start, int count) {
        return cut(text, Slice.of(text.length(), start, count));
    }

    @Builtin("substring(text, int4) -> text")
    @Builtin("substr(text, int4) -> text")
    static String substring(String text, int start) {
        return text.substring(CodePoints.offset(text, start - 1L));
    }

    private static String cut(String text, Slice slice) {
        return text.substring(CodePoints.offset(text, slice.from()), CodePoints.offset(text, slice.to()));
    }

    @Builtin("left(text, int4) -> text")
    static String left(String text, int count) {
        return text.substring(0, CodePoints.offset(text, count < 0 ? (long) length(text) + count : count));
    }

    @Builtin("right(text, int4) -> text")
    static String right(String text, int count) {
        return text.substring(CodePoints.offset(text, count < 0 ? -(long) count : length(text) - count));
    }

    @Builtin("overlay(text, text, int4) -> text")
    static String overlay(String text, String replacement, int start) {
        return overlay(text, replacement, start, length(replacement));
    }

    @Builtin("overlay(text, text, int4, int4) -> text")
    static String overlay(String text, String replacement, int start, int count) {
        Slice gap = Slice.replaced(text.length(), start, count);
        return left(text, gap.from()) + replacement + text.substring(CodePoints.offset(text, gap.to()));
    }

    @Builtin("position(text, text) -> int4")
    @Builtin("strpos(text, text) -> int4")
    static int position(Call call, String text, String sought) {
        if (call.collation().deterministic() || sought.isEmpty()) {
            return position(text, sought);
        }
        List<String> pieces = Occurrences.split(call, text, sought, 2);
        return pieces.size() < 2 ? 0 : length(pieces.get(0)) + 1;
    }

    public static int position(String text, String sought) {
        int index = StringSearch.indexOf(text, sought, 0);
        return index < 0 ? 0 : text.codePointCount(0, index) + 1;
    }

    @Builtin(value = "starts_with(text, text) -> bool", operator = "^@")
    static boolean startsWith(Call call, String text, String prefix) {
        if (!call.collation().deterministic()) {
            throw new SqlException(
                    SqlState.FEATURE_NOT_SUPPORTED,
                    "nondeterministic collations are not supported for substring searches");
        }
        return text.startsWith(prefix);
    }

    @Builtin("btrim(text) -> text")
    static String trim(String text) {
        return trim(text, " ");
    }

    @Builtin("btrim(text, text) -> text")
    static String trim(String text, String characters) {
        return trimLeft(trimRight(text, characters), characters);
    }

    @Builtin("ltrim(text) -> text")
    static String trimLeft(String text) {
        return trimLeft(text, " ");
    }

    @Builtin("ltrim(text, text) -> text")
    static String trimLeft(String text, String characters) {
        int start = 0;
        while (start < text.length() && characters.indexOf(text.codePointAt(start)) >= 0) {
            Interruptible.check();
            start = text.offsetByCodePoints(start, 1);
        }
        return text.substring(start);
    }

    @Builtin("rtrim(text) -> text")
    static String trimRight(String text) {
        return trimRight(text, " ");
    }

    @Builtin("rtrim(text, text) -> text")
    static String trimRight(String text, String characters) {
        int end = text.length();
        while (end > 0 && characters.indexOf(text.codePointBefore(end)) >= 0) {
            Interruptible.check();
            end = text.offsetByCodePoints(end, -1);
        }
        return text.substring(0, end);
    }

    @Builtin("split_part(text, text, int4) -> text")
    static String splitPart(Call call, String text, String delimiter, int field) {
        if (field == 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "field position must not be zero");
        }
        List<String> fields = Occurrences.split(call, text, delimiter, Integer.MAX_VALUE);
        int index = field > 0 ? field - 1 : fields.size() + field;
        return index >= 0 && index < fields.size() ? fields.get(index) : "";
    }

    @Builtin("string_to_array(text, text) -> text[]")
    static @Nullable ArrayValue toArray(Call call, @Nullable String text, @Nullable String delimiter) {
        return toArray(call, text, delimiter, null);
    }

    @Builtin("string_to_array(text, text, text) -> text[]")
    static @Nullable ArrayValue toArray(
            Call call, @Nullable String text, @Nullable String delimiter, @Nullable String nullText) {
        return text == null ? null : ArrayValue.of(fields(call, text, delimiter, nullText));
    }

    @Builtin("string_to_table(text, text) -> SETOF text")
    static Iterator<@Nullable String> toTable(Call call, String text, @Nullable String delimiter) {
        return toTable(call, text, delimiter, null);
    }

    @Builtin("string_to_table(text, text, text) -> SETOF text")
    static Iterator<@Nullable String> toTable(
            Call call, String text, @Nullable String delimiter, @Nullable String nullText) {
        return fields(call, text, delimiter, nullText).iterator();
    }

    private static List<@Nullable String> fields(
            Call call, String text, @Nullable String delimiter, @Nullable String nullText) {
        List<@Nullable String> fields = new ArrayList<>();
        if (!text.isEmpty()) {
            for (String field : delimiter == null
                    ? text.codePoints().mapToObj(Character::toString).toList()
                    : Occurrences.split(call, text, delimiter, Integer.MAX_VALUE)) {
                fields.add(nullText != null && Occurrences.areEqual(call, field, nullText) ? null : field);
            }
        }
        return fields;
    }
}
