package io.ingotdb.planner.deparse;

import io.ingotdb.catalog.Nouns;
import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.Address;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Index;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.catalog.type.TypeDefinition;
import io.ingotdb.catalog.type.UserCast;
import io.ingotdb.planner.resolve.AnalysisContext;
import io.ingotdb.planner.resolve.TypeNames;
import java.util.stream.Collectors;

/** Names objects as the messages about dependencies do: {@code column id of table orders}. */
public record Descriptions(AnalysisContext session) {
    public String of(Address address) {
        CatalogObject object = session.catalog().get(address.oid(), CatalogObject.class);
        return address.isWhole() || !(object instanceof Relation table)
                ? of(object)
                : (address.isDefault() ? "default value for " : "") + "column "
                        + table.column(address.column()).name() + " of " + of(table);
    }

    public String of(CatalogObject object) {
        TypeNames types = new TypeNames(session);
        String noun = Nouns.of(object);
        if (object instanceof Relation || object instanceof Index || object instanceof Sequence) {
            return (noun.equals("type") ? "composite type " : noun + " ") + Deparser.relationName(session, object);
        } else if (object instanceof TypeDefinition definition) {
            return "type " + types.describe(definition.types().get(0));
        } else if (object instanceof Routine routine) {
            return "function " + Deparser.routineName(session, routine)
                    + routine.inputTypes().stream().map(types::describe).collect(Collectors.joining(",", "(", ")"));
        } else if (object instanceof Operator operator) {
            return "operator %s(%s,%s)"
                    .formatted(
                            operator.name(),
                            operator.left() == null ? "NONE" : types.describe(operator.left()),
                            types.describe(operator.right()));
        } else if (object instanceof UserCast cast) {
            return "cast from " + types.describe(cast.source()) + " to " + types.describe(cast.target());
        }
        return noun + " " + object.name()
                + (session.catalog().find(object.header().parent()) instanceof Relation table
                        ? " on " + of(table)
                        : "");
    }

    /** As {@link #of(Address)}, but a composite type as a whole is just a type. */
    public String ofDropped(Address address) {
        return of(address).replaceFirst("^composite ", "");
    }
}
