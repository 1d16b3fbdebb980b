package io.ingotdb.routines;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.executor.expression.RowExpression;
import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.functions.call.Call;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.planner.analysis.Analyzer;
import io.ingotdb.planner.resolve.Parameters;
import io.ingotdb.planner.resolve.RowShapes;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An analysed CALL. */
public final class ProcedureCall {
    private final ExecutionContext session;
    private final Expr.Call call;
    private final Routine procedure;
    private final List<Expr> inputs = new ArrayList<>();
    private final List<Expr> outputs = new ArrayList<>();
    private final List<SqlType> inputTypes;
    private final @Nullable List<Field> fields;

    public ProcedureCall(ExecutionContext session, Statement.Call statement, Parameters parameters) {
        this.session = session;
        call = new Analyzer(session, parameters).procedureCall(statement.call());
        procedure = session.catalog().routine(call.callee().oid());
        for (int i = 0; i < procedure.parameters().size(); i++) {
            if (procedure.parameters().get(i).isInput()) {
                inputs.add(call.arguments().get(i));
            }
            if (procedure.parameters().get(i).isOutput()) {
                outputs.add(call.arguments().get(i));
            }
        }
        inputTypes = inputs.stream().map(Expr::type).toList();
        fields = RowShapes.outputFields(procedure, inputTypes, session);
    }

    /** The output parameters, or null if there are none. */
    public @Nullable List<Field> fields() {
        return fields;
    }

    /** The arguments that were written for the output parameters. */
    public List<Expr> outputArguments() {
        return outputs;
    }

    /** Returns the values of the output parameters. */
    public @Nullable Object[] run(@Nullable Object[] parameters) {
        @Nullable
        Object[] arguments = inputs.stream()
                .map(input -> RowExpression.compile(input, session).evaluateWith(session, parameters))
                .toArray();
        Call site = new Call(
                session,
                procedure.name(),
                inputTypes,
                fields == null ? Types.VOID : Types.RECORD,
                call.collation(),
                fields);
        Object result = session.routines().bodyOf(procedure).call(site, arguments);
        if (fields != null && result == null) {
            throw new SqlException(SqlState.NO_DATA_FOUND, "procedure returned null record");
        }
        return result instanceof RowValue row ? row.values() : new Object[0];
    }
}
