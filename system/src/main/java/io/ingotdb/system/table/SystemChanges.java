package io.ingotdb.system.table;

import io.ingotdb.catalog.Authority;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Modification;
import io.ingotdb.ddl.direct.DirectChanges;
import io.ingotdb.ddl.edit.Editor;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out an UPDATE or DELETE of a system table, through the setters that it declares. */
record SystemChanges(SystemContext session, Relation table) {
    void requireAllowed(Modification.Command command) {
        if (!session.authority().isSuperuser()) {
            throw Authority.denied(table);
        }
        session.requireWritable(command.name());
        if (command == Modification.Command.INSERT
                || (command == Modification.Command.DELETE && !listing().allowsDeletion())) {
            throw SqlException.unsupported(command + " on the system catalog \"" + table.name() + "\"");
        }
    }

    /** Each setter gets the definition as the one before has left it. The first columns, which find the row, change last. */
    boolean update(@Nullable Object[] oldRow, @Nullable Object[] newRow) {
        for (int position = oldRow.length - 1; position >= 0; position--) {
            Object value = newRow[position];
            if (Objects.deepEquals(value, oldRow[position])) {
                continue;
            }
            String column = table.columnName(position);
            requireSettable(column);
            if (value == null) {
                throw new SqlException(
                        SqlState.NOT_NULL_VIOLATION,
                        "null value in column \"%s\" of relation \"%s\" violates not-null constraint",
                        column,
                        table.name());
            } else if (!listing().set(changes(), oldRow, column, value)) {
                return false;
            }
        }
        return true;
    }

    boolean delete(@Nullable Object[] row) {
        return listing().delete(changes(), row);
    }

    private void requireSettable(String column) {
        Set<String> settable = listing().settableColumns();
        if (!settable.contains(column)) {
            SqlException refusal = SqlException.unsupported(
                    "changing column \"" + column + "\" of the system catalog \"" + table.name() + "\"");
            throw settable.isEmpty()
                    ? refusal
                    : refusal.hint("These columns can be changed: %s.", String.join(", ", settable));
        }
    }

    private Listing<?> listing() {
        SystemTable declared = SystemTable.withOid(table.oid());
        return declared == null ? new Listing<>(List::of) : declared.listing(new Scan(session));
    }

    private DirectChanges changes() {
        return new DirectChanges(new Editor(session));
    }
}
