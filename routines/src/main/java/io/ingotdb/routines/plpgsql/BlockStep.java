package io.ingotdb.routines.plpgsql;

import io.ingotdb.parser.plpgsql.Declaration;
import io.ingotdb.parser.plpgsql.Step;
import io.ingotdb.types.ErrorField;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A block: its variables, its statements and its handlers. */
final class BlockStep implements Action {
    private record Handler(List<String> codes, Action action) {}

    private final StepCompiler compiler;
    private final Step.Block block;
    private final List<Consumer<Activation>> initializers = new ArrayList<>();
    private final Action steps;
    private final List<Handler> handlers = new ArrayList<>();
    private final Variable sqlState;
    private final Variable message;

    BlockStep(StepCompiler compiler, Step.Block block, Namespace outer) {
        this.compiler = compiler;
        this.block = block;
        Namespace names = outer.enter(block.label());
        for (Declaration declaration : block.declarations()) {
            if (compiler.body.validating
                    && outer.find(List.of(declaration.name().name())) != null) {
                ExtraCheck.SHADOWED_VARIABLES.report(
                        compiler.session, declaration.name().name());
            }
            names = names.with(declaration.name().name(), declare(declaration, names));
        }
        steps = compiler.steps(block.body(), names);
        sqlState =
                new Variable("sqlstate", compiler.body.newSlot(), Types.TEXT, SqlType.NO_MODIFIER, true, false, null);
        message = new Variable("sqlerrm", compiler.body.newSlot(), Types.TEXT, SqlType.NO_MODIFIER, true, false, null);
        Namespace inHandler = names.with(sqlState.name(), sqlState).with(message.name(), message);
        for (Step.Handler handler : block.handlers()) {
            handlers.add(new Handler(
                    handler.conditions().stream()
                            .flatMap(condition -> Conditions.codesOf(condition).stream())
                            .toList(),
                    compiler.steps(handler.body(), inHandler)));
        }
    }

    @Override
    public @Nullable Jump run(Activation frame) {
        for (int i = 0; i < initializers.size(); i++) {
            frame.activity = "during statement block local variable initialization";
            initializers.get(i).accept(frame);
        }
        Jump jump = handlers.isEmpty() ? steps.run(frame) : runGuarded(frame);
        return jump != null
                        && jump.kind() == Jump.Kind.EXIT
                        && jump.label() != null
                        && jump.label().equals(block.label())
                ? null
                : jump;
    }

    private @Nullable Jump runGuarded(Activation frame) {
        try {
            return frame.session.nested().inSubtransaction(() -> steps.run(frame));
        } catch (SqlException e) {
            for (Handler handler : handlers) {
                if (handler.codes().stream().anyMatch(code -> Conditions.matches(code, e))) {
                    return handle(frame, handler.action(), e);
                }
            }
            throw e;
        }
    }

    private @Nullable Jump handle(Activation frame, Action handler, SqlException error) {
        // A session that has been told to end must not carry on in a handler.
        frame.session.checkInterrupt();
        SqlException outerError = frame.handled;
        String outerContext = frame.handledContext;
        String inner = error.fields().get(ErrorField.CONTEXT);
        frame.handled = error;
        frame.handledContext = (inner == null ? "" : inner + "\n") + frame.stack();
        frame.sql = null;
        frame.values[sqlState.slot()] = error.code();
        frame.values[message.slot()] = error.message();
        try {
            return handler.run(frame);
        } finally {
            frame.handled = outerError;
            frame.handledContext = outerContext;
        }
    }

    private Variable declare(Declaration declaration, Namespace names) {
        if (declaration instanceof Declaration.Alias alias) {
            Namespace.Reference target = names.find(alias.target().parts());
            if (target == null || !target.fields().isEmpty()) {
                throw new SqlException(SqlState.UNDEFINED_OBJECT, "variable \"%s\" does not exist", alias.target())
                        .at(alias.target().position());
            }
            return target.variable();
        } else if (declaration instanceof Declaration.Cursor cursor) {
            return declareCursor(cursor, names);
        }
        Declaration.Variable written = (Declaration.Variable) declaration;
        Variable variable = new DeclaredTypes(compiler.session, names).variable(written, compiler.body);
        Formula initial = Formula.of(written.initial(), names);
        initializers.add(frame -> {
            frame.line = written.line();
            Formula.Typed value = initial == null ? new Formula.Typed(null, Types.UNKNOWN) : initial.evaluate(frame);
            frame.assign(variable, value.value(), value.type());
        });
        return variable;
    }

    private Variable declareCursor(Declaration.Cursor cursor, Namespace names) {
        Namespace inQuery = names.enter(cursor.name().name());
        List<Variable> parameters = new ArrayList<>();
        for (Declaration.Variable written : cursor.parameters()) {
            Variable parameter = new DeclaredTypes(compiler.session, names).variable(written, compiler.body);
            parameters.add(parameter);
            inQuery = inQuery.with(parameter.name(), parameter);
        }
        Variable variable = compiler.body.newVariable(cursor.name().name(), Types.REFCURSOR);
        compiler.body.cursors.put(
                variable, new CursorSteps.Bound(parameters, new EmbeddedSql(cursor.query(), inQuery), cursor.scroll()));
        initializers.add(frame -> frame.values[variable.slot()] = null);
        return variable;
    }
}
