package io.ingotdb.routines.plpgsql;

import static java.util.Objects.requireNonNull;

import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.routines.ValueCasts;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names in sight at one place in a body, innermost first. An entry is a variable, or the start of a block. */
record Namespace(
        @Nullable String name,
        @Nullable Variable variable,
        @Nullable Namespace outer) {
    /** A variable, and the names after it in a dotted name. */
    record Reference(Variable variable, List<String> fields) {}

    static Namespace outermost(String label) {
        return new Namespace(label, null, null);
    }

    Namespace enter(@Nullable String label) {
        return new Namespace(label, null, this);
    }

    Namespace with(String alias, Variable declared) {
        return new Namespace(alias, declared, this);
    }

    /** Block by block outwards, the first name is a variable, or else the block's label before one of its variables. */
    @Nullable
    Reference find(List<String> parts) {
        Variable second = null;
        for (Namespace entry = this; entry != null; entry = entry.outer) {
            Variable found = entry.variable;
            if (found == null) {
                if (second != null && parts.get(0).equals(entry.name)) {
                    return new Reference(second, parts.subList(2, parts.size()));
                }
                second = null;
            } else if (parts.get(0).equals(entry.name) && (parts.size() == 1 || ValueCasts.isRow(found.type()))) {
                return new Reference(found, parts.subList(1, parts.size()));
            } else if (second == null && parts.size() > 1 && parts.get(1).equals(entry.name)) {
                second = found;
            }
        }
        return null;
    }

    Reference require(QualifiedName dotted) {
        Reference reference = find(dotted.parts());
        if (reference == null) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "\"%s\" is not a known variable", dotted)
                    .at(dotted.position());
        }
        return reference;
    }

    Variable bySlot(int slot) {
        Namespace entry = this;
        while (entry.variable == null || entry.variable.slot() != slot) {
            entry = requireNonNull(entry.outer);
        }
        return entry.variable;
    }
}
