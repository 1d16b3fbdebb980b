package io.ingotdb.catalog;

import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Policy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.table.Statistics;
import io.ingotdb.catalog.table.Trigger;
import io.ingotdb.catalog.type.CollationDefinition;
import io.ingotdb.catalog.type.UserCast;
import java.util.Map;

/** What messages call each kind of object. */
public final class Nouns {
    private static final Map<Class<?>, String> PLAIN = Map.ofEntries(
            Map.entry(Schema.class, "schema"),
            Map.entry(Index.class, "index"),
            Map.entry(Sequence.class, "sequence"),
            Map.entry(Constraint.class, "constraint"),
            Map.entry(Trigger.class, "trigger"),
            Map.entry(Policy.class, "policy"),
            Map.entry(Operator.class, "operator"),
            Map.entry(UserCast.class, "cast"),
            Map.entry(CollationDefinition.class, "collation"),
            Map.entry(Extension.class, "extension"),
            Map.entry(Statistics.class, "statistics object"),
            Map.entry(SearchObject.Configuration.class, "text search configuration"),
            Map.entry(SearchObject.Dictionary.class, "text search dictionary"),
            Map.entry(SearchObject.Template.class, "text search template"),
            Map.entry(Role.class, "role"),
            Map.entry(DatabaseEntry.class, "database"),
            Map.entry(DefaultPrivileges.class, "default privileges"));

    private Nouns() {}

    public static String of(CatalogObject object) {
        if (object instanceof Relation relation) {
            return switch (relation.kind()) {
                case TABLE, PARTITIONED_TABLE, SYSTEM -> "table";
                case VIEW -> "view";
                case MATERIALIZED_VIEW -> "materialized view";
                case COMPOSITE_TYPE -> "type";
            };
        } else if (object instanceof Routine routine) {
            return routine.kind() == Routine.Kind.PROCEDURE ? "procedure" : "function";
        }
        return PLAIN.getOrDefault(object.getClass(), "type");
    }
}
