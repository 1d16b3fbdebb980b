package io.ingotdb.routines.plpgsql;

import static java.util.Objects.requireNonNull;

import io.ingotdb.catalog.Catalog;
import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Volatility;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.functions.call.TriggerCall;
import io.ingotdb.parser.plpgsql.Program;
import io.ingotdb.planner.resolve.Parameters.Precedence;
import io.ingotdb.planner.resolve.Polymorphism;
import io.ingotdb.routines.ActualTypes;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A routine or DO block, compiled for one set of argument types or one trigger, and one version of the catalog. */
final class Body {
    final @Nullable Routine routine;
    final String signature;
    final SqlType resultType;
    final boolean readOnly;
    final Precedence precedence;
    final Catalog catalog;
    final Variable found;
    final List<Variable> inputs = new ArrayList<>();
    final List<Variable> outputs = new ArrayList<>();

    /** The query of each cursor that was declared with one. */
    final Map<Variable, CursorSteps.Bound> cursors = new HashMap<>();

    /** Whether it is compiled only to be checked, for CREATE FUNCTION. */
    final boolean validating;

    private final Map<String, Relation> transitionTables = new HashMap<>();
    private final Action action;
    private @Nullable TriggerVariables triggerVariables;
    private int slotCount;

    Body(
            ExecutionContext session,
            Program program,
            @Nullable Routine routine,
            ActualTypes types,
            @Nullable TriggerCall trigger,
            boolean validating) {
        this.routine = routine;
        this.validating = validating;
        catalog = session.catalog();
        signature = routine == null
                ? "inline_code_block"
                : String.valueOf(session.objectNames().name(Types.REGPROCEDURE, routine.oid()));
        resultType = types.result();
        readOnly = routine != null && routine.volatility() != Volatility.VOLATILE;
        precedence = precedence(program, session);
        Namespace names = declareParameters(Namespace.outermost(routine == null ? signature : routine.name()), types);
        if (resultType.equals(Types.TRIGGER)) {
            triggerVariables = new TriggerVariables(this, trigger == null ? Types.RECORD : trigger.table.rowType());
            names = triggerVariables.declareIn(names);
        }
        if (trigger != null) {
            Stream.of(trigger.trigger.oldTable(), trigger.trigger.newTable())
                    .filter(Objects::nonNull)
                    .forEach(name -> transitionTables.put(name, trigger.table));
        }
        found = newVariable("found", Types.BOOL);
        action = new StepCompiler(session, this).step(program.block(), names.with(found.name(), found));
    }

    int slotCount() {
        return slotCount;
    }

    int newSlot() {
        return slotCount++;
    }

    Variable newVariable(String name, SqlType type) {
        return new Variable(name, newSlot(), type, SqlType.NO_MODIFIER, false, false, null);
    }

    @Nullable
    Relation transitionTable(String name) {
        return transitionTables.get(name);
    }

    boolean returnsSet() {
        return routine != null && routine.returnsSet();
    }

    boolean isProcedure() {
        return routine != null && routine.kind() == Routine.Kind.PROCEDURE;
    }

    @Nullable
    Object run(Activation frame, @Nullable Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            frame.values[inputs.get(i).slot()] = arguments[i];
        }
        frame.setFound(false);
        if (triggerVariables != null) {
            triggerVariables.fill(frame, requireNonNull(frame.trigger));
        }
        Action.Jump jump = action.run(frame);
        frame.line = 0;
        frame.activity = "";
        if (returnsSet()) {
            return frame.resultSet.iterator();
        } else if (!outputs.isEmpty()) {
            return ReturnSteps.outputsOf(frame);
        } else if (resultType.equals(Types.VOID)) {
            return "";
        } else if (jump == null) {
            throw new SqlException(
                    SqlState.FUNCTION_EXECUTED_NO_RETURN_STATEMENT,
                    "control reached end of %s without RETURN",
                    triggerVariables == null ? "function" : "trigger procedure");
        }
        return frame.result;
    }

    private Namespace declareParameters(Namespace outermost, ActualTypes types) {
        Namespace names = outermost;
        for (int i = 0; routine != null && i < routine.parameters().size(); i++) {
            Routine.Parameter parameter = routine.parameters().get(i);
            String number = "$" + (i + 1);
            Variable variable = newVariable(
                    parameter.name().isEmpty() ? number : parameter.name(),
                    types.parameters().get(i));
            names = names.with(number, variable).with(variable.name(), variable);
            if (parameter.isInput()) {
                inputs.add(variable);
            }
            if (parameter.isOutput()) {
                outputs.add(variable);
            }
        }
        boolean hasResultVariable =
                routine != null && outputs.isEmpty() && Polymorphism.isPolymorphic(routine.returnType());
        return hasResultVariable ? names.with("$0", newVariable("$0", resultType)) : names;
    }

    private static Precedence precedence(Program program, ExecutionContext session) {
        String choice = program.variableConflict() == Program.VariableConflict.UNSPECIFIED
                ? session.setting("plpgsql.variable_conflict")
                : program.variableConflict().name();
        if (choice.equalsIgnoreCase("use_variable")) {
            return Precedence.VARIABLE;
        }
        return choice.equalsIgnoreCase("use_column") ? Precedence.COLUMN : Precedence.ERROR;
    }
}
