package io.ingotdb.parser.plpgsql;

import io.ingotdb.parser.tree.Identifier;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.parser.tree.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item of DECLARE. In a type, {@code x%TYPE} is marked as a column type and may have a name of one part. A parameter
 * such as {@code $1} is a name like any other.
 */
public sealed interface Declaration {
    Identifier name();

    int line();

    /** A variable. With {@code rowType}, the type was written {@code table%ROWTYPE}. */
    record Variable(
            Identifier name,
            boolean constant,
            TypeName type,
            boolean rowType,
            @Nullable QualifiedName collation,
            boolean notNull,
            @Nullable Fragment<Query> initial,
            int line)
            implements Declaration {}

    /** {@code name ALIAS FOR target} */
    record Alias(Identifier name, QualifiedName target, int line) implements Declaration {}

    /** A cursor that is bound to a statement. */
    record Cursor(
            Identifier name,
            SessionCommand.Scroll scroll,
            List<Variable> parameters,
            Fragment<Statement> query,
            int line)
            implements Declaration {}
}
