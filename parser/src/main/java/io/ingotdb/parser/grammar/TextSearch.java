package io.ingotdb.parser.grammar;

import io.ingotdb.parser.lexer.Tokens;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.SearchDefinition;
import io.ingotdb.parser.tree.Statement;
import java.util.List;

/** CREATE and ALTER TEXT SEARCH. */
final class TextSearch {
    private TextSearch() {}

    static Statement create(Tokens in) {
        ObjectKind kind = ObjectNames.kind(in);
        return switch (kind) {
            case TEXT_SEARCH_CONFIGURATION ->
                new SearchDefinition.CreateConfiguration(Names.dotted(in), Options.definition(in));
            case TEXT_SEARCH_DICTIONARY ->
                new SearchDefinition.CreateDictionary(Names.dotted(in), Options.definition(in));
            default -> Statements.unsupported(in, "CREATE " + kind.keywords());
        };
    }

    static Statement alterConfiguration(Tokens in, QualifiedName name) {
        if (in.acceptPhrase("drop", "mapping")) {
            boolean ifExists = Names.ifExists(in);
            return new SearchDefinition.DropMapping(name, tokens(in), ifExists);
        }
        boolean overrides = in.either("alter", "add");
        in.expect("mapping");
        List<String> tokens = overrides && in.at("replace") ? List.of() : tokens(in);
        if (overrides && in.accept("replace")) {
            QualifiedName old = Names.dotted(in);
            in.expect("with");
            return new SearchDefinition.ReplaceDictionary(name, tokens, old, Names.dotted(in));
        }
        in.expect("with");
        return new SearchDefinition.SetMapping(name, tokens, in.list(Names::dotted), overrides);
    }

    private static List<String> tokens(Tokens in) {
        in.expect("for");
        return in.list(Tokens::name);
    }
}
