package io.ingotdb.functions.extension;

import io.ingotdb.catalog.SearchObject;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.codegen.PartOf;
import io.ingotdb.functions.call.Call;
import io.ingotdb.functions.search.Accents;
import io.ingotdb.functions.search.Lexicon;
import java.util.List;
import java.util.Map;

/** The functions of {@code unaccent}. Its dictionary is a member of the extension too. */
@PartOf("unaccent")
final class Unaccent {
    private Unaccent() {}

    static Bundle bundle() {
        return new Bundle("unaccent", "1.1", "text search dictionary that removes accents").objects(headers -> {
            SearchObject template =
                    new SearchObject.Template(headers.apply("unaccent"), SearchObject.Algorithm.UNACCENT);
            return List.of(
                    template,
                    new SearchObject.Dictionary(
                            headers.apply("unaccent"), template.oid(), Map.of("rules", "unaccent")));
        });
    }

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
