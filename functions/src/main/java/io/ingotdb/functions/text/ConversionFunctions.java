package io.ingotdb.functions.text;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.types.SqlException;

/** The functions that CREATE CONVERSION can name. SQL has no value of the type {@code internal}, and so cannot call them. */
@SuppressWarnings("DoNotCallSuggester") // Only SQL calls these.
final class ConversionFunctions {
    private static final String TAKES = "(int4, int4, cstring, internal, int4, bool) -> int4";

    private ConversionFunctions() {}

    @Builtin("big5_to_utf8" + TAKES)
    @Builtin("utf8_to_big5" + TAKES)
    @Builtin("euc_cn_to_utf8" + TAKES)
    @Builtin("utf8_to_euc_cn" + TAKES)
    @Builtin("euc_jis_2004_to_utf8" + TAKES)
    @Builtin("utf8_to_euc_jis_2004" + TAKES)
    @Builtin("euc_jp_to_utf8" + TAKES)
    @Builtin("utf8_to_euc_jp" + TAKES)
    @Builtin("euc_kr_to_utf8" + TAKES)
    @Builtin("utf8_to_euc_kr" + TAKES)
    @Builtin("euc_tw_to_utf8" + TAKES)
    @Builtin("utf8_to_euc_tw" + TAKES)
    @Builtin("gb18030_to_utf8" + TAKES)
    @Builtin("utf8_to_gb18030" + TAKES)
    @Builtin("gbk_to_utf8" + TAKES)
    @Builtin("utf8_to_gbk" + TAKES)
    @Builtin("iso8859_to_utf8" + TAKES)
    @Builtin("utf8_to_iso8859" + TAKES)
    @Builtin("iso8859_1_to_utf8" + TAKES)
    @Builtin("utf8_to_iso8859_1" + TAKES)
    @Builtin("johab_to_utf8" + TAKES)
    @Builtin("utf8_to_johab" + TAKES)
    @Builtin("koi8r_to_utf8" + TAKES)
    @Builtin("utf8_to_koi8r" + TAKES)
    @Builtin("koi8u_to_utf8" + TAKES)
    @Builtin("utf8_to_koi8u" + TAKES)
    @Builtin("shift_jis_2004_to_utf8" + TAKES)
    @Builtin("utf8_to_shift_jis_2004" + TAKES)
    @Builtin("sjis_to_utf8" + TAKES)
    @Builtin("utf8_to_sjis" + TAKES)
    @Builtin("uhc_to_utf8" + TAKES)
    @Builtin("utf8_to_uhc" + TAKES)
    @Builtin("win_to_utf8" + TAKES)
    @Builtin("utf8_to_win" + TAKES)
    static int convert(int source, int target, Object text, Object result, int length, boolean quietly) {
        throw SqlException.unsupported("calling a conversion's function");
    }
}
