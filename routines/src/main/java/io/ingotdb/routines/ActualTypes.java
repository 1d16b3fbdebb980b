package io.ingotdb.routines;

import io.ingotdb.catalog.Routine;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.planner.resolve.Polymorphism;
import io.ingotdb.types.SqlType;
import java.util.List;

/**
 * The types of a routine in one call, with the polymorphic ones replaced.
 *
 * @param parameters one for each parameter, inputs and outputs alike
 */
public record ActualTypes(List<SqlType> parameters, SqlType result) {
    public static ActualTypes declared(Routine routine) {
        return new ActualTypes(
                routine.parameters().stream().map(Routine.Parameter::type).toList(), routine.returnType());
    }

    public static ActualTypes of(Routine routine, List<SqlType> arguments, ExecutionContext session) {
        Polymorphism bound = isPolymorphic(routine)
                ? Polymorphism.bind(routine.inputTypes(), arguments, new Coercions(session, Parameters.NONE))
                : null;
        if (bound == null) {
            return declared(routine);
        }
        return new ActualTypes(
                routine.parameters().stream()
                        .map(parameter -> bound.resolve(parameter.type()))
                        .toList(),
                bound.resolve(routine.returnType()));
    }

    public static boolean isPolymorphic(Routine routine) {
        return routine.parameters().stream().anyMatch(parameter -> Polymorphism.isPolymorphic(parameter.type()));
    }
}
