package io.ingotdb.routines;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.planner.resolve.AnalysisContext;
import io.ingotdb.planner.resolve.Coercions;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.types.CompositeType;
import io.ingotdb.types.SqlType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The input parameters of a SQL function, as its statements name them. A column hides a parameter of the same name. */
public final class Arguments implements Parameters {
    private final String routineName;
    private final AnalysisContext context;
    private final List<String> names = new ArrayList<>();
    private final List<SqlType> types = new ArrayList<>();

    public Arguments(Routine routine, ActualTypes actual, AnalysisContext context) {
        this.context = context;
        routineName = routine.name();
        for (int i = 0; i < routine.parameters().size(); i++) {
            if (routine.parameters().get(i).isInput()) {
                names.add(routine.parameters().get(i).name());
                types.add(actual.parameters().get(i));
            }
        }
    }

    @Override
    public @Nullable Expr numbered(int number) {
        return number < 1 || number > types.size()
                ? null
                : new Expr.Parameter(number - 1, types.get(number - 1), SqlType.NO_MODIFIER);
    }

    @Override
    public @Nullable Expr named(List<String> parts) {
        boolean qualified = parts.size() > 1 && parts.get(0).equals(routineName) && names.contains(parts.get(1));
        List<String> path = qualified ? parts.subList(1, parts.size()) : parts;
        Expr parameter = numbered(names.indexOf(path.get(0)) + 1);
        if (parameter == null || path.size() == 1) {
            return parameter;
        } else if (path.size() == 2 && parameter.type().base() instanceof CompositeType composite) {
            Relation row = context.catalog().relationOf(composite);
            int position = row.position(path.get(1));
            return position < 0 ? null : Coercions.field(parameter, row.fields(), position);
        }
        return null;
    }
}
