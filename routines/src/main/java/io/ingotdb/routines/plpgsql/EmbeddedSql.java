package io.ingotdb.routines.plpgsql;

import io.ingotdb.executor.runtime.NestedRows;
import io.ingotdb.executor.runtime.NestedStatement;
import io.ingotdb.parser.plpgsql.Fragment;
import io.ingotdb.parser.tree.SessionCommand;
import io.ingotdb.parser.tree.Statement;
import org.jspecify.annotations.Nullable;

/** A statement in a body. It is prepared again when a record that it reads changes shape. */
final class EmbeddedSql {
    final Fragment<? extends Statement> fragment;

    private final Namespace names;
    private final RunningSql running;
    private @Nullable VariableParameters parameters;
    private @Nullable NestedStatement statement;

    EmbeddedSql(Fragment<? extends Statement> fragment, Namespace names) {
        this(fragment, names, RunningSql.statement(fragment.text()));
    }

    EmbeddedSql(Fragment<? extends Statement> fragment, Namespace names, RunningSql running) {
        this.running = running;
        this.fragment = fragment;
        this.names = names;
    }

    /** The rows are made from the variables as they are now. */
    NestedRows start(Activation frame) {
        return running.start(
                frame, () -> prepared(frame).start(frame.sharedValues().clone(), frame.body.readOnly));
    }

    String openCursor(Activation frame, @Nullable String name, SessionCommand.Scroll scroll) {
        return running.run(
                frame,
                () -> prepared(frame)
                        .openCursor(name, scroll, frame.sharedValues().clone(), frame.body.readOnly));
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
