package io.ingotdb.functions.extension;

import io.ingotdb.cast.CastContext;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.aggregate.Extremes;
import io.ingotdb.functions.call.Accumulator;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.pattern.Like;
import io.ingotdb.functions.pattern.RegexEditing;
import io.ingotdb.functions.pattern.RegexMatching;
import io.ingotdb.functions.scalar.ArgumentOrder;
import io.ingotdb.functions.text.Concatenation;
import io.ingotdb.functions.text.LetterCase;
import io.ingotdb.functions.text.Substrings;
import io.ingotdb.types.ArrayValue;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.extension.CaselessTextType;
import io.ingotdb.types.hash.PortableHash;
import io.ingotdb.types.string.PaddedCharType;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The functions of {@code citext}, which ignore case where those of {@code text} would not. */
@PartOf("citext")
final class CaselessText {
    private CaselessText() {}

    static Bundle bundle() {
        return new Bundle("citext", "1.8", "data type for case-insensitive character strings")
                .type(new Bundle.Type(
                        "citext", "citext", TypeCategory.STRING, TypeHeader.VARIABLE, CaselessTextType::new))
                .relabel("citext", "text", CastContext.IMPLICIT)
                .relabel("citext", "varchar", CastContext.IMPLICIT)
                .relabel("citext", "bpchar", CastContext.ASSIGNMENT)
                .relabel("text", "citext", CastContext.ASSIGNMENT)
                .relabel("varchar", "citext", CastContext.ASSIGNMENT)
                .cast("bpchar", "citext", CastContext.ASSIGNMENT, "citext")
                .cast("bool", "citext", CastContext.ASSIGNMENT, "citext")
                .cast("inet", "citext", CastContext.ASSIGNMENT, "citext");
    }

