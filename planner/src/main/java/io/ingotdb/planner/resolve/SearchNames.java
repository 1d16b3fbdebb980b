package io.ingotdb.planner.resolve;

import io.ingotdb.catalog.SearchObject;
import io.ingotdb.catalog.StandardSearch;
import io.ingotdb.catalog.object.Key;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds text search configurations, dictionaries and templates by name, along the search path. */
public record SearchNames(AnalysisContext context) {
    public SearchObject.Configuration configuration(QualifiedName name) {
        return (SearchObject.Configuration) require(Key.Space.SEARCH_CONFIGURATION, name, false);
    }

    public SearchObject.Dictionary dictionary(QualifiedName name) {
        return (SearchObject.Dictionary) require(Key.Space.SEARCH_DICTIONARY, name, false);
    }

    public SearchObject.Template template(QualifiedName name) {
        return (SearchObject.Template) require(
                Key.Space.SEARCH_TEMPLATE,
                name,
                Set.of("ispell", "synonym", "thesaurus").contains(name.name()));
    }
    /** Whether its name alone finds it. */
    public boolean isVisible(SearchObject object) {
        SearchObject found =
                find(object.keys().get(0).space(), QualifiedName.of(object.name(), SqlException.NO_POSITION));
        return found != null && found.oid() == object.oid();
    }
    /** The object with a key, be it built in or a user's. */
    public @Nullable SearchObject find(Key key) {
        for (SearchObject object : StandardSearch.all()) {
            if (object.name().equals(key.name()) && object.keys().contains(key)) {
                return object;
            }
        }
        return context.catalog().find(key, SearchObject.class).stream()
                .findAny()
                .orElse(null);
    }

    private @Nullable SearchObject find(Key.Space space, QualifiedName name) {
        for (int schema : new Names(context).routineSchemas(name)) {
            SearchObject found = find(new Key(space, schema, name.name()));
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private SearchObject require(Key.Space space, QualifiedName name, boolean isInPostgres) {
        SearchObject found = find(space, name);
        if (found != null) {
            return found;
        }
        String noun = "text " + space.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        throw isInPostgres && (name.schema() == null || name.schema().equals("pg_catalog"))
                ? SqlException.unsupported("the " + noun + " \"" + name + "\"")
                : new SqlException(SqlState.UNDEFINED_OBJECT, "%s \"%s\" does not exist", noun, name);
    }
}
