package io.ingotdb.routines.plpgsql;

import io.ingotdb.executor.runtime.ExecutionContext;
import io.ingotdb.parser.plpgsql.Fragment;
import io.ingotdb.parser.plpgsql.Step;
import io.ingotdb.parser.tree.Expression;
import io.ingotdb.parser.tree.Query;
import io.ingotdb.parser.tree.SelectItem;
import io.ingotdb.parser.tree.Statement;
import io.ingotdb.routines.plpgsql.Action.Jump;
import io.ingotdb.types.Field;
import io.ingotdb.types.RowValue;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.builtin.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles statements: the branches itself, and the others through the class for their family. */
final class StepCompiler {
    final ExecutionContext session;
    final Body body;

    /** An action, and how the context of an error names it. */
    private record Located(int line, String activity, Action action) implements Action {
        @Override
        public @Nullable Jump run(Activation frame) {
            frame.line = line;
            frame.activity = activity;
            return action.run(frame);
        }
    }

    StepCompiler(ExecutionContext session, Body body) {
        this.session = session;
        this.body = body;
    }

    Action steps(List<Step> steps, Namespace names) {
        Action[] actions = steps.stream().map(step -> step(step, names)).toArray(Action[]::new);
        return frame -> {
            for (Action action : actions) {
                Jump jump = action.run(frame);
                if (jump != null) {
                    return jump;
                }
            }
            return null;
        };
    }

    Action step(Step step, Namespace names) {
        if (step instanceof Step.Block block) {
            return at(step, "statement block", new BlockStep(this, block, names));
        } else if (step instanceof Step.Assign assign) {
            return at(step, "assignment", AssignStep.of(assign, names, body));
        } else if (step instanceof Step.If choice) {
            return at(
                    step,
                    "IF",
                    branches(
                            choice.branches().stream()
                                    .map(branch -> new Formula(branch.condition(), names))
                                    .toList(),
                            choice.branches(),
                            steps(choice.otherwise(), names),
                            names));
        } else if (step instanceof Step.Case choice) {
            return at(step, "CASE", caseOf(choice, names));
        } else if (step instanceof Step.Exit exit) {
            Formula condition = Formula.of(exit.condition(), names);
            Jump jump = new Jump(exit.continues() ? Jump.Kind.CONTINUE : Jump.Kind.EXIT, exit.label());
            return at(step, jump.kind().name(), frame -> condition == null || condition.holds(frame) ? jump : null);
        } else if (step instanceof Step.Loop loop) {
            return at(
                    step,
                    loop.condition() == null ? "LOOP" : "WHILE",
                    new LoopSteps(this, loop.label(), names).whileLoop(loop));
        } else if (step instanceof Step.ForRange loop) {
            return at(step, "FOR with integer loop variable", new LoopSteps(this, loop.label(), names).overRange(loop));
        } else if (step instanceof Step.ForRows loop) {
            String source;
            if (loop.source() instanceof Step.StaticSql) {
                source = "SELECT rows";
            } else if (loop.source() instanceof Step.DynamicSql) {
                source = "EXECUTE statement";
            } else {
                source = "cursor";
            }
            return at(step, "FOR over " + source, new LoopSteps(this, loop.label(), names).overRows(loop));
        } else if (step instanceof Step.ForEach loop) {
            return at(step, "FOREACH over array", new LoopSteps(this, loop.label(), names).overArray(loop));
        }
        return plainStep(step, names);
    }

