package io.ingotdb.executor.runtime;

import io.ingotdb.parser.tree.SessionCommand;
import org.jspecify.annotations.Nullable;

/** A statement that a routine or a command runs. It keeps its plan for as long as that is good. */
public interface NestedStatement {
    /**
     * Starts a run. The parameters must not change while its rows are read.
     *
     * @param readOnly for a routine that is not volatile: it may only read, and sees what its caller sees
     */
    NestedRows start(@Nullable Object[] parameters, boolean readOnly);

    /** Opens a cursor, and returns its name, which is made up if none is given. */
    String openCursor(
            @Nullable String name, SessionCommand.Scroll scroll, @Nullable Object[] parameters, boolean readOnly);
}
