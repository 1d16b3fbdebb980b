package io.ingotdb.routines.plpgsql;

import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.executor.runtime.NestedStatement;
import io.ingotdb.parser.plpgsql.Fragment;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.types.SqlException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A statement in a body. It is prepared again when a record that it reads changes shape. */
final class EmbeddedSql {
    final Fragment<? extends Statement> fragment;

    private final Namespace names;
    private @Nullable VariableParameters parameters;
    private @Nullable NestedStatement statement;

    EmbeddedSql(Fragment<? extends Statement> fragment, Namespace names) {
        this.fragment = fragment;
        this.names = names;
    }

    /** The rows are made from the variables as they are now. */
    NestedRows start(Activation frame) {
        return run(frame, () -> prepared(frame).start(frame.values.clone(), frame.body.readOnly));
    }

    String openCursor(Activation frame, @Nullable String name, SessionCommand.Scroll scroll) {
        return run(frame, () -> prepared(frame).openCursor(name, scroll, frame.values.clone(), frame.body.readOnly));
    }

    private <T> T run(Activation frame, Supplier<T> work) {
        return located(frame, fragment.text(), work);
    }

    /** Runs work on a text, so that errors point into that text or name it. */
    static <T> T located(Activation frame, String text, Supplier<T> work) {
        frame.sql = text;
        try {
            T result = work.get();
            frame.sql = null;
            return result;
        } catch (SqlException e) {
            frame.sql = e.position() == SqlException.NO_POSITION ? text : null;
            throw e.inInternalQuery(text);
        }
    }

    private NestedStatement prepared(Activation frame) {
        if (statement == null || parameters == null || !parameters.fit(frame)) {
            VariableParameters fresh = new VariableParameters(names, frame);
            parameters = fresh;
            statement = frame.session.nested().prepare(fragment.tree(), fragment.text(), () -> fresh);
        }
        return statement;
    }
}
