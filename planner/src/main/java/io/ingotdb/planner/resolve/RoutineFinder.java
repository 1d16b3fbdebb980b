package io.ingotdb.planner.resolve;

import io.ingotdb.catalog.Operator;
import io.ingotdb.catalog.Routine;
import io.ingotdb.parser.tree.ObjectKind;
import io.ingotdb.parser.tree.ObjectName;
import io.ingotdb.parser.tree.QualifiedName;
import io.ingotdb.parser.tree.RoutineDefinition;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds routines and operators by their names and the types of their parameters. */
public record RoutineFinder(AnalysisContext context) {
    public Routine routine(ObjectKind kind, ObjectName.Routine name) {
        List<RoutineDefinition.Parameter> written = name.parameters();
        String noun = kind == ObjectKind.ROUTINE ? "function" : ObjectFinder.noun(kind);
        if (written == null) {
            List<Routine> found = visible(name.name()).stream()
                    .filter(each -> kind == ObjectKind.ROUTINE
                            || (each.kind() == Routine.Kind.PROCEDURE) == (kind == ObjectKind.PROCEDURE))
                    .toList();
            if (found.isEmpty()) {
                throw new SqlException(
                        SqlState.UNDEFINED_FUNCTION, "could not find a %s named \"%s\"", noun, name.name());
            } else if (found.stream().map(Routine::inputTypes).distinct().count() > 1) {
                throw new SqlException(
                                SqlState.AMBIGUOUS_FUNCTION,
                                "%s name \"%s\" is not unique",
                                ObjectFinder.noun(kind),
                                name.name())
                        .hint("Specify the argument list to select the %s unambiguously.", ObjectFinder.noun(kind));
            }
            return ofKind(found.get(0), kind);
        }
        List<SqlType> inputs = written.stream()
                .filter(each -> each.mode() != RoutineDefinition.Mode.OUT)
                .map(each -> types().resolve(each.type()).type())
                .toList();
        Routine found = find(name.name(), inputs);
        // A procedure may also be named by the types of all its parameters.
        if ((kind == ObjectKind.PROCEDURE || kind == ObjectKind.ROUTINE)
                && written.stream().allMatch(each -> each.mode() == RoutineDefinition.Mode.IN)) {
            for (Routine each : visible(name.name())) {
                if (each.kind() == Routine.Kind.PROCEDURE
                        && !each.inputTypes().equals(inputs)
                        && Lists.map(each.parameters(), Routine.Parameter::type).equals(inputs)) {
                    if (found != null) {
                        throw new SqlException(
                                SqlState.AMBIGUOUS_FUNCTION,
                                "%s name \"%s\" is not unique",
                                ObjectFinder.noun(kind),
                                name.name());
                    }
                    found = each;
                }
            }
        }
        if (found == null) {
            throw undefined(noun, name.name(), inputs);
        }
        return ofKind(found, kind);
    }

    /** The function whose parameters have exactly these types. */
    public Routine function(QualifiedName name, List<SqlType> inputs) {
        Routine found = find(name, inputs);
        if (found == null) {
            throw undefined("function", name, inputs);
        }
        return found;
    }

    public Operator operator(ObjectName.Operator name) {
        SqlType left = name.left() == null ? null : types().resolve(name.left()).type();
        SqlType right =
                name.right() == null ? null : types().resolve(name.right()).type();
        for (int schema : new Names(context).routineSchemas(name.name())) {
            for (Operator each : context.catalog().operators(name.name().name())) {
                if (each.header().parent() == schema
                        && Objects.equals(each.left(), left)
                        && each.right().equals(right)) {
                    return each;
                }
            }
        }
        throw new SqlException(
                SqlState.UNDEFINED_FUNCTION,
                "operator does not exist: %s%s %s",
                left == null ? "" : types().describe(left) + " ",
                name.name(),
                right == null ? "" : types().describe(right));
    }

    private @Nullable Routine find(QualifiedName name, List<SqlType> inputs) {
        return visible(name).stream()
                .filter(each -> each.inputTypes().equals(inputs))
                .findFirst()
                .orElse(null);
    }

    private List<Routine> visible(QualifiedName name) {
        return new Names(context)
                .routineSchemas(name).stream()
                        .flatMap(schema -> context.catalog().routines(name.name()).stream()
                                .filter(each -> each.header().parent() == schema))
                        .toList();
    }

    private Routine ofKind(Routine routine, ObjectKind kind) {
        boolean fits = switch (kind) {
            case FUNCTION -> routine.kind() != Routine.Kind.PROCEDURE;
            case PROCEDURE -> routine.kind() == Routine.Kind.PROCEDURE;
            case AGGREGATE ->
                routine.kind() == Routine.Kind.AGGREGATE || routine.kind() == Routine.Kind.ORDERED_SET_AGGREGATE;
            default -> true;
        };
        if (!fits) {
            throw new SqlException(
                    SqlState.WRONG_OBJECT_TYPE,
                    kind == ObjectKind.AGGREGATE ? "function %s(%s) is not an %s" : "%s(%s) is not a %s",
                    routine.name(),
                    listed(routine.inputTypes()),
                    ObjectFinder.noun(kind));
        }
        return routine;
    }

    private SqlException undefined(String noun, QualifiedName name, List<SqlType> inputs) {
        return new SqlException(
                SqlState.UNDEFINED_FUNCTION,
                "%s %s(%s) does not exist",
                noun,
                name,
                inputs.isEmpty() && noun.equals("aggregate") ? "*" : listed(inputs));
    }

    private String listed(List<SqlType> types) {
        return types.stream().map(types()::describe).collect(Collectors.joining(", "));
    }

    private TypeNames types() {
        return new TypeNames(context);
    }
}
