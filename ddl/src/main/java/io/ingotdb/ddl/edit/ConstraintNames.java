package io.ingotdb.ddl.edit;

import io.ingotdb.catalog.table.Constraint;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** The names of a table's constraints, which are unique within the table. */
public final class ConstraintNames {
    private ConstraintNames() {}

    public static String claim(Editor editor, Relation table, String name) {
        if (new Lookup(editor).member(table, Constraint.class, name) != null) {
            throw duplicate(name, table);
        }
        return name;
    }

    public static SqlException duplicate(String name, Relation table) {
        return new SqlException(
                SqlState.DUPLICATE_OBJECT, "constraint \"%s\" for relation \"%s\" already exists", name, table.name());
    }
}
