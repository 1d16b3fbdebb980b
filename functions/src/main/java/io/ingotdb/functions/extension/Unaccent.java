package io.ingotdb.functions.extension;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.search.Accents;
import io.ingotdb.functions.search.Lexicon;
import java.util.List;

/** The functions of {@code unaccent}. Its dictionary is a member of the extension too. */
@PartOf("unaccent")
final class Unaccent {
    private Unaccent() {}

    @Builtin(value = "unaccent(text) -> text", stable = true)
    static String remove(String text) {
        return Accents.remove(text);
    }

    @Builtin(value = "unaccent(regdictionary, text) -> text", stable = true)
    static String removeWith(Call call, int dictionary, String text) {
        List<String> lexemes = Lexicon.of(call, dictionary).lexemes(text);
        return lexemes == null || lexemes.isEmpty() ? text : lexemes.get(0);
    }
}