    @Builtin(value = "citext_lt(citext, citext) -> bool", operator = "<")
    static boolean isBefore(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) < 0;
    }

    @Builtin(value = "citext_le(citext, citext) -> bool", operator = "<=")
    static boolean isNotAfter(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) <= 0;
    }

    @Builtin(value = "citext_gt(citext, citext) -> bool", operator = ">")
    static boolean isAfter(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) > 0;
    }

    @Builtin(value = "citext_ge(citext, citext) -> bool", operator = ">=")
    static boolean isNotBefore(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) >= 0;
    }

    @Builtin(value = "citext_ne(citext, citext) -> bool", operator = "<>")
    static boolean differs(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) != 0;
    }

    @Builtin(value = "citext_eq(citext, citext) -> bool", operator = "=")
    static boolean isSame(Call call, Object left, Object right) {
        return ArgumentOrder.compare(call, left, right) == 0;
    }

    @Builtin("citext(bpchar) -> citext")
    static String ofPadded(String text) {
        return PaddedCharType.unpad(text);
    }

    @Builtin("citext(bool) -> citext")
    @Builtin("citext(inet) -> citext")
    static String of(Object value) {
        return value.toString();
    }

    @Builtin("min(citext) -> citext")
    static Accumulator min(Call call) {
        return Extremes.min(call);
    }

    @Builtin("max(citext) -> citext")
    static Accumulator max(Call call) {
        return Extremes.max(call);
    }

    @Builtin(value = "texticlike(citext, citext) -> bool", operator = "~~")
    @Builtin(value = "texticlike(citext, text) -> bool", operator = "~~")
    @Builtin(value = "citext_ilike(citext, citext) -> bool", operator = "~~*")
    @Builtin(value = "citext_ilike(citext, text) -> bool", operator = "~~*")
    static boolean like(Call call, String text, String pattern) {
        return Like.likeIgnoringCase(call, text, pattern);
    }

    @Builtin(value = "texticnlike(citext, citext) -> bool", operator = "!~~")
    @Builtin(value = "texticnlike(citext, text) -> bool", operator = "!~~")
    @Builtin(value = "citext_not_ilike(citext, citext) -> bool", operator = "!~~*")
    @Builtin(value = "citext_not_ilike(citext, text) -> bool", operator = "!~~*")
    static boolean notLike(Call call, String text, String pattern) {
        return !like(call, text, pattern);
    }

    @Builtin(value = "texticregexeq(citext, citext) -> bool", operator = "~")
    @Builtin(value = "texticregexeq(citext, text) -> bool", operator = "~")
    @Builtin(value = "citext_iregexeq(citext, citext) -> bool", operator = "~*")
    @Builtin(value = "citext_iregexeq(citext, text) -> bool", operator = "~*")
    static boolean matches(Call call, String text, String pattern) {
        return RegexMatching.matchesIgnoringCase(call, text, pattern);
    }

    @Builtin(value = "texticregexne(citext, citext) -> bool", operator = "!~")
    @Builtin(value = "texticregexne(citext, text) -> bool", operator = "!~")
    @Builtin(value = "citext_iregexne(citext, citext) -> bool", operator = "!~*")
    @Builtin(value = "citext_iregexne(citext, text) -> bool", operator = "!~*")
    static boolean differs(Call call, String text, String pattern) {
        return !matches(call, text, pattern);
    }

    @Builtin("regexp_match(string citext, pattern citext, flags text = '') -> text[]")
    static @Nullable ArrayValue firstGroups(Call call, String text, String pattern, String flags) {
        return RegexMatching.firstGroups(call, text, pattern, "i" + flags);
    }

    @Builtin("regexp_matches(string citext, pattern citext, flags text = '') -> SETOF text[]")
    static Iterator<ArrayValue> allGroups(Call call, String text, String pattern, String flags) {
        return RegexMatching.allGroups(call, text, pattern, "i" + flags);
    }

    @Builtin("regexp_replace(string citext, pattern citext, replacement text, flags text = '') -> text")
    static String replaceMatch(Call call, String text, String pattern, String replacement, String flags) {
        return RegexEditing.replace(call, text, pattern, replacement, "i" + flags);
    }

    @Builtin("regexp_split_to_array(string citext, pattern citext, flags text = '') -> text[]")
    static ArrayValue splitToArray(Call call, String text, String pattern, String flags) {
        return RegexEditing.splitToArray(call, text, pattern, "i" + flags);
    }

    @Builtin("regexp_split_to_table(string citext, pattern citext, flags text = '') -> SETOF text")
    static Iterator<String> splitToTable(Call call, String text, String pattern, String flags) {
        return RegexEditing.splitToTable(call, text, pattern, "i" + flags);
    }

    @Builtin("strpos(citext, citext) -> int4")
    static int position(Call call, String text, String sought) {
        return Substrings.position(LetterCase.lower(call, text), LetterCase.lower(call, sought));
    }

    @Builtin("replace(citext, citext, citext) -> text")
    static String replace(Call call, String text, String from, String to) {
        return RegexEditing.replace(call, text, from, to, "giq");
    }

    @Builtin("split_part(citext, citext, int4) -> text")
    static @Nullable Object splitPart(Call call, String text, String delimiter, int field) {
        ArrayValue fields = splitToArray(call, text, delimiter, "q");
        return field >= 1 && field <= fields.size() ? fields.get(field - 1) : null;
    }

    @Builtin("translate(citext, citext, text) -> text")
    static String translate(Call call, String text, String from, String to) {
        return Concatenation.translate(
                Concatenation.translate(text, LetterCase.lower(call, from), to), LetterCase.upper(call, from), to);
    }

    @Builtin("citext_cmp(citext, citext) -> int4")
    static int order(Call call, Object left, Object right) {
        return SharedComparisons.compare(call, left, right);
    }

    @Builtin("citext_hash(citext) -> int4")
    static int hash(Call call, Object value) {
        return (int) seededHash(call, value, 0);
    }

    @Builtin("citext_hash_extended(citext, int8) -> int8")
    static long seededHash(Call call, Object value, long seed) {
        return new PortableHash(seed).of(call.argumentType(0), value);
    }

    @Builtin("citext_smaller(citext, citext) -> citext")
    static String smaller(Call call, String left, String right) {
        return order(call, left, right) < 0 ? left : right;
    }

    @Builtin("citext_larger(citext, citext) -> citext")
    static String larger(Call call, String left, String right) {
        return order(call, left, right) > 0 ? left : right;
    }

    /** By the bytes of the lower-case forms, whatever the collation. */
    @Builtin("citext_pattern_cmp(citext, citext) -> int4")
    static int patternOrder(Call call, String left, String right) {
        return Integer.signum(call.argumentType(0).compare(left, right));
    }

    @Builtin(value = "citext_pattern_lt(citext, citext) -> bool", operator = "~<~")
    static boolean sortsBefore(Call call, String left, String right) {
        return patternOrder(call, left, right) < 0;
    }

    @Builtin(value = "citext_pattern_le(citext, citext) -> bool", operator = "~<=~")
    static boolean sortsNoLater(Call call, String left, String right) {
        return patternOrder(call, left, right) <= 0;
    }

    @Builtin(value = "citext_pattern_gt(citext, citext) -> bool", operator = "~>~")
    static boolean sortsAfter(Call call, String left, String right) {
        return patternOrder(call, left, right) > 0;
    }

    @Builtin(value = "citext_pattern_ge(citext, citext) -> bool", operator = "~>=~")
    static boolean sortsNoEarlier(Call call, String left, String right) {
        return patternOrder(call, left, right) >= 0;
    }
}