    private Action plainStep(Step step, Namespace names) {
        if (step instanceof Step.Return result) {
            return at(step, "RETURN", ReturnSteps.value(result, names, body));
        } else if (step instanceof Step.ReturnNext next) {
            return at(step, "RETURN NEXT", ReturnSteps.next(next, names, body));
        } else if (step instanceof Step.ReturnQuery query) {
            return at(step, "RETURN QUERY", ReturnSteps.query(query, names, body));
        } else if (step instanceof Step.Raise raise) {
            return at(step, "RAISE", new RaiseStep(raise, names));
        } else if (step instanceof Step.Assert assertion) {
            return at(step, "ASSERT", DiagnosticSteps.assertion(assertion, names));
        } else if (step instanceof Step.GetDiagnostics get) {
            return at(
                    step,
                    get.stacked() ? "GET STACKED DIAGNOSTICS" : "GET DIAGNOSTICS",
                    DiagnosticSteps.get(get, names));
        } else if (step instanceof Step.Sql sql) {
            return sql.statement().tree() instanceof Statement.Call call
                    ? at(step, "CALL", SqlSteps.call(call, sql, names))
                    : at(step, "SQL statement", SqlSteps.statement(sql, names));
        } else if (step instanceof Step.Perform perform) {
            return at(step, "PERFORM", SqlSteps.perform(perform, names));
        } else if (step instanceof Step.Execute execute) {
            return at(step, "EXECUTE", SqlSteps.execute(execute, names));
        } else if (step instanceof Step.Open open) {
            return at(step, "OPEN", CursorSteps.open(open, names, body));
        } else if (step instanceof Step.Fetch fetch) {
            return at(step, fetch.targets().isEmpty() ? "MOVE" : "FETCH", CursorSteps.fetch(fetch, names));
        } else if (step instanceof Step.Close close) {
            return at(step, "CLOSE", CursorSteps.close(close, names));
        }
        Step.EndTransaction end = (Step.EndTransaction) step;
        return at(
                step,
                end.commit() ? "COMMIT" : "ROLLBACK",
                Action.simple(frame -> frame.session.nested().endTransaction(end.commit(), end.chain())));
    }

    private Action branches(List<Formula> conditions, List<Step.Branch> branches, Action otherwise, Namespace names) {
        List<Action> actions =
                branches.stream().map(branch -> steps(branch.body(), names)).toList();
        return frame -> {
            for (int i = 0; i < conditions.size(); i++) {
                if (conditions.get(i).holds(frame)) {
                    return actions.get(i).run(frame);
                }
            }
            return otherwise.run(frame);
        };
    }

    private Action caseOf(Step.Case choice, Namespace outer) {
        Action otherwise = choice.otherwise() != null
                ? steps(choice.otherwise(), outer)
                : frame -> {
                    throw new SqlException(SqlState.CASE_NOT_FOUND, "case not found")
                            .hint("CASE statement is missing ELSE part.");
                };
        Formula operand = Formula.of(choice.operand(), outer);
        if (operand == null) {
            return branches(
                    choice.branches().stream()
                            .map(branch -> new Formula(branch.condition(), outer))
                            .toList(),
                    choice.branches(),
                    otherwise,
                    outer);
        }
        // The operand's type is only known when it runs, so it is kept as the one field of a record.
        Variable holder = body.newVariable("case operand", Types.RECORD);
        Namespace names = outer.with(holder.name(), holder);
        Expression value = new Expression.ColumnReference(List.of(holder.name(), "value"), SqlException.NO_POSITION);
        Action choose = branches(
                choice.branches().stream()
                        .map(branch -> new Formula(isAmong(value, branch.condition()), names))
                        .toList(),
                choice.branches(),
                otherwise,
                outer);
        return frame -> {
            Formula.Typed result = operand.evaluate(frame);
            frame.values[holder.slot()] = new RowValue(
                    Types.RECORD, List.of(new Field("value", result.type())), new Object[] {result.value()});
            return choose.run(frame);
        };
    }

    /** The test that the value is one of the columns of a WHEN clause. */
    private static Fragment<Query> isAmong(Expression value, Fragment<Query> choices) {
        if (!(choices.tree().body() instanceof Query.Select select)
                || select.items().isEmpty()) {
            throw new SqlException(SqlState.SYNTAX_ERROR, "WHEN needs a list of expressions").at(choices.offset());
        }
        Expression test = new Expression.InList(
                value, select.items().stream().map(SelectItem::expression).toList(), false, 0);
        Query.Select testing = new Query.Select(
                false,
                List.of(),
                List.of(new SelectItem(test, null, 0)),
                null,
                select.from(),
                select.where(),
                select.groupBy(),
                select.groupByDistinct(),
                select.having(),
                select.windows(),
                select.position());
        return new Fragment<>(Query.of(testing), choices.text(), choices.offset());
    }

    private static Action at(Step step, String kind, Action action) {
        return new Located(step.line(), "at " + kind, action);
    }
}
